import { readFileSync } from 'node:fs';
import { test } from 'vitest';

/** Declares tests over a JSON file that is not part of this repository, or says that they are skipped. */
export function withOutsideSuite(variable, title, declare) {
  const file = process.env[variable];
  if (file) return declare(JSON.parse(readFileSync(file, 'utf8')));
  console.warn(`Skipping ${title}: set ${variable} to the path of its file.`);
  test.skip(`${title} (${variable} is not set)`);
}

export const withComplianceSuite = (declare) =>
  withOutsideSuite('JSONPATH_CTS', 'the JSONPath Compliance Test Suite', ({ tests }) => declare(tests));
