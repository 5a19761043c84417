// What the add-ons hold in memory shows only in a process of their own.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

async function outputOf(script) {
  const flags = ['--expose-gc', '--max-old-space-size=256', '--input-type=module'];
  return (await promisify(execFile)(process.execPath, [...flags, '-e', script])).stdout.trim();
}

test.each([
  ['an intersection of recursive schemas', 'tree().and(tree())'],
  ['a schema with no end', 'endless()'],
])('schemaAt keeps nothing for a new path over %s', async (_, schema) => {
  const kept = await outputOf(`
    import { schemaAt } from 'typed-jsonpath/zod';
    import { z } from 'zod';
    const tree = () => {
      const node = z.object({ id: z.number(), left: z.lazy(() => node), right: z.lazy(() => node) });
      return node;
    };
    const endless = () => z.object({ id: z.number(), left: z.lazy(endless), right: z.lazy(endless) });
    const schema = ${schema};
    const heapAfter = (depth) => {
      schemaAt(schema, '$' + '.left'.repeat(depth) + '..id');
      gc();
      return process.memoryUsage().heapUsed;
    };
    const [first, , last] = [20, 40, 60].map(heapAfter);
    console.log(last - first);`);
  expect(Number.parseInt(kept, 10)).toBeLessThan(2e6);
});

test('paths under a long key are refused before they fill the heap', async () => {
  const limits = await outputOf(`
    import { createEnvironment } from 'typed-jsonpath';
    import { JSONPath } from 'typed-jsonpath/legacy';
    const env = createEnvironment({ limits: { maxResults: 1000, maxSteps: 1e6 } });
    const json = [[{ ['/'.repeat(1e6)]: 1 }]];
    for (const resultType of ['path', 'pointer', 'all']) {
      try { JSONPath({ path: '$' + '[*,*,*,*,*,*,*,*,*,*]'.repeat(3), json, resultType, env }); } catch (error) { console.log(error.limit); }
    }`);
  expect(limits).toBe('maxSteps\nmaxSteps\nmaxSteps');
});

test('an update of 10 MB of long ids fits', async () => {
  const isRight = await outputOf(`
    import { JsonText } from 'typed-jsonpath/text';
    const text = '[' + Array.from({ length: 500_000 }, (_, n) => 1234567890123456701n + BigInt(n)) + ']';
    console.log(String(new JsonText(text).update('$[0]', (id) => id - 1n)) === text.replace('701', '700'));`);
  expect(isRight).toBe('true');
});

const TEN = `[${Array(10).fill(0)}]`;

test.concurrent.for([
  ['many keys', 60, '$..*..*..*..*..*..*'],
  ['keys on demand', 900, '$..*..*'],
  ['long paths that no other match shares', 600, `$${TEN.repeat(5)}${'[0]'.repeat(500)}`],
])('matches with %s are refused before they fill the heap', async ([, depth, path]) => {
  const limits = await outputOf(`
    import { nodes, set } from 'typed-jsonpath';
    import { JSONPath } from 'typed-jsonpath/legacy';
    import { JsonText } from 'typed-jsonpath/text';
    const [text, path] = ['['.repeat(${depth}) + ']'.repeat(${depth}), '${path}'];
    const json = JSON.parse(text);
    for (const call of [
      () => nodes(json, path),
      () => set(json, path, 0),
      () => new JsonText(text).nodes(path),
      () => JSONPath({ path, json, resultType: 'path' }),
    ]) try { call(); } catch (error) { console.log(error.limit); }`);
  expect(limits.split('\n')).toEqual(Array(4).fill('maxResults'));
});
