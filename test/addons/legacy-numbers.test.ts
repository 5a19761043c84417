// Bigints, long integer literals and dates, in the legacy dialect and in the extra functions.
import fc from 'fast-check';
import { createEnvironment, getAll, JsonCrawler } from 'typed-jsonpath';
import { extraFunctions, legacy } from 'typed-jsonpath/legacy';
import { streamValues } from 'typed-jsonpath/stream';
import { expect, test } from 'vitest';
import { errorOf, limited } from '../support/helpers.js';
import { collect } from '../support/json-texts.js';

const options = { env: createEnvironment({ dialect: legacy, functions: extraFunctions }) };

// EVEN is a double. ODD is not, and rounds to EVEN.
const EVEN = 9007199254740992n;
const ODD = EVEN + 1n;
const DOUBLE = 2 ** 53;

test.each([
  ['@ == $.odd', [ODD]],
  ['@ === 5', [5n, 5]],
  ['@ == "5" && @ < "5.5"', [5n, 5]],
  ['@ == "9007199254740993"', [ODD, DOUBLE]],
  ['@ == 9007199254740993', [ODD, DOUBLE]],
  ['0x20000000000001 === @', [ODD, DOUBLE]],
  ['@ !== 9007199254740993', [5n, 5, EVEN, -ODD]],
  ['@ === -9007199254740993', [-ODD]],
  ['@ > 9007199254740992', [ODD]],
  ['@ > 5 && @ < 9007199254740993', [EVEN]],
  ['@ === (@ > 5 ? 9007199254740993 : 0)', [ODD, DOUBLE]],
  ['@ in [5, 9007199254740993]', [5n, 5, ODD, DOUBLE]],
  ['@ nin [5, 9007199254740993]', [EVEN, -ODD]],
  ['[9007199254740992].includes(@)', [EVEN, DOUBLE]],
  ['[@].indexOf(9007199254740993) == 0', [ODD, DOUBLE]],
  ['@ % 2 == 1', [5n, 5, ODD]],
  ['@ - 1 == 9007199254740992', [ODD]],
  ['-@ == $.odd', [-ODD]],
  ['@ / 2 == 2.5 && @ * 0.5 == 2.5 && @ ** -1 == 0.2 && @ / 0 > 1e308', [5n, 5]],
  ['@ >> 53 == 1', [EVEN, ODD]],
  ['@ + "" === "9007199254740993" && @.toString(16) === "20000000000001" && @ =~ /.*3/', [ODD]],
  ['"abcdefg".charAt(@) == "f"', [5n, 5]],
  ['typeof 9007199254740993 == typeof @ && is_number(9007199254740993)', [5, DOUBLE]],
  ['@ === max([1, 9007199254740993]) && typeof @ == "number"', [DOUBLE]],
])('%s', (condition, expected) => {
  const data = { odd: ODD, all: [5n, 5, EVEN, ODD, -ODD, DOUBLE] };
  expect(getAll(data, `all[?(${condition})]`, options)).toEqual(expected);
});

test('operators on bigints agree with those of JavaScript', () => {
  const OPERATORS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '%': (a, b) => a % b,
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '<': (a, b) => a < b,
    '>=': (a, b) => a >= b,
  };
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt().filter(Boolean), fc.constantFrom(...Object.keys(OPERATORS)), (a, b, name) => {
      const data = [{ a, b, result: OPERATORS[name](a, b) }];
      expect(getAll(data, `$[?((@.a ${name} @.b) === @.result && (@.a ${name} ${b}) === @.result)]`, options)).toEqual(
        data,
      );
    }),
  );
});

test.each(['@ ** 1e9', '@ << 1e12', '@ >> -1e12', `@${' * @ ** 999'.repeat(200)}`])(
  'case %# cannot outgrow the budget',
  (script) => {
    const limits = limited({ maxSteps: 1_000_000 }, { dialect: legacy });
    expect(errorOf(() => getAll([ODD], `$[?(${script})]`, limits)).limit).toBe('maxSteps');
  },
);

test('a bigint is a number and an integer', () => {
  for (const query of ['$.*@number()', '$.*@integer()', '$[?is_number(@)]', '$[?is_integer(@)]'])
    expect(getAll([ODD, '1', 1], query, options)).toEqual([ODD, 1]);
});

const [early, late] = [new Date(1), new Date(2)];

test.each([
  ['min', [ODD, EVEN + 2n, 1e16], ODD],
  ['max', [DOUBLE, ODD, EVEN], ODD],
  ['max', [1, Number.NaN, 2n], Number.NaN],
  ['sum', [DOUBLE, 1, 2n], EVEN + 3n],
  ['sum', [1n, 0.5], 1.5],
  ['avg', [EVEN, EVEN + 2n], ODD],
  ['avg', [1n, 2n], 1.5],
  ['min', [late, early], early],
  ['max', [early, late, 'x'], late],
  ['max', [late, 1], 1],
  ['sum', [late], 0],
])('case %#, of %s', (name, values, expected) => expect(extraFunctions[name].evaluate([values])).toBe(expected));

test('dates are ordered by their time', () => {
  const data = { since: new Date(1), rows: [{ at: early }, { at: late }] };
  expect(getAll(data, 'rows[?(@.at > $.since)].at', options)).toEqual([late]);
  expect(getAll(data, 'rows[?(@.at <= $.since)].at', options)).toEqual([early]);
});

test.each(['$[?(typeof @ === "number")]', '$.*@number()', '$[?(@number())]', "$[?(@.constructor.name === 'Number')]"])(
  'in JSON text, a number of any length is one to %s',
  async (query) => {
    const text = `[1234567890123456789, "1", 5, 1e400, ${'9'.repeat(400)}]`;
    for (const bigint of [true, false]) {
      expect(new JsonCrawler(text, { bigint }).find(query, options)).toHaveLength(4);
      expect(await collect(streamValues(text, query, { ...options, bigint }))).toHaveLength(4);
    }
  },
);
