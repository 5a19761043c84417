import { append, get, getOrThrow, set } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { errorOf } from '../support/helpers.js';

test.each([
  ["$.'a b'", "Write ['a b']"],
  ['$.a."b.c".d', 'Write ["b.c"]'],
  ['$.[0]', 'Write [0], with no single dot'],
  ['$.a.keys()', 'nodes(): each name is in node.key'],
  ['$.d.length()', 'the length of the result'],
  ['$[?@.d.length() > 1]', 'length(@.a) in a filter'],
  ['$.d[*].first()', 'getFirst(), or work on the result'],
  ['$.d[?@.a].first().b[0]', 'getFirst()'],
  ['$.d[*].sum()', 'work on the result'],
  ['$[?@.d.includes(1)]', '@.list[?@ == 1]'],
  ['$[?@.d.includes(@.e[0])]', '@.list[?@ == 1]'],
  ['$.*secret', 'nodes(): each name is in node.key'],
  ['$..secret*', 'nodes(): each name is in node.key'],
  ['/a/1', 'JsonPath.fromPointer'],
  [['a', 1], 'JsonPath.fromKeys'],
  ['$$.Execution.Id', 'AWS Step Functions, and is another document'],
])('the path %j is refused with a way out', (path, advice) => {
  expect(errorOf(() => get({}, path)).message).toContain(advice);
});

test.each([
  [set, '$.a.b'],
  [append, '$.a.b'],
  [append, '$.a'],
])('createParents at a null names replaceNull (case %#)', (edit, path) => {
  expect(errorOf(() => edit({ a: null }, path, 1, { createParents: true })).message).toContain('replaceNull');
});

class User {
  name() {
    throw new Error('ran');
  }
}

test.each([
  [new Map([['name', 'Ada']]), /a built-in Map\. Its entries are not members.*Object\.fromEntries/],
  [new Set(['name']), /a built-in Set\. Its values are not elements/],
  [new User(), /an instance of a class.* inherits "name".*only an own property is a member/],
  [Object.assign(new User(), { id: 1 }), /an object with "id"\. It inherits "name"/],
  [{}, /an empty object$/],
])('getOrThrow says what is there, and why it is no member (case %#)', (user, reason) => {
  expect(errorOf(() => getOrThrow({ user }, '$.user.name')).message).toMatch(reason);
});

test("a syntax error's stack has the caller's line", () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 10;
  const { stack } = errorOf(() => getOrThrow({}, '$[?@.a[?(@.b[?((@.c === ))])]]'));
  Error.stackTraceLimit = limit;
  expect(stack).toContain('messages.test.ts');
});

test.each([
  ["$[?@.parts[*].kind == 'lid']", "Write @.parts[?@.kind == 'lid'] to ask"],
  ['$[?@.a && $.sizes.*>=1.5]', 'Write $.sizes[?@>=1.5] to ask'],
  ['$[?@.a[*].b[*] == 1]', 'such as @.list[?@.a == 1] alone'],
])('a comparison of several values leads to a filter: %s', (query, advice) => {
  expect(errorOf(() => getOrThrow([], query)).message).toContain(advice);
});
