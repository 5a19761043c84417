// PostgreSQL and SQLite in WebAssembly. checks/systems runs the same tests on the real programs.
import { PGlite } from '@electric-sql/pglite';
import loadSqlite from '@sqlite.org/sqlite-wasm';
import { afterAll, describe } from 'vitest';
import { testPostgres, testSqlite } from '../support/printed-comparison.js';

const postgres = new PGlite();
const sqlite = new (await loadSqlite()).oo1.DB();
afterAll(() => Promise.all([postgres.close(), sqlite.close()]));

describe('PostgreSQL', () => testPostgres(async (sql, parameters) => (await postgres.query(sql, parameters)).rows));

describe('SQLite', () => testSqlite((json, path) => sqlite.selectValue('select ? -> ?', [json, path])));
