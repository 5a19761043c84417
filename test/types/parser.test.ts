import fc from 'fast-check';
import { JsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { queries } from '../support/arbitraries.js';
import { COMPILERS, compile, EXACTLY } from '../support/compilers.js';
import { withComplianceSuite } from '../support/outside.js';

const HEADER = `import { get, getAll, JsonPath } from 'typed-jsonpath'; declare const data: unknown; ${EXACTLY}`;
const literal = JSON.stringify;

/** The query is accepted, and its type agrees with the run time on its canonical form. */
const check = (query) =>
  `getAll(data, ${literal(query)}); { const path = JsonPath.parse(${literal(query)}).toString(); const same: typeof path = ${literal(String(JsonPath.parse(query)))}; }`;

describe.each(Object.keys(COMPILERS))('the type-level parser on TypeScript %s', (version) => {
  const errorsIn = (lines) => compile(version, { 'queries.ts': [HEADER, ...lines].join('\n') });

  withComplianceSuite((complianceCases) => {
    test('accepts every valid query of the compliance suite', async () => {
      const valid = complianceCases.filter((entry) => !entry.invalid_selector).map(({ selector }) => selector);
      expect(valid.length).toBeGreaterThan(400);
      expect(await errorsIn(valid.map(check))).toEqual([]);
    });
  });

  test('accepts generated queries', async () => {
    expect(await errorsIn(fc.sample(queries, 200).map(check))).toEqual([]);
  });

  test('ends without an error on long and deep queries', async () => {
    const sized = (size) => [
      `$${'.a'.repeat(size / 2)}`,
      `$${'.*'.repeat(size / 2)}`,
      `$${'[0]'.repeat(size / 3)}`,
      `$[${'0,'.repeat(size / 2)}0]`,
      `$..${'a'.repeat(size)}`,
      `$[${' '.repeat(size)}0]`,
      `$['${'\\n'.repeat(size / 2)}']`,
      `$[?@ == ${'9'.repeat(size)}]`,
      `$[?${'@||'.repeat(size / 3)}@]`,
      `$[?${'@&&'.repeat(size / 3)}@]`,
    ];
    const deep = (depth) => [
      `$${'[?@'.repeat(depth)}${']'.repeat(depth)}`,
      `$${'..[?!@'.repeat(depth)}${']'.repeat(depth)}`,
      `$[?${'!('.repeat(depth)}@${')'.repeat(depth)}]`,
      `$[?${'length('.repeat(depth)}1${')'.repeat(depth)} == 1]`,
      `$${'[?1 == count(@'.repeat(depth)}${')]'.repeat(depth)}`,
    ];
    const all = [...[780, 1200].flatMap(sized), ...[3, 4, 5, 6, 7, 40].flatMap(deep)];
    const typed = 'type Json = number | Json[] | { [name: string]: Json }; declare const json: Json;';
    expect(await errorsIn([typed, ...all.map((query) => `${check(query)} get(json, ${literal(query)});`)])).toEqual([]);
  });
});
