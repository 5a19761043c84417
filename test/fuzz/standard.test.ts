import fc from 'fast-check';
import { getAll, JsonPath } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { mutationsOf, queries } from '../support/arbitraries.js';
import { expectResultOrRefusal, shop } from '../support/helpers.js';
import { iRegexps } from '../support/patterns.js';

test('a mutated query is refused, or has a canonical form with the same matches', () => {
  const fragments = [...'$@.*[]()?!,:\'" -0e', '..', '&&', '||', '==', '\\u', 'length(', '1e999', '9'.repeat(20)];
  fc.assert(
    fc.property(mutationsOf(queries, fragments), (text) => {
      const path = expectResultOrRefusal(() => JsonPath.parse(text));
      if (!path) return;
      expect(JsonPath.parse(String(path)).ast).toEqual(path.ast);
      expect(getAll(shop, String(path))).toEqual(getAll(shop, text));
    }),
  );
});

test('a mutated pattern is refused, matches nothing, or matches as native RegExp does', () => {
  const texts = ['', 'a', 'ab', 'aab', 'A😀', '-', '{', '1'];
  const fragments = [...'()[]{}|*+?^$-,.', '\\p{', '{99999}', '{1,', `{${'9'.repeat(400)}}`];
  fc.assert(
    fc.property(mutationsOf(iRegexps, fragments), (pattern) => {
      const found = expectResultOrRefusal(() => getAll({ texts, pattern }, '$.texts[?search(@, $.pattern)]'));
      // JavaScript refuses a few things that I-Regexp allows: a repeated anchor, and \- outside a class.
      if (!found?.length || /[$^][*+?{]|\\-/.test(pattern)) return;
      expect(found).toEqual(texts.filter((text) => new RegExp(pattern, 'u').test(text)));
    }),
  );
});
