// The programs in examples/, compiled as a user's would be, and run.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { COMPILERS } from './support/compilers.js';

const NAMES = readdirSync('examples').filter((name) => name.endsWith('.ts'));
const node = (...args) => String(execFileSync(process.execPath, args));
const outputOf = (name) => node(`.tmp/examples/${name}.js`);

beforeAll(() => void node(COMPILERS[7], '-p', 'examples'));

test.each(NAMES)('%s runs, and needs no cast', (name) => {
  const code = readFileSync(`examples/${name}`, 'utf8').replace(/\/\/.*|\/\*.*?\*\//g, '');
  expect(code).not.toMatch(/ as (?!const\b)|: any\b|@ts-/);
  expect(() => outputOf(name.replace('.ts', ''))).not.toThrow();
});

test('the redactor leaves no secret, also behind the cycle', () => {
  const output = outputOf('redact-log');
  expect(output).toMatch(/host: 'example.com', cookie: '\*\*\*', 'x-api-token': '\*\*\*'/);
  expect(output).toContain('request: [Circular');
  expect(output).not.toMatch(/id=1|'t'|'p'|4242/);
});

test('the overlay updates, removes and copies', () => {
  const get = { tags: ['books', 'public'], parameters: [{ name: 'page', in: 'query' }] };
  expect(JSON.parse(outputOf('openapi-overlay'))).toEqual({
    info: { title: 'Public library' },
    paths: { '/books': { get }, '/titles': { get } },
  });
});

test('the form store wakes only the subscribers that a change concerns', () => {
  expect(outputOf('form-store').trim().split('\n')).toEqual([
    '$["billing"]["city"] is "Oslo"',
    '$["shipping"]["lines"][0] is "Old Street 1"',
    '$["shipping"]["lines"][0] is "New Street 2"',
    '$["pickup"]["city"] is ""',
    '$["pickup"]["city"] is "Voss"',
    `Map(0) {} Map(1) { '$["city"]' => 'Name a city' }`,
  ]);
});

test('the rule guards the same orders in memory and in SQLite', () => {
  const lines = outputOf('guarded-orders').trim().split('\n');
  const chosen = ['A-1,A-2', 'A-2', 'A-1,A-2,A-3', ''];
  expect(lines.map((line) => line.split(': ')[1])).toEqual(
    chosen.map((ids) => `[${ids}] in memory, [${ids}] in SQLite`),
  );
});
