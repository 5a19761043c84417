import { runInNewContext, runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { allOf, anyOf, createEnvironment, getAll, JsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { errorOf, shop } from '../support/helpers.js';

const env = createEnvironment({ onInvalidPattern: 'throw' });
const filtered = (build) => new JsonPath().filter(build);

/** Through the canonical string, and with every pattern checked to be an I-Regexp. */
const kept = (items, build) => getAll(items, String(filtered(build)), { env });

const CHARACTERS = [...'.*+?^$()[]{}|\\/-,"\' \t\n\r\u2028\u00a0abAB_19kKKſsßẞσςΣİıǅ😀𐐀𐐨'];
const text = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 3 });
const asPattern = (plain) => plain.replace(/[.*+?^$()[\]{}|\\/]/g, '\\$&');

describe.each([
  ['contains', 'includes', (plain) => plain],
  ['startsWith', 'startsWith', (plain) => `^${plain}`],
  ['endsWith', 'endsWith', (plain) => `${plain}$`],
])('%s', (method, native, anchored) => {
  const around = (plain, before, after) => [
    plain,
    before + plain,
    plain + after,
    before + plain + after,
    before + after,
  ];

  test(`agrees with String's ${native}`, () => {
    fc.assert(
      fc.property(text, text, text, (plain, before, after) => {
        const texts = around(plain, before, after);
        expect(kept([...texts, 1, null, [plain]], (item) => item[method](plain))).toEqual(
          texts.filter((whole) => whole[native](plain)),
        );
      }),
    );
  });

  test('with ignoreCase agrees with the flags iu', () => {
    fc.assert(
      fc.property(text, text, text, (plain, before, after) => {
        const texts = [plain, plain.toUpperCase(), plain.toLowerCase()].flatMap((cased) =>
          around(cased, before, after),
        );
        const oracle = new RegExp(anchored(asPattern(plain)), 'iu');
        expect(kept(texts, (item) => item[method](plain, { ignoreCase: true }))).toEqual(
          texts.filter((whole) => oracle.test(whole)),
        );
      }),
    );
  });
});

test('no condition relies on anchors, which the standard lacks', () => {
  expect(String(filtered((item) => item.startsWith('^a$')))).toBe(String.raw`$[?(match(@, "\\^a[$][\\p{L}\\P{L}]*"))]`);
  expect(String(filtered((item) => item.search(/^\d+$/)))).toBe('$[?(match(@, "[0-9]+"))]');
  expect(String(filtered((item) => item.search(/a\D/i)))).toBe('$[?(search(@, "[Aa][^0-9]"))]');
});

describe('a RegExp', () => {
  const atom = fc.constantFrom(
    ...String.raw`a B k ß - , / . \. \^ \$ \\ \n \t \x41 \u0062 \d \D \w \W \s \S [a-k] [^a] [\w-] [\]^] [^\s\d] [] [^]`.split(
      ' ',
    ),
  );
  const unicodeAtom = fc.constantFrom(
    ...String.raw`😀 𐐀 [😀-😂] [^😀] \u{1F600} \p{Lu} \P{L} \P{Cs} \p{Script=Greek} [\p{Ll}1]`.split(' '),
  );
  const repeat = fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{0,1}', '{1,}');
  const sources = (atoms) => {
    const sequence = (piece) =>
      fc.array(fc.tuple(piece, repeat), { maxLength: 2 }).map((pieces) => pieces.flat().join(''));
    const group = fc
      .tuple(fc.constantFrom('(', '(?:'), sequence(atoms), sequence(atoms))
      .map(([open, a, b]) => `${open}${a}|${b})`);
    const branch = fc.tuple(
      fc.constantFrom('', '^'),
      sequence(fc.oneof(atoms, atoms, group)),
      fc.constantFrom('', '$'),
    );
    return fc
      .array(branch, { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((parts) => parts.join('')).join('|'));
  };

  test.each([
    ['with the flag u', sources(fc.oneof(atom, unicodeAtom)), ['u', 'iu', 'su', 'gu'], text],
    ['without it', sources(atom), ['', 'i', 's'], text.filter((whole) => whole.length === [...whole].length)],
  ])('%s agrees with JavaScript', (_, source, flags, texts) => {
    fc.assert(
      fc.property(source, fc.constantFrom(...flags), fc.array(texts, { minLength: 8 }), (source, flags, items) => {
        const fitting = (pattern) => items.filter((item) => new RegExp(pattern, flags).test(item));
        expect(kept(items, (item) => item.search(new RegExp(source, flags)))).toEqual(fitting(source));
        expect(kept(items, (item) => item.match(new RegExp(source, flags)))).toEqual(fitting(`^(?:${source})$`));
      }),
    );
  });

  test('reads the text by code points, also without the flag u', () => {
    expect(kept(['😀', 'a😀', 'ab'], (item) => item.match(/./))).toEqual(['😀']);
    expect(kept(['😀', 'A😀'], (item) => item.match(/(?<name>a)😀/iu))).toEqual(['A😀']);
  });

  const REFUSED = String.raw`\bword (a)\1 a(?=b) (?<!a)b (^|,)a a$b ^a/m [😀] 😀+ \p{L} a/v a/y \cJ \0`.split(' ');
  test.each(REFUSED.map((spelling) => new RegExp(...spelling.split('/'))))('%s is refused at the call', (pattern) => {
    expect(errorOf(() => filtered((item) => item.search(pattern))).message).toMatch(
      'a RegExp that I-Regexp can express',
    );
  });
});

test("includes agrees with Array's, and holds for nothing else", () => {
  const scalar = fc.oneof(text, fc.constantFrom(0, 1, true, false, null));
  fc.assert(
    fc.property(fc.array(fc.array(scalar)), scalar, (lists, value) => {
      const items = [...lists, [0, value], { a: value }, value, [[value]]];
      expect(kept(items, (item) => item.includes(value))).toEqual(
        items.filter((item) => Array.isArray(item) && item.includes(value)),
      );
    }),
  );
  expect(kept([1, [1], [2]], (item, root) => item.includes(root.first()))).toEqual([[1]]);
  expect(errorOf(() => filtered((item, root) => root.includes(item))).message).toMatch("not another filter's item");
});

test('allOf and anyOf agree with every and some, and leave out what is not given', () => {
  const items = [0, 1, 2, 3, null, false];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(1, 2, undefined, null, false), { maxLength: 4 }), (bounds) => {
      const criteria = (item) => bounds.map((bound) => bound && item.gte(bound));
      const holding = (method) => items.filter((item) => bounds.filter(Boolean)[method]((bound) => item >= bound));
      expect(kept(items, (item) => allOf(...criteria(item)))).toEqual(holding('every'));
      expect(kept(items, (item) => anyOf(...criteria(item)))).toEqual(holding('some'));
    }),
  );
  for (const wrong of [0, '', true, []]) expect(errorOf(() => allOf(wrong)).message).toMatch('Expected a condition');
});

describe('&& and || in a callback', () => {
  const [yes, no, words] = [true, false, ['a']];
  const isCheap = (book) => book.key('price').lt(10);

  test.each([
    (b) => b.key('price').gt(20) && b.key('isbn').exists(),
    (b) => b.key('price').gt(20) || b.key('isbn').exists(),
    (b) => yes && b.key('title').eq(')') && b.key('isbn').exists(),
    (b) =>
      b
        .key('tags')
        .filter((tag) => tag.eq('a') || tag.eq('b'))
        .exists(),
    (b) => allOf(b.key('title').search(/["(]/) && b.key('isbn').exists()),
    (b, root) => root.key('budget').gt(1) && b.exists(),
    (b) => isCheap(b) && b.key('isbn').exists(),
    (b, root) => isCheap(b, root).not() && isCheap(b),
    (b) => anyOf(isCheap(b), b.exists()) && isCheap(b),
    (b) => allOf(yes && !b.key('isbn').exists()),
    (b) => {
      const cheap = isCheap(b);
      return cheap && b.exists();
    },
    (b) => {
      const dear = b.key('price').gt(20);
      const cheap = isCheap(b);
      return dear || cheap;
    },
    (b) => {
      let all = isCheap(b);
      if (yes) all = all && b.key('isbn').exists();
      return all;
    },
    // As text, since the formatter and the compiler would put the semicolons in.
    runInThisContext("(b) => {\n const a = b.key('a').exists()\n const c = b.key('c').exists()\n return a && c\n }"),
    runInNewContext('(b) => anyOf(b.exists()) || b.exists()', { anyOf }),
    function named(b) {
      const price = b.key('price');
      return price.lt(5) || price.gt(50);
    },
    (b) => {
      const dear = b.key('price').gt(20);
      const listed = b.key('isbn').exists();
      return dear && listed;
    },
  ])('are refused between two conditions (case %#)', (callback) => {
    expect(errorOf(() => filtered(callback)).message).toMatch(/\.and\(\).*allOf\(\)/);
  });

  test.each([
    (b) => {
      const one = b.key('price').gt(20);
      const other = isCheap(b);
      return yes && no ? one : other;
    },
    (b) => {
      const one = b.key('price').gt(20);
      return allOf(no && one, yes && isCheap(b));
    },
    (b) => (no && b.key('price').gt(20)) || isCheap(b),
    (b) => {
      let chosen = b.key('price').gt(20);
      if (yes) chosen = undefined;
      return chosen || isCheap(b);
    },
    (b) => {
      const cheap = b.key('price').lt(10);
      return cheap && yes ? cheap : b.exists();
    },
    (b) => (words.includes('b') || words[0].startsWith('a') ? isCheap(b) : b.exists()),
    (b) => b.key('title').eq('b.exists() || ').or(isCheap(b)),
    (b) => b.key('price').lt(no || 10),
    (b) =>
      b
        .key('title')
        .oneOf(['Emma', 'x'].filter((b) => b.startsWith('E') || b.endsWith('y')).map((b) => b.trim() || 'none')),
    (b) => {
      const wants = (item) => item && yes;
      const [one, other] = [isCheap(b), b.exists()];
      if (wants(b) && no) return other;
      return wants(b) && yes ? one : other;
    },
    (b) => {
      const fallback = isCheap(b);
      return new Map().get(b) || fallback;
    },
  ])('are allowed between other values (case %#)', (callback) => {
    expect(getAll(shop.store.book, filtered(callback).key('title'))).toEqual(['Emma']);
  });
});
