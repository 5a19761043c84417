import fc from 'fast-check';
import { allOf, anyOf, createEnvironment, getAll, JsonPath } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/helpers.js';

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
    fc.property(fc.array(fc.constantFrom(1, 2, undefined, null), { maxLength: 4 }), (bounds) => {
      const criteria = (item) => bounds.map((bound) => bound && item.gte(bound));
      const holding = (method) => items.filter((item) => bounds.filter(Boolean)[method]((bound) => item >= bound));
      expect(kept(items, (item) => allOf(...criteria(item)))).toEqual(holding('every'));
      expect(kept(items, (item) => anyOf(...criteria(item)))).toEqual(holding('some'));
    }),
  );
  for (const wrong of [0, '', []]) expect(errorOf(() => allOf(wrong)).message).toMatch('Expected a condition');
});

test.each([allOf, anyOf])('%o refuses a boolean, and names both ways out', (join) => {
  for (const flag of [true, false]) {
    const { message } = errorOf(() => filtered((item) => join(item.exists(), flag)));
    expect(message).toMatch(/\? condition : undefined.*condition\.and\(/);
  }
});

test.each([true, false])('and() and or() give %s its logical meaning, also in the saved string', (flag) => {
  const items = [0, 1, null, false];
  const cases = [
    [(item) => item.eq(1).and(flag), (item) => item === 1 && flag],
    [(item) => item.eq(1).or(flag), (item) => item === 1 || flag],
    [(item) => item.eq(1).and(flag).not(), (item) => !(item === 1 && flag)],
    [(item) => item.eq(1).or(flag).and(item.ne(0)), (item) => (item === 1 || flag) && item !== 0],
    [(item) => item.ne(0).and(flag && item.ne(1)), (item) => item !== 0 && flag && item !== 1],
  ];
  for (const [callback, expected] of cases) {
    expect(kept(items, callback)).toEqual(items.filter(expected));
    expect(getAll(items, String(filtered(callback)))).toEqual(items.filter(expected));
  }
});

test.each([undefined, null, 0, 1, 'true'])(
  'and() and or() refuse %j, which may be a permission that is missing',
  (wrong) => {
    for (const method of ['and', 'or'])
      expect(errorOf(() => filtered((item) => item.exists()[method](wrong))).message).toMatch('Expected a condition');
  },
);

test.each([
  (item) => item.key('a').eq(`${item.key('b')}`),
  (item) => (item.key('a') > 1 ? item.exists() : item.exists().not()),
  (item) => item.key('a').gt(item.key('b').length() + 1),
  (item) => item.key('a').contains(String(item.key('b'))),
  (item) => item.filter(`@ && ${item.exists()}`).exists(),
  (item) => item.eq(1) & item.eq(2),
])('an operand or a condition does not turn into a primitive: %s', (callback) => {
  expect(errorOf(() => filtered(callback)).message).toMatch('has no value');
});

test.each([
  [/[\p{L}\p{N}]{3,20}/u, 'Zoë9', 'a b'],
  [/^[\p{L} '-]{1,50}$/u, "Zoë O'Neil-Ünal", 'R2'],
  [/^\p{L}{2,30}$/iu, 'ÉmiLe', 'a1'],
  [/^\p{Lu}{2,30}$/iu, 'émile', 'a1'],
  [/^\p{Alphabetic}{2,300}$/u, 'émile', 'a1'],
])('%s fits the default limits', (pattern, yes, no) => {
  expect(kept([yes, no], (item) => item.match(pattern))).toEqual([yes]);
});

test('a category stays a category', () => {
  expect(String(filtered((item) => item.match(/[\p{L}\p{N}_]+/u)))).toBe(
    String.raw`$[?(match(@, "[\\p{L}\\p{N}_]+"))]`,
  );
});

test('JavaScript can read each pattern, as other implementations need', () => {
  expect(String(filtered((item) => item.contains('2024-01')))).toBe('$[?(search(@, "2024-01"))]');
  fc.assert(
    fc.property(text, fc.boolean(), (plain, ignoreCase) => {
      const [{ condition }] = filtered((item) => item.startsWith(plain, { ignoreCase })).ast.segments[0].selectors;
      expect(`${plain}!`).toMatch(new RegExp(`^(?:${condition.args[1].value})$`, 'u'));
    }),
  );
  expect(getAll(['2024-01-05', '2024'], String.raw`$[?(match(@, "2024\\-01[\\p{L}\\P{L}]*"))]`)).toEqual([
    '2024-01-05',
  ]);
});

const EVERY_CHARACTER = [...Array(0x2200).keys(), 0x3000, 0xd7ff, 0xe000, 0xfeff, 0x10400, 0x10428, 0x10ffff].map(
  (code) => String.fromCodePoint(code),
);

test.each(
  String.raw`\s/ \S/i \w/iu \W/iu \W/i [^\W\d]/iu [\w-a]/ [\b\cJ\12\x41-\x43\-]/ [\c]/ [^^k]/iu [à-ü]/i [\u00e0-\u01ff]/iu \xb5/iu
    \p{Lu}/iu \P{Ll}/iu [^\p{Lu}0-9]/iu [\p{L}\D]/u [^\P{L}a]/iu [\u{d800}-\u{e000}]/u \p{Script=Greek}/iu \é/ ./ [+--]/`.split(
    /\s+/,
  ),
)('the class %s agrees with JavaScript on each character', (spelling) => {
  const pattern = new RegExp(...spelling.split('/'));
  const characters = EVERY_CHARACTER.filter((char) => pattern.unicode || char.length === 1);
  expect(kept(characters, (item) => item.match(pattern))).toEqual(characters.filter((char) => pattern.test(char)));
});
