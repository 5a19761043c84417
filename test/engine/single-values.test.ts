// The dates, ids and decimals of other libraries, and typed arrays.
import { Decimal128, Double, Long, ObjectId, UUID } from 'bson';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import { getAll, iterate, JsonPath, nodes, remove, set, update, visit } from 'typed-jsonpath';
import { jitForJson } from 'typed-jsonpath/jit';
import { renderTemplate } from 'typed-jsonpath/kubectl';
import { legacy } from 'typed-jsonpath/legacy';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, limited } from '../support/helpers.js';

const ISO = '2024-06-01T00:00:00.000Z';
const HEX = '0123456789abcdef01234567';
const at = (text) => DateTime.fromISO(text, { setZone: true });

const VALUES = Object.entries({
  Date: new Date(ISO),
  luxon: at(ISO),
  ObjectId: new ObjectId(HEX),
  UUID: new UUID('3b241101-e2bb-4255-8caf-4136c566a962'),
  Decimal: new Decimal('-0.05'),
  URL: new URL('https://example.com/a'),
});
const TYPED_ARRAYS = Object.entries({ Buffer: Buffer.from([0, 1]), Float64Array: new Float64Array(2) });

const WITH_JIT_FOR_JSON = [...BACK_ENDS, ['jitForJson', () => limited({}, { compiler: jitForJson })]];

describe.each(WITH_JIT_FOR_JSON)('on the %s back end', (_, optionsFor) => {
  const options = optionsFor();
  const holds = (condition, item) => getAll([item], `$[?${condition}]`, options).length === 1;

  test.each([...VALUES, ...TYPED_ARRAYS])('no read or edit enters a %s', (_, value) => {
    const data = { value, gone: null };
    for (const query of ['$.value.*', '$.value..*', '$.value[?@]', '$..s', '$..ts', '$[?@.*]']) {
      const visited = [];
      visit(data, [[query, (found) => visited.push(found)]], options);
      const ways = [getAll(data, query, options), nodes(data, query, options), [...iterate(data, query, options)]];
      expect([...ways, visited], query).toEqual([[], [], [], []]);
    }
    // The jit generates an edit at its second use.
    for (let turn = 0; turn < 3; turn++) {
      expect(remove(data, '$..[?@ == null]', options).value).toBe(value);
      expect(update(data, '$..*', (old) => (typeof old === 'number' ? old * 100 : old), options)).toBe(data);
      expect(set(data, '$.*.*', 7, options)).toBe(data);
      if (!(value instanceof URL)) expect(set(data, '$.*.added', 7, options)).toBe(data);
    }
    expect(holds('length(@) >= 0', value)).toBe(false);
  });

  test.each(VALUES)('a %s compares as its JSON', (_, value) => {
    const json = JSON.stringify(value);
    for (const [condition, expected] of [
      [`@.a == ${json}`, true],
      [`${json} == @.a`, true],
      [`@.a != ${json}`, false],
      [`@.a == "other"`, false],
      [`@.a == "other" || @.a == ${json}`, true],
      ['@.a == @.text', true],
      ['@.list == @.texts', true],
      ['@.a == null', false],
      ['match(@.a, ".+")', true],
      ['!search(@.a, ".")', false],
    ]) {
      const item = { a: value, text: value.toJSON(), list: [{ value }], texts: [{ value: value.toJSON() }] };
      expect(holds(condition, item), condition).toBe(expected);
    }
  });

  test('two dates of any library go by their time, and a date beside a string by its text', () => {
    const [noonInOslo, elevenInUtc] = [at('2024-06-01T12:00+02:00'), new Date('2024-06-01T11:00Z')];
    expect(holds('@[0] < @[1]', [noonInOslo, elevenInUtc])).toBe(true);
    expect(holds('@[0] >= @[1]', [noonInOslo, at('2024-06-01T11:00Z')])).toBe(false);
    expect(holds('@[0] == @[1]', [[noonInOslo], [new Date('2024-06-01T10:00Z')]])).toBe(true);
    expect(holds("@ >= '2024-06' && @ < '2024-07'", elevenInUtc)).toBe(true);
  });

  test('a date with finer digits than milliseconds keeps its order', () => {
    class Instant {
      constructor(text) {
        this.toJSON = () => text;
      }
    }
    const instants = ['00Z', '00.0000001Z', '00.5Z', '01Z'].map((end) => new Instant(`2024-06-01T00:00:${end}`));
    for (const [i, one] of instants.entries())
      for (const [j, other] of instants.entries()) expect(holds('@[0] < @[1]', [one, other])).toBe(i < j);
  });

  test.each([
    '@.a > 5',
    '5 <= @.a',
    '@.a == 10',
    '@.a != 10',
    '@.a == 1 || @.a == 10',
    '@.a == 12345678901234567890',
    "@.a > '9'",
    '@.a < @.b',
    '@.list == @.numbers',
  ])('%s throws for a decimal', (condition) => {
    const item = { a: new Decimal(10), b: new Decimal(9), list: [new Decimal(1)], numbers: [1] };
    expect(errorOf(() => holds(condition, item))).toMatchObject({ code: 'EVALUATION' });
  });

  test('a decimal is in no empty list, and an id of digits is no decimal', () => {
    const inNone = new JsonPath().filter((item) => item.oneOf([]));
    expect(getAll([new Decimal(1)], inNone, options)).toEqual([]);
    const [one, two] = ['1', '2'].map((last) => new ObjectId(last.padStart(24, '0')));
    expect(holds('@[0] < @[1] && @[0] != 1', [one, two])).toBe(true);
  });

  test('an instance whose JSON is a number is one', () => {
    expect(holds('@ > 1 && @ == 1.5 && @ < 12345678901234567890', new Double(1.5))).toBe(true);
    expect(holds('@ == 1 || @ == 1.5', new Double(1.5))).toBe(true);
  });

  test('an instance whose toJSON() gives an object, or throws, is entered', () => {
    class Account {
      password = 'p';
      constructor(toJSON) {
        Object.defineProperty(this, 'toJSON', { value: toJSON });
      }
    }
    const accounts = [new Account(() => ({})), new Account(() => JSON.parse('{'))];
    expect(getAll(accounts, '$..password', options)).toEqual(['p', 'p']);
  });

  test('what keeps its content out of its members has no length', () => {
    for (const value of [new Set([1]), new Map([[1, 1]]), new Headers({ a: 'b' })])
      expect(holds('length(@) >= 0', value)).toBe(false);
    expect(holds('length(@) == 0', {})).toBe(true);
  });
});

test('a patch holds a write that only a filter would call equal', () => {
  const patchOf = (old, value) => {
    const operations = [];
    set({ old }, '$.old', value, { onPatch: (patch) => operations.push(...patch) });
    return operations;
  };
  expect(patchOf(at('2024-06-01T12:00+02:00'), at('2024-06-01T10:00Z'))).toHaveLength(1);
  expect(patchOf(new Decimal(5), 5)).toHaveLength(1);
  expect(patchOf(ISO, new Date(ISO))).toHaveLength(1);
  expect(patchOf(new Date(ISO), new Date(ISO))).toEqual([]);
});

test('the dialects see a single value as one value too', () => {
  const rows = [
    { id: new ObjectId(HEX), price: new Decimal(10), from: at('2024-06-01T12:00+02:00'), to: at('2024-06-01T11:00Z') },
  ];
  const query = `$[?(@.id == '${HEX}' && @.price > 9 && @.from < @.to)]`;
  expect(getAll(rows, query, limited({}, { dialect: legacy }))).toEqual(rows);
  expect(renderTemplate(rows[0], '{.id} {.price}')).toBe(`${HEX} 10`);
});

test.each([Long.fromNumber(5), Decimal128.fromString('5')])("MongoDB's %o is a decimal", (amount) => {
  expect(getAll({ amount }, '$..*')).toEqual([amount]);
  expect(getAll([amount], "$[?@ == '5']")).toEqual([amount]);
  expect(() => getAll([amount], '$[?@ != 5]')).toThrow('A decimal');
});
