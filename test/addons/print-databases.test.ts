// PostgreSQL and SQLite in WebAssembly. checks/systems runs the same tests on the real programs.
import { PGlite } from '@electric-sql/pglite';
import loadSqlite from '@sqlite.org/sqlite-wasm';
import { afterAll, describe } from 'vitest';
import { testFixedPredicates, testRandomPredicates } from '../support/predicate-comparison.js';
import { testPostgres, testSqlite } from '../support/printed-comparison.js';
import { postgresSystem, sqliteSystem } from '../support/sql-tables.js';

const postgres = new PGlite();
const sqlite = new (await loadSqlite()).oo1.DB();
afterAll(() => Promise.all([postgres.close(), sqlite.close()]));

const inPostgres = async (sql, parameters) => (await postgres.query(sql, parameters)).rows;

describe('paths in PostgreSQL', () => testPostgres(inPostgres));

describe('paths in SQLite', () => testSqlite((json, path) => sqlite.selectValue('select ? -> ?', [json, path])));

describe.each([
  ['PostgreSQL', postgresSystem(inPostgres)],
  ['SQLite', sqliteSystem((sql, parameters) => sqlite.selectObjects(sql, parameters))],
])('predicates in %s', (_, system) => {
  testRandomPredicates(system);
  testFixedPredicates(system);
});
