import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { getAll, JsonPath } from 'typed-jsonpath';
import { toMysql } from 'typed-jsonpath/print';
import { test } from 'vitest';
import { RUNS } from '../../test/support/printed-cases.js';
import { compareRandomQueries, testComplianceSuite } from '../../test/support/printed-comparison.js';
import { startServer, temporaryFolder } from './servers.js';

const folder = temporaryFolder();
const socketPath = join(folder, 'socket');
const mysqld = ['mysqld', '--no-defaults', `--datadir=${join(folder, 'data')}`, `--tmpdir=${folder}`];
const connection = await startServer(folder, {
  initialize: [...mysqld, '--initialize-insecure'],
  serve: [...mysqld, `--socket=${socketPath}`, '--skip-networking', '--mysqlx=OFF'],
  connect: () => mysql.createConnection({ socketPath, user: 'root', charset: 'utf8mb4' }),
});

async function select(document, printed) {
  // With a second path, the result is always an array of the matches.
  const sql = `select cast(json_extract(?, ?, '$.missing.missing') as char) as found`;
  const [[{ found }]] = await connection.execute(sql, [JSON.stringify(document), printed]);
  return JSON.parse(found) ?? [];
}

/** What `assumeArrays` says of a query and its document. After `..` no selector is printed that relies on it. */
const meetsOnlyArrays = ({ document, prefixes }) =>
  prefixes.slice(1).every((prefix, position) => {
    const { kind, selectors } = JsonPath.parse(prefix).ast.segments.at(-1);
    return (
      kind === 'descendant' || selectors[0].kind === 'name' || getAll(document, prefixes[position]).every(Array.isArray)
    );
  });

testComplianceSuite({ print: toMysql, select }, 90);

test('random queries select the same in MySQL as in memory', () =>
  compareRandomQueries({ print: toMysql, select }, ['key', 'key', 'slice', 'scan'], RUNS * 5));

test('with assumeArrays, random queries that meet only arrays select the same in MySQL', () => {
  const print = (query) => toMysql(query, { assumeArrays: true });
  return compareRandomQueries(
    { print, select },
    ['key', 'key', 'slice', 'wildcard', 'scan'],
    RUNS * 5,
    meetsOnlyArrays,
  );
});
