import fc from 'fast-check';
import { createEnvironment, getAll, JsonPath } from 'typed-jsonpath';
import { renderColumns, renderTemplate } from 'typed-jsonpath/kubectl';
import { JSONPath, legacy } from 'typed-jsonpath/legacy';
import { expect, test } from 'vitest';
import { documents, mutationsOf, queries } from '../support/arbitraries.js';
import { expectResultOrRefusal } from '../support/helpers.js';
import { iRegexps } from '../support/patterns.js';
import { pods } from '../support/pods.js';
import { legacyPaths, scripts } from '../support/scripts.js';

const options = { env: createEnvironment({ dialect: legacy }) };

test('a mutated legacy query is refused, or has a canonical form with the same matches', () => {
  const samples = fc.oneof(
    legacyPaths,
    queries,
    scripts.map((script) => `$..[?(${script})]`),
    scripts.map((script) => `$..[(${script})]`),
  );
  const fragments = [
    ...'$@.*[]()?!,:\'"`^~/= -0',
    '..',
    '?.',
    ' in ',
    '=~/a/',
    '.toString(99)',
    '.match(@)',
    '@null()',
    'constructor',
  ];
  fc.assert(
    fc.property(mutationsOf(samples, fragments), documents, (text, json) => {
      expectResultOrRefusal(() => JSONPath({ path: text, json, resultType: 'all' }));
      const path = expectResultOrRefusal(() => JsonPath.parse(text, options));
      if (!path) return;
      const canonical = String(path);
      expect(String(JsonPath.parse(canonical, options))).toBe(canonical);
      expect(expectResultOrRefusal(() => getAll(json, canonical, options))).toEqual(
        expectResultOrRefusal(() => getAll(json, path)),
      );
    }),
  );
});

test('a mutated JavaScript pattern is refused, or matches as native RegExp does', () => {
  const texts = ['', 'a', 'ab', 'aab', 'A😀', '-', '{', 'a{1', 'p{L}', '1', '\\', '\0'];
  const fragments = [...'()[]{}|*+?^$-,.', '(?', '(?<n>', '\\c', '\\0', '\\k', '\\u', '\\x', '\\b', '{1', '{99999}'];
  fc.assert(
    fc.property(mutationsOf(iRegexps, fragments), (pattern) => {
      const found = expectResultOrRefusal(() =>
        getAll({ texts, pattern }, 'texts[?(@.match(@root.pattern))]', options),
      );
      if (found) expect(found).toEqual(texts.filter((text) => text.match(pattern)));
    }),
  );
});

test('a mutated kubectl template, column or sort field gives text or is refused', () => {
  const fragments = [
    ...'{}[]().,:*@$\'"=<!- 0',
    '..',
    '[?(',
    '{end}',
    '{range @}',
    '\\x',
    '\\U',
    '1.5',
    '9'.repeat(400),
  ];
  const templates = fc.constantFrom(
    '{range .items[*]}{.metadata.name}{"\\t\\u00e9"}{range .spec.ports[0:]}{@},{end}{end}',
    "{.items[?(@.spec.rank>=9)].spec['memory', 'load']}",
    '{..labels.app\\.io/tier} {.items[?(@.metadata.name=="web")].*}',
  );
  const columns = fc.constantFrom('A:.metadata.name,B:{.spec.ports[*]}');
  fc.assert(
    fc.property(
      mutationsOf(templates, fragments),
      mutationsOf(columns, fragments),
      mutationsOf(fc.constant('{.spec.memory}'), fragments),
      fc.boolean(),
      (template, table, sortBy, allowMissingKeys) => {
        for (const render of [
          () => renderTemplate(pods, template, { allowMissingKeys }),
          () => renderColumns(pods, table),
          () => renderColumns(pods, 'A:a', { sortBy }),
        ]) {
          expect(typeof (expectResultOrRefusal(render) ?? '')).toBe('string');
        }
      },
    ),
  );
});
