import { readFileSync } from 'node:fs';
import { test } from 'vitest';

const file = process.env.JSONPATH_CTS;

/** The cases of the JSONPath Compliance Test Suite, which is not part of this repository. */
export const complianceCases = file ? JSON.parse(readFileSync(file, 'utf8')).tests : [];

export function withComplianceSuite(declare) {
  if (file) return declare();
  console.warn('Skipping the compliance suite: set JSONPATH_CTS to the path of its cts.json.');
  test.skip('the compliance suite (JSONPATH_CTS is not set)');
}
