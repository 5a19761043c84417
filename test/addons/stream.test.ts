import { Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { InvalidJsonError, JsonPathLimitError, nodes } from 'typed-jsonpath';
import { scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { documents, queries } from '../support/arbitraries.js';
import { ENCODINGS, OTHER_ENCODINGS } from '../support/encodings.js';
import { errorOf, limited, nested } from '../support/helpers.js';
import { collect, cut, pieceLengths, spelled } from '../support/json-texts.js';

const values = (source, query, options) => collect(streamValues(source, query, options));
const failureOf = (...args) =>
  values(...args).then(
    () => expect.unreachable(),
    (error) => error,
  );

function inDocumentOrder(data, query) {
  const order = (value, pointer) => [
    pointer,
    ...Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, child]) =>
      order(child, `${pointer}/${key}`),
    ),
  ];
  const pointers = order(data, '');
  return nodes(data, query)
    .map(({ parent: _, ...node }) => node)
    .sort((a, b) => pointers.indexOf(a.pointer) - pointers.indexOf(b.pointer));
}

test('the matches are those of the engine, in document order, however the input is cut and encoded', async () => {
  const encodings = fc.constantFrom(String, ...Object.values(ENCODINGS));
  const texts = fc.array(spelled(documents), { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(texts, queries, encodings, pieceLengths, async (lines, query, encode, lengths) => {
      const found = await collect(streamNodes(cut(encode(lines.join('\n')), lengths), query));
      expect(found).toEqual(lines.flatMap((line) => inDocumentOrder(JSON.parse(line), query)));
    }),
  );
});

test('scan gives each handler what streamNodes gives', async () => {
  await fc.assert(
    fc.asyncProperty(documents, fc.array(queries, { maxLength: 3 }), async (data, paths) => {
      const found = paths.map(() => []);
      await scan(
        JSON.stringify(data),
        paths.map((path, i) => [path, (value, node) => found[i].push({ ...node, value })]),
      );
      expect(found).toEqual(paths.map((path) => inDocumentOrder(data, path)));
    }),
  );
});

test('scan keeps document order across paths, and waits for a handler', async () => {
  const calls = [];
  const slow = (value) => tick().then(() => calls.push(`slow ${value}`));
  await scan('[1,2]', [
    ['$[1]', (value) => calls.push(`quick ${value}`)],
    ['$[*]', slow],
  ]);
  expect(calls).toEqual(['slow 1', 'quick 2', 'slow 2']);
});

test.each([
  ['1 2\n"a"null[3]{}true', '$', [1, 2, 'a', null, [3], {}, true]],
  ['\ufeff{"a":1}\r\n\r\n\ufeff{"a":2}\r\n', '$.a', [1, 2]],
  [' \n', '$', []],
  ['{"2":"x","1":"y"}', '$..*', ['x', 'y']],
  ['[{"2":"x","1":"y"}]', '$[?@].*', ['x', 'y']],
  ['{"a":1,"a":2}', '$.a', [1, 2]],
  ['[{"a":1,"b":3,"a":2}]', '$[?@].*', [3, 2]],
  ['{"__proto__":1}', '$.__proto__', [1]],
])('%j with %s', async (text, query, expected) => expect(await values(text, query)).toEqual(expected));

test('a schema checks each match', async () => {
  const schema = z.string().transform(Number);
  expect(await values('["1"]', '$[*]', { schema })).toEqual([1]);
  expect(await failureOf('["1",2]', '$[*]', { schema })).toMatchObject({ code: 'VALIDATION', path: '$[1]' });
});

test.each([
  ['{"skipped": [1,\n 2,], "a": 1}', 2, 4, 'trailing comma'],
  ['{"a": 1}\n{"b": "cut', 2, 11, 'ends too soon'],
])('bad input is named, wherever it is cut (case %#)', async (input, line, column, cause) => {
  for (const length of [1, 2, 3, 100]) {
    const error = await failureOf(cut(input, [length]), '$.a');
    expect(error).toBeInstanceOf(InvalidJsonError);
    expect(error).toMatchObject({ line, column, message: expect.stringContaining(cause) });
  }
});

test.each(Object.entries(OTHER_ENCODINGS))('%s is refused, wherever it is cut', async (_, encode) => {
  for (const length of [1, 2, 3, 100])
    expect((await failureOf(cut(encode('{"a": "é"}'), [length]), '$.a')).message).toContain('save it as UTF-8');
});

test('matches before a fault are delivered', async () => {
  const iterator = streamValues('[1, oops]', '$[*]');
  expect(await iterator.next()).toEqual({ done: false, value: 1 });
  await expect(iterator.next()).rejects.toThrow(InvalidJsonError);
});

describe('what is buffered', () => {
  const text = JSON.stringify({
    skipped: 'x'.repeat(500),
    rows: Array.from({ length: 20 }, (_, id) => ({ id })),
    last: 1,
  });
  const fits = (query, maxBufferLength) =>
    values(cut(text, [7]), query, { maxBufferLength }).then(
      () => true,
      (error) => {
        expect(error).toMatchObject({ limit: 'maxBufferLength' });
        return false;
      },
    );

  test.each([
    ['$.rows[*].id', 9],
    ['$..id', 9],
    ['$.rows[2:9:3]', 9],
    ['$.rows[?@.id > 1].id', 9],
    ['$.rows[-1].id', 191],
    ['$.rows[::-1].id', 191],
    ['$.rows[?@.id > $.last].id', text.length],
  ])('%s holds %i characters', async (query, length) => {
    expect([await fits(query, length), await fits(query, length - 1)]).toEqual([true, false]);
  });
});

test.each([
  ['maxDepth', 5, JSON.stringify(nested(10)), '$..b'],
  ['maxSteps', 50, JSON.stringify(new Array(100).fill(0)), '$[*].a'],
  ['maxSteps', 50, JSON.stringify([new Array(100).fill(0)]), '$[?@..a]'],
  ['maxResults', 50, JSON.stringify(new Array(100).fill(0)), '$[::-1]'],
  ['maxPatternSize', 5, '["a"]', '$[?match(@, "a{9}")]'],
])('%s is enforced, and can be raised', async (limit, value, text, query) => {
  const error = await failureOf(text, query, limited({ [limit]: value }));
  expect(error).toBeInstanceOf(JsonPathLimitError);
  expect(error.limit).toBe(limit);
  await values(text, query, limited({ [limit]: 1000 }));
});

test('each top-level value has its own steps', async () => {
  expect(await values('[1]\n'.repeat(100), '$[*]', limited({ maxSteps: 10 }))).toHaveLength(100);
});

test('deep data and exploding queries', async () => {
  const deep = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;
  expect(await values(deep(9000), '$..[0]')).toHaveLength(9000);
  expect((await failureOf(deep(100_000), '$..a')).limit).toBe('maxDepth');
  expect((await failureOf(deep(25), `$${'[0,0,0,0]'.repeat(25)}`)).limit).toBe('maxSteps');
  expect((await failureOf(deep(25), `$${'[0,0,0,-1]'.repeat(25)}`)).limit).toBe('maxResults');
});

/** Endless sources of `1`s, which stall after `limit` chunks. */
const SOURCES = {
  'Node stream': (state, limit) =>
    new Readable({
      highWaterMark: 1,
      read() {
        if (state.pulls++ < limit) this.push('1\n');
      },
      destroy(error, done) {
        state.released = true;
        done(error);
      },
    }),
  'web stream': (state, limit) =>
    new ReadableStream({
      pull: (controller) => void (state.pulls++ < limit && controller.enqueue(Buffer.from('1\n'))),
      cancel() {
        state.released = true;
      },
    }),
  'async iterable': (state, limit) => ({
    [Symbol.asyncIterator]: () => ({
      next: () => (state.pulls++ < limit ? Promise.resolve({ value: '1\n' }) : new Promise(() => {})),
      async return() {
        state.released = true;
      },
    }),
  }),
};

describe.each(Object.entries(SOURCES))('%s', (_, open) => {
  test('a slow consumer slows the reader, and leaving releases the source', async () => {
    const state = { pulls: 0 };
    for await (const _ of streamValues(open(state, Infinity), '$')) {
      for (let turn = 0; turn < 20; turn++) await tick();
      break;
    }
    expect(state.pulls).toBeLessThan(5);
    expect(state.released).toBe(true);
  });

  test('leaving before the first match releases the source', async () => {
    const state = { pulls: 0 };
    await streamValues(open(state, Infinity), '$').return();
    expect(state.released).toBe(true);
  });

  test.each([0, 3])('a signal ends a read that stalls after %i chunks', async (limit) => {
    const state = { pulls: 0 };
    const controller = new AbortController();
    const reading = failureOf(open(state, limit), '$', { signal: controller.signal });
    while (state.pulls <= limit) await tick();
    controller.abort('enough');
    expect([await reading, state.released]).toEqual(['enough', true]);
  });

  test('a signal that has fired already', async () => {
    const state = { pulls: 0 };
    expect([await failureOf(open(state, 9), '$', { signal: AbortSignal.abort('late') }), state.released]).toEqual([
      'late',
      true,
    ]);
  });

  test('a handler that throws releases it', async () => {
    const state = { pulls: 0 };
    await expect(scan(open(state, Infinity), [['$', () => Promise.reject('no')]])).rejects.toBe('no');
    expect(state.released).toBe(true);
  });
});

test("a source's own error comes through, and a source may reuse its buffer", async () => {
  function* reusing() {
    const buffer = Buffer.alloc(1);
    for (const byte of Buffer.from('["é😀"]')) yield buffer.fill(byte);
    throw new Error('disk');
  }
  const iterator = streamValues(reusing(), '$[0]');
  expect((await iterator.next()).value).toBe('é😀');
  await expect(iterator.next()).rejects.toThrow('disk');
});

test('bad arguments', async () => {
  expect(errorOf(() => streamValues('1', '$[')).code).toBe('SYNTAX');
  expect(errorOf(() => streamValues(null, '$')).message).toContain('a stream, or an iterable');
  expect(errorOf(() => streamValues('1', '$', { maxBufferLength: 0 })).message).toContain('a positive integer');
  expect(errorOf(() => streamValues('1', '$', { signal: new AbortController() })).message).toContain('an AbortSignal');
  expect((await failureOf([{ a: 1 }], '$')).message).toContain('bytes or strings');
  await expect(scan('1', ['$', () => {}])).rejects.toThrow('[path, handler] pairs');
});

describe('one branch of a tee, whose other branch is never read', () => {
  const branch = (text) => new ReadableStream({ start: (controller) => controller.enqueue(text) }).tee()[0];

  test('bad JSON and a break end the loop, and unlock the branch', async () => {
    const [bad, good] = [branch('[1, oops'), branch('[1, 2, ')];
    expect((await failureOf(bad, '$[*]')).code).toBe('INVALID_JSON');
    for await (const _ of streamValues(good, '$[*]')) break;
    expect([bad.locked, good.locked]).toEqual([false, false]);
  });

  test('behind an iterator, the signal ends the wait', async () => {
    const signal = AbortSignal.timeout(20);
    expect((await failureOf(branch('[1, oops').values(), '$[*]', { signal })).code).toBe('INVALID_JSON');
  });
});

test('a web stream that takes a moment to cancel has done so when the loop ends', async () => {
  const state = {};
  const source = new ReadableStream({
    start: (controller) => controller.enqueue('[1, 2, '),
    cancel: () => tick().then(() => void Object.assign(state, { released: true })),
  });
  for await (const _ of streamValues(source, '$[*]')) break;
  expect(state.released).toBe(true);
});
