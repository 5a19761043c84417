// Shapes of input that could make a stream do work, or hold memory, that no limit counts.
import { execFileSync } from 'node:child_process';
import { scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { expect, test } from 'vitest';
import { limited } from '../support/helpers.js';
import { collect } from '../support/json-texts.js';

const TEN_TIMES = '[*,*,*,*,*,*,*,*,*,*]';

test('records with very many matches are judged no faster than those are consumed', async () => {
  let judged = 0;
  const functions = { seen: { parameters: ['value'], result: 'logical', evaluate: () => ++judged > 0 } };
  const matches = streamValues(
    '[[[[[1]]]]]\n'.repeat(50),
    `$[?seen(@)]${TEN_TIMES.repeat(4)}`,
    limited({}, { functions }),
  );
  expect(await matches.next()).toEqual({ done: false, value: 1 });
  expect(judged).toBe(1);
  await matches.return();
});

test('a batch that fills up in the middle of a chunk loses nothing, and keeps its place', async () => {
  const numbers = Array.from({ length: 30_000 }, (_, n) => n % 10);
  expect(await collect(streamValues(JSON.stringify(numbers), '$[*]'))).toEqual(numbers);
  await expect(collect(streamValues(`[${numbers},]`, '$[*]'))).rejects.toMatchObject({ line: 1, column: 60_002 });
});

test('maxResults counts the matches of repeated filters in one held value together', async () => {
  const [text, query] = ['[[1,2,3]]', '$[?@,?@][*]'];
  await expect(collect(streamValues(text, query, limited({ maxResults: 5 })))).rejects.toMatchObject({
    limit: 'maxResults',
  });
  expect(await collect(streamValues(text, query, limited({ maxResults: 6 })))).toHaveLength(6);
  const counts = [0, 0];
  await scan(
    text,
    counts.map((_, path) => [query, () => counts[path]++]),
    limited({ maxResults: 6 }),
  );
  expect(counts).toEqual([6, 6]);
});

test('the long names of open containers count as work', async () => {
  const text = `${`{"${'k'.repeat(8000)}":`.repeat(20)}1${'}'.repeat(20)}`;
  await expect(collect(streamValues(text, '$..a', limited({ maxSteps: 10_000 })))).rejects.toMatchObject({
    limit: 'maxSteps',
  });
  expect(await collect(streamValues(text, '$..a', limited({ maxSteps: 30_000 })))).toEqual([]);
});

test('a deep node has its keys, but makes them only when they are asked for', async () => {
  const [node] = await collect(streamNodes(`${'['.repeat(100)}{"a":1}${']'.repeat(100)}`, '$..a'));
  expect(Object.getOwnPropertyDescriptor(node, 'keys')).not.toHaveProperty('value');
  expect({ ...node }).toEqual({
    value: 1,
    path: `$${'[0]'.repeat(100)}['a']`,
    pointer: `${'/0'.repeat(100)}/a`,
    keys: [...new Array(100).fill(0), 'a'],
    key: 'a',
  });
});

// The text and the query, as source.
test.runIf(process.env.SLOW_TESTS).each([
  ['a long key', `JSON.stringify([[{ ['/'.repeat(1e6)]: 1 }]])`, `'$' + '${TEN_TIMES}'.repeat(3)`],
  [
    'a long key in a held value',
    `JSON.stringify([[[{ ['/'.repeat(1e6)]: 1 }]]])`,
    `'$[?@]' + '${TEN_TIMES}'.repeat(3)`,
  ],
  ['a long string', `JSON.stringify([[['x'.repeat(1e6)]]])`, `'$[?@]' + '${TEN_TIMES}'.repeat(2)`],
  ['many values deep down', `'['.repeat(9000) + new Array(1e5).fill(0) + ']'.repeat(9000)`, `'$' + '[*]'.repeat(9000)`],
  [
    'many held values deep down',
    `'['.repeat(9000) + new Array(3e4).fill('[0,0]') + ']'.repeat(9000)`,
    `'$' + '[0]'.repeat(8999) + '[?@][*]'`,
  ],
])('the nodes of %s fit a small heap, or are refused', (_, text, query) => {
  const script = `
    import { createEnvironment } from './dist/index.js';
    import { streamNodes } from './dist/addons/stream/index.js';
    const env = createEnvironment({ limits: { maxSteps: 1e6 } });
    const held = [];
    try {
      for await (const node of streamNodes(${text}, ${query}, { env })) held.push(node);
      console.log(held.length ? 'nodes' : 'nothing');
    } catch (error) {
      console.log(error.code);
    }`;
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', '--input-type=module', '-e', script]);
  expect(String(output)).toMatch(/^(?:nodes|LIMIT)\n$/);
});
