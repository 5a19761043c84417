import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JsonPath } from 'typed-jsonpath';
import { toKubectl } from 'typed-jsonpath/print';
import { expect, test } from 'vitest';
import { RUNS } from '../../test/support/printed-cases.js';
import { compare, compareRandomQueries, testComplianceSuite } from '../../test/support/printed-comparison.js';
import { temporaryFolder } from './servers.js';

const folder = temporaryFolder();
const [file, configuration] = ['object.json', 'config'].map((name) => join(folder, name));
writeFileSync(configuration, '');

/** `patch --local` needs no cluster. kubectl may fail on the data, but never on the template itself. */
function run(object, template) {
  writeFileSync(file, JSON.stringify(object));
  const args = ['patch', '--local', '-f', file, '--type=json', '-p', '[]', '-o', `jsonpath-as-json=${template}`];
  const env = { PATH: process.env.PATH, HOME: folder, KUBECONFIG: configuration };
  const { error, status, stdout, stderr } = spawnSync('kubectl', args, { env, encoding: 'utf8' });
  if (error) throw error;
  if (!status) return JSON.parse(stdout || '[]') ?? [];
  expect(stderr, template).toContain('error executing jsonpath');
}

const objectWith = (spec) => ({ apiVersion: 'example.com/v1', kind: 'Sample', metadata: { name: 'a' }, spec });

/** kubectl reads only Kubernetes objects, so the document is the `spec` of one. */
const inSpec = {
  print: (query) => toKubectl(new JsonPath().key('spec').concat(query)),
  select: (document, printed) => run(objectWith(document), printed),
};

testComplianceSuite(inSpec, 100);

test('random queries select the same, or kubectl fails', () =>
  compareRandomQueries(inSpec, ['key', 'key', 'key', 'wildcard', 'filter', 'filter', 'scan'], RUNS / 2));

test('everyday queries and odd texts select the same, and kubectl does not fail', async () => {
  const texts = ['a b', 'a.b/c', '*', '{x}', '[0]', '$@,', 'é😀', 'range', '-', 'a\tb\r'];
  const values = [...texts, '', '"', "'", '\\', 'a\\', ')]}', '\n', '\u0085', '<=>', '")].x{"'];
  const items = values.map((text, n) => ({ text, n, on: n > 3, list: n % 2 ? [] : [n, null], [text]: 1 }));
  const all = new JsonPath().key('spec').key('items');
  const paths = [
    ...['$', '$..name', '$.spec.items[*].list[*]', '$.spec.items[-1].n'],
    ...['@.on == true', '@.n > 3', '2 >= @.n', "@.text < 'b'", '@.list'].map((condition) => all.filter(condition)),
    ...values.map((text) => all.filter((item) => item.key('text').eq(text)).key('n')),
    ...texts.map((text) => all.filter((item) => item.key(text).exists())),
    ...[...texts, '', '"', "'", '\n'].flatMap((text) => [all.all().key(text), all.deepScan(text)]),
  ];
  for (const path of paths)
    expect(
      (await compare({ print: toKubectl, select: run }, objectWith({ items }), path))?.length,
      `${path}`,
    ).toBeGreaterThan(0);
});
