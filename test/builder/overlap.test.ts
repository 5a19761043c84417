import fc from 'fast-check';
import { createEnvironment, insert, JsonPath, nodes, remove, set } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import { expect, test } from 'vitest';
import { documents, queries } from '../support/arbitraries.js';

const { parse } = JsonPath;

test.each([
  ['$.a.b', '$.a.c', false],
  ['$.r[*].x', '$.r[0].y', false],
  ['$.r[0]', '$.r[1]', false],
  ['$.r[-1]', '$.r[-2]', false],
  ['$.r[0]', '$.r["0"]', false],
  ['$.r[1:]', '$.r.a', false],
  ['$["a","b"]', '$["c","d"]', false],
  ['$.a..x', '$.b..x', false],
  ['$.r[?@.x > 1].y', '$.r[0].z', false],
  ['$.r[?@.x > $.max].y', '$.min', false],
  ['$.a[?@.x].y', '$.b[0].x', false],
  ['$', '$.a', true],
  ['$.a', '$.a.b', true],
  ['$.r[0]', '$.r[-1]', true],
  ['$.r[1].c', '$.r[-1].d', true],
  ['$.r[1].c', '$.r[:-1].d', true],
  ['$.r[1:]', '$.r[5].a', true],
  ['$..x', '$.a.b', true],
  ['$.r[?@.x > 1].y', '$.r[0].x', true],
  ['$.r[?@.x[?@.k]].y', '$.r[0].x[1].k', true],
  ['$.r[?length(@.x) > 1].y', '$.r[0].x.added', true],
  ['$.r[?@.x > $.max].y', '$.max', true],
  ['$.r[?@.x[?@ == $.max]].y', '$.max', true],
])('%s and %s may overlap: %s', (one, other, expected) => {
  expect([parse(one).mayOverlap(other), parse(other).mayOverlap(parse(one))]).toEqual([expected, expected]);
});

test("a dialect's selector may read anything", () => {
  const up = parse('$.a.b^', { env: createEnvironment({ dialect: legacy }) });
  expect([up.mayOverlap('$.a.c'), parse('$.a.c').mayOverlap(up)]).toEqual([true, true]);
});

const selection = (data, path) => nodes(data, path).map((node) => [node.path, node.value]);

/** Each place of the document, in turn, is edited and set against a query. So most cases change something. */
function expectNoMissedChange(editsAt) {
  const counts = { changed: 0, apart: 0 };
  fc.assert(
    fc.property(documents, queries, queries, documents, (data, watched, another, value) => {
      const places = nodes(data, '$..*').map((node) => JsonPath.fromKeys(node.keys));
      for (const place of [...places, parse(another)]) {
        for (const [asked, edited] of editsAt(data, place, value)) {
          const mayOverlap = asked.mayOverlap(watched);
          expect(parse(watched).mayOverlap(asked)).toBe(mayOverlap);
          const [before, after] = [selection(data, watched), selection(edited, watched)];
          if (!mayOverlap) expect(after).toEqual(before);
          counts.changed += JSON.stringify(before) !== JSON.stringify(after);
          counts.apart += !mayOverlap;
        }
      }
    }),
  );
  expect(Math.min(counts.changed, counts.apart)).toBeGreaterThan(10);
}

const unlessRefused = (edit) => {
  try {
    return [edit()];
  } catch (error) {
    if (error.code !== 'EDIT') throw error;
    return [];
  }
};

test('a replacing write changes nothing for a path that does not overlap', () => {
  expectNoMissedChange((data, path, value) =>
    [value, 1].flatMap((written) => unlessRefused(() => [path, set(data, path, written)])),
  );
});

test('a write that creates its parents changes nothing for a path that does not overlap', () => {
  expectNoMissedChange((data, path) =>
    [0, 1, 2, 'a'].flatMap((key) => {
      const deeper = path.concat(JsonPath.fromKeys([key, 'new']));
      return unlessRefused(() => [deeper, set(data, deeper, 1, { createParents: true })]);
    }),
  );
});

test('an insertion or a removal changes nothing for a path that does not overlap its parent', () => {
  expectNoMissedChange((data, path, value) => [
    [path.parent(), remove(data, path)],
    ...(path.isSingular ? unlessRefused(() => [path.parent(), insert(data, path, value)]) : []),
  ]);
});
