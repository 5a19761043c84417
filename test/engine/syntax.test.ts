import fc from 'fast-check';
import { JsonPath, JsonPathSyntaxError } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { printQuery } from '../../src/engine/syntax/printer.js';
import { queryTrees, trickyString } from '../support/arbitraries.js';
import { errorOf } from '../support/helpers.js';

// Users store canonical strings, so a right-hand side here must never change.
test.each([
  ['$', '$'],
  ["$.a['b'] .* [ 0 , -1 ]", '$["a"]["b"][*][0,-1]'],
  [String.raw`$['it\'s "x"\u0001\/é']`, String.raw`$["it's \"x\"\u0001/é"]`],
  [String.raw`$["\uD83D\ude00"].ñ`, '$["😀"]["ñ"]'],
  ['$..a..*..[1:]', '$..["a"]..[*]..[1:]'],
  ['$[::][:2:][::-1][3::-2][ 1 : 2 : 0 ]', '$[:][:2][::-1][3::-2][1:2:0]'],
  ["$[?@['a']['b-c'][0]>1e2]", '$[?(@.a["b-c"][0] > 100)]'],
  ['$[?((@.a))&&(@.b&&@.c)||(@.d&&!$..e)]', '$[?(@.a && @.b && @.c || @.d && !$..e)]'],
  ['$[?(@.a||@.b)&&!(@.a==-0)]', '$[?((@.a || @.b) && !(@.a == 0))]'],
  ['$[?!(!(@.a))]', '$[?(!(!@.a))]'],
  ["$[?match( @.a,'x' ),?count(@.*)!=1.50]", '$[?(match(@.a, "x")),?(count(@[*]) != 1.5)]'],
  ['$[?@<1e400]', '$[?(@ < 1e999)]'],
])('the canonical form of %s', (text, canonical) => {
  expect(String(JsonPath.parse(text))).toBe(canonical);
  expect(JsonPath.parse(canonical).ast).toEqual(JsonPath.parse(text).ast);
});

test('parsing a printed tree gives that tree', () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  const trees = queryTrees(trickyString, fc.oneof(trickyString, numbers, fc.constantFrom(true, false, null)));
  fc.assert(fc.property(trees, (tree) => void expect(JsonPath.parse(printQuery(tree)).ast).toEqual(tree)));
});

test.each([
  ['', 0, 'Write $ first'],
  ['store.book', 0, 'Write $ first'],
  ['$.content-type', 9, 'Write ["content-type"]'],
  ['$[?@.@id]', 5, 'Write ["@id"]'],
  ['$.a.0', 4, 'Write [0] or ["0"]'],
  ['$[name]', 2, 'Write ["name"]'],
  ['$[?@.a === 1]', 7, 'Write == or !='],
  ['$[?@.a = 1]', 7, 'Write == or !='],
  ['$[?length(@) !== 1]', 13, 'Write == or !='],
  ['$[?@.a =~ /x/]', 7, 'Write search('],
  ["$[?state == 'open']", 3, 'Write @ before a member'],
  ['$[?(état)]', 4, 'Write @ before a member'],
  ['$[?@.a && !.b]', 11, 'Write @ before a member'],
  ['$[?@.a == 1 and @.b]', 12, 'Write && for and'],
  ['$[?(@.a OR @.b)]', 8, '|| for or'],
  ['$[?not @.a]', 3, '! for not'],
  ['$[?@.a & @.b]', 7, 'Write && for and'],
  ['$[?@.a|match(@.b, "c")]', 6, '|| for or'],
  ['$[?@.state == open]', 14, 'Write a string in quotes'],
  ['$[?@.state!=in-progress]', 12, 'Write a string in quotes'],
  ['$.a ? (@ > 1)', 3, "Write $.a[?@ > 1] for SQL's"],
  ['$.a[*]?(@ > 1)', 6, "Write $.a[?@ > 1] for SQL's"],
  ['strict $.a ? (@ > 1)', 0, 'with no strict or lax'],
  ['$[?(@.a empty true)]', 8, 'Write length(@.a) == 0'],
  ['$[?@.a size 1]', 7, 'Write length(@.a) == 0'],
  ['#/a', 0, 'JsonPath.fromPointer()'],
  ['$[(@.length-1)]', 2, 'Write [-1]'],
  ['$.a ', 3, 'the end of the query'],
  ['$.', 2, 'a member name or "*", but found the end'],
  ['$...a', 3, 'a member name'],
  ['$[]', 2, 'a quoted name, an index'],
  ['$[01]', 2, 'no leading zero'],
  ['$[-0]', 2, 'an integer'],
  ['$[9007199254740992]', 2, '2^53'],
  ['$["a', 4, 'a closing "'],
  ['$["\n"]', 3, 'a printable character'],
  [String.raw`$["\d"]`, 3, 'Invalid escape'],
  [String.raw`$["\ud800"]`, 3, 'lone surrogate'],
  ['$[?1]', 3, 'Expected a condition'],
  ['$[?@.* == 1]', 3, 'Expected a value'],
  ['$[?length(@)]', 3, 'Expected a condition'],
  ['$[?match(@, "a") == true]', 3, 'Expected a value'],
  ['$[?count(1) == 1]', 9, 'Expected a query'],
  ['$[?length(@, @) == 1]', 3, 'length() takes 1 argument'],
  ['$[?constructor(@)]', 3, 'Unknown function "constructor"'],
])('%j is refused at offset %i', (query, offset, advice) => {
  const error = errorOf(() => JsonPath.parse(query));
  expect(error).toBeInstanceOf(JsonPathSyntaxError);
  expect(error).toMatchObject({ code: 'SYNTAX', query, offset, message: expect.stringContaining(advice) });
});

test('a syntax error points at the place, in a short excerpt that cannot steer a terminal', () => {
  expect(errorOf(() => JsonPath.parse('$.a[x')).message).toContain('\n  $.a[x\n      ^');
  const { message } = errorOf(() => JsonPath.parse(`$${'.a'.repeat(9000)}\u001b[2J${'.b'.repeat(9000)}`));
  expect(message.length).toBeLessThan(300);
  expect(message).not.toContain('\u001b');
});
