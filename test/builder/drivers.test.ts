// A path that is given to a database's driver by mistake.
import { serialize } from 'bson';
import mysql from 'mysql2';
import pgUtils from 'pg/lib/utils.js';
import { JsonPath, where } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { errorOf } from '../support/helpers.js';

const path = new JsonPath().filter((order) => order.key('status').eq('open'));

test.each([
  ['pg', pgUtils.prepareValue],
  ['mysql2', (value) => mysql.format('select ?', [value])],
  ['mongodb', (filter) => serialize({ q: filter })],
])('%s refuses a path and a predicate', (_, send) => {
  for (const value of [path, new JsonPath(), path.deepScan()])
    expect(errorOf(() => send(value)).message).toContain('typed-jsonpath/print');
  expect(errorOf(() => send(where('$.a'))).message).toContain('cannot take a predicate');
});

test('a path still turns into its string', () => {
  // biome-ignore lint/style/useTemplate: `+` converts in another way than a template does
  expect('at ' + path).toBe('at $[?(@.status == "open")]');
});
