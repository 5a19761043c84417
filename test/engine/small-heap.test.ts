// Hostile input must be refused before it exhausts a small heap, so each case gets a process of its own.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const PRELUDE = `
  import { createEnvironment, extract, extractAll, getAll, nodes, set, visit } from 'typed-jsonpath';
  import { jit } from 'typed-jsonpath/jit';
  const nested = (depth, core) => Array.from({ length: depth }).reduce((inner) => [inner], core);
  const ways = {
    getAll,
    jit: (data, query) => getAll(data, query, { env: createEnvironment({ compiler: jit }) }),
    nodes,
    set: (data, query) => set(data, query, 0),
  };`;

test.concurrent.for([
  ['100,000 levels', "nested(100000, 1), '$..x'", 'maxDepth'],
  ['100,000 levels compared', "[nested(100000, 1), nested(100000, 1)], '$[?@ == $[0]]'", 'maxDepth'],
  ['20,000 parentheses', "[], '$[?' + '('.repeat(20000) + '@' + ')'.repeat(20000) + ']'", 'maxQueryNesting'],
  ['4^25 matches', "nested(25, 1), '$' + '[0,0,0,0]'.repeat(25)", 'maxResults'],
  ['4^24 dead ends', "nested(24, 1), '$' + '[0,0,0,0]'.repeat(25)", 'maxSteps'],
  ['a billion states', `['a'], '$[?match(@, "((a{1000}){1000}){1000}")]'`, 'maxPatternSize'],
])('%s', async ([, args, limit]) => {
  expect(await outcomesOf(`Object.values(ways).map((evaluate) => () => evaluate(${args}))`)).toEqual([limit]);
});

test.concurrent.for([
  [
    '9 million rows',
    "extractAll(new Array(3000).fill(0), '$[' + new Array(3000).fill('*') + ']', { a: '$' })",
    'maxResults',
  ],
  [
    'fields that double 24 times',
    "extract({}, Array.from({ length: 24 }).reduce((f) => ({ a: f, b: f }), { a: '$' }))",
    'maxResults',
  ],
  [
    'the nodes of a list that is shared a billion times',
    "nodes(Array.from({ length: 30 }).reduce((list) => [list, list], 1), '$..*')",
    'maxResults',
  ],
  [
    'an edit of a list that is shared four million times',
    "set(Array.from({ length: 22 }).reduce((list) => [list, list], 1), '$' + '[*]'.repeat(22), 0)",
    'maxResults',
  ],
  [
    'the nodes of a shared row, 25 million in all',
    "nodes(Array(5000).fill(Array(5000).fill(0)), '$[*][*]')",
    'maxResults',
  ],
  [
    '30,000 large patterns in cached queries',
    "{ for (let query = 0; query < 20; query++) for (const _ of [1, 2]) getAll(['ab'], '$[?' + Array.from({ length: 1500 }, (_, n) => 'match(@, \"a{3000}' + query + '-' + n + '\")').join('||') + ']') }",
    'accepted',
  ],
  ['40 million paths', "visit(nested(9000, 1), [['$..[0]..[0]', (_, node) => node.path]])", 'accepted'],
])('%s', async ([, call, outcome]) => expect(await outcomesOf(`[() => ${call}]`)).toEqual([outcome]));

/** The distinct outcomes of a list of functions, which is given as source. */
async function outcomesOf(actions) {
  const script = `${PRELUDE}
    for (const action of ${actions}) {
      try { action(); console.log('accepted'); } catch (error) { console.log(error.limit ?? error); }
    }`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=512',
    '--input-type=module',
    '-e',
    script,
  ]);
  return [...new Set(stdout.trim().split('\n'))];
}
