import fc from 'fast-check';
import { createEnvironment, exists, getAll, JsonPath, jsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, expectResultOrRefusal, limited } from '../support/helpers.js';
import { iRegexps, textsOf } from '../support/patterns.js';

test('match and search agree with native RegExp', () => {
  fc.assert(
    fc.property(iRegexps, textsOf('aaabbcA1.-]\n😀'), (pattern, texts) => {
      const accepted = (source) => texts.filter((text) => new RegExp(source, 'u').test(text));
      expect(getAll(texts, jsonPath`$[?match(@, ${pattern})]`)).toEqual(accepted(`^(?:${pattern})$`));
      expect(getAll(texts, jsonPath`$[?search(@, ${pattern})]`)).toEqual(accepted(pattern));
    }),
  );
});

test.each([
  '\\d',
  '\\w',
  '\\b1',
  '(?:1)',
  '1*?',
  '1**',
  '(1)\\1',
  '(1',
  '1)',
  '[1',
  '[]|1',
  '[9-0]|1',
  '1{2,1}|1',
  '1{,2}',
  '{|1',
  '\\p{Digit}',
  '*1',
  '[--1]',
  '[^]',
  '[1\\]',
  `[${'\\'.repeat(200)}`,
])('%s is not I-Regexp: a string matches nothing, and the builder throws', (pattern) => {
  expect(exists(['1', '11'], jsonPath`$[?search(@, ${pattern})]`)).toBe(false);
  expect(errorOf(() => new JsonPath().filter((item) => item.search(pattern))).code).toBe('SYNTAX');
});

test('the check of the syntax agrees with the matcher', () => {
  const strict = { env: createEnvironment({ onInvalidPattern: 'throw' }) };
  const isAccepted = (action) => expectResultOrRefusal(action) !== undefined;
  const pieces = fc.constantFrom(...'a.()|*+?^$[]-\\', '{2}', '{2,1}', '{0}', '()');
  fc.assert(
    fc.property(fc.oneof(iRegexps, fc.string({ unit: pieces, maxLength: 5 })), (pattern) => {
      const compiles = isAccepted(() => exists([pattern], '$[?match("a", @)]', strict));
      expect(isAccepted(() => new JsonPath().filter((item) => item.match(pattern)))).toBe(compiles);
    }),
    { numRuns: 3000 },
  );
});

// Steps count the matcher's work, so a budget in proportion to the text shows that it is linear.
test.each(['(a+)+b', '(a|aa)*b', '(a*)*(a*)*b', '(.*a){12}b'])('%s from the document takes linear work', (pattern) => {
  const text = 'a'.repeat(200_000);
  const query = '$[?match(@.text, @.pattern) || search(@.text, @.pattern)]';
  expect(exists([{ text, pattern }], query, limited({ maxSteps: text.length }))).toBe(false);
});

test('a pattern with more states than the matcher remembers still matches rightly', () => {
  const [text] = fc.sample(fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 5000, maxLength: 5000 }), 1);
  const texts = [`${text}a${'b'.repeat(14)}`, `${text}${'b'.repeat(15)}`];
  expect(getAll(texts, '$[?match(@, ".*a.{14}")]')).toEqual([texts[0]]);
});

test('deeply nested groups need no stack', () => {
  const pattern = `${'('.repeat(50_000)}a${')'.repeat(50_000)}`;
  expect(exists([pattern], '$[?match("a", @)]')).toBe(true);
});

describe.each(BACK_ENDS)('%s back end', (_, optionsWith) => {
  test('a plain pattern in the query matches as it does from the data, where our own matcher takes it', () => {
    const ANY = '[\\p{L}\\P{L}]*';
    const SAMPLES = {
      a: 'a',
      b: 'b',
      '😀': '😀',
      '\\.': '.',
      '\\\\': '\\',
      '\n': '\n',
      '-': '-',
      '[Aa]': 'A',
      '[a-c]': 'b',
      '[$]': '$',
    };
    const atoms = fc.array(fc.constantFrom('a', 'a', ...Object.keys(SAMPLES)), { maxLength: 3 });
    const oddities = fc.constantFrom('', '', '', '', '', '[c-a]', '\\', '[', '^', '$', '.', '\\$');
    const [starts, ends] = [fc.constantFrom('', '^', ANY), fc.constantFrom('', '$', ANY)];
    fc.assert(
      fc.property(
        starts,
        atoms,
        fc.constantFrom(1, 1, 12, 33),
        atoms,
        oddities,
        ends,
        textsOf([...'aA.b\n😀', '\ud83d']),
        (start, unit, count, last, oddity, end, others) => {
          const body = [...Array(count).fill(unit).flat(), ...last];
          const pattern = start + body.join('') + oddity + end;
          const [sample, once] = [body, unit].map((list) => list.map((atom) => SAMPLES[atom]).join(''));
          const texts = [
            sample,
            once + sample,
            sample.slice(1),
            7,
            ...others.flatMap((text) => [text, text + sample, sample + text]),
          ];
          for (const name of ['match', 'search']) {
            const written = `$.texts[?${name}(@, ${JSON.stringify(pattern)})]`;
            expect(getAll({ texts }, written, optionsWith())).toEqual(
              getAll({ texts, pattern }, `$.texts[?${name}(@, $.pattern)]`),
            );
          }
        },
      ),
    );
  });
});

test('a long plain pattern pays for each place where it is tried', () => {
  const path = new JsonPath().filter((text) => text.contains(`${'a'.repeat(900)}b`));
  expect(errorOf(() => exists(['a'.repeat(100_000)], path, limited({ maxSteps: 1_000_000 }))).limit).toBe('maxSteps');
});
