import fc from 'fast-check';
import { parse } from 'lossless-json';
import { InvalidJsonError, JsonCrawler } from 'typed-jsonpath';
import { scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
import { expect, test } from 'vitest';
import { COMPILERS, compile, EXACTLY } from '../support/compilers.js';
import { errorOf, limited } from '../support/helpers.js';
import { collect, cut, pieceLengths } from '../support/json-texts.js';

const numbers = fc.oneof(
  fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }).map(String),
  fc.tuple(fc.constantFrom('', '-'), fc.bigInt({ min: -3n, max: 3n })).map(([sign, n]) => sign + (2n ** 53n + n)),
  fc.constantFrom('0', '-0', '1.5', '12345678901234567890.5', '1234567890123456789e2', '0.12345678901234567890'),
);
const texts = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    numbers,
    fc.constantFrom('null', 'true', '" 12345678901234567890"', '"\\n"'),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(',\n')}]`),
    fc
      .dictionary(fc.constantFrom('a', 'toString', '1'), tie('value'))
      .map((members) => `{${Object.entries(members).map(([name, value]) => `"${name}":${value}`)}}`),
  ),
})).value;

const exactly = (digits) => (/^-?\d+$/.test(digits) && !Number.isSafeInteger(+digits) ? BigInt(digits) : +digits);

test('a crawler and a stream read what lossless-json reads', async () => {
  await fc.assert(
    fc.asyncProperty(texts, pieceLengths, async (text, lengths) => {
      const expected = [parse(text, null, exactly)];
      expect(new JsonCrawler(text).find('$')).toEqual(expected);
      expect(await collect(streamValues(cut(text, lengths), '$'))).toEqual(expected);
    }),
  );
});

test('every way of streaming gives bigints, unless they are turned off', async () => {
  const text = '[{"id":9007199254740993},{"id":9007199254740992},{"id":1}]';
  const ids = [9007199254740993n, 9007199254740992n, 1];
  const scanned = [];
  await scan(text, [['$..id', (id) => scanned.push(id)]]);
  expect(scanned).toEqual(ids);
  expect((await collect(streamNodes(text, '$[-3:].id'))).map(({ value }) => value)).toEqual(ids);
  expect(await collect(streamValues(text, '$[?@.id == 9007199254740993].id'))).toEqual([ids[0]]);
  expect(await collect(streamValues(text, '$..id', { bigint: false }))).toEqual(ids.map(Number));
  expect(new JsonCrawler(text, { bigint: false }).find('$..id')).toEqual(ids.map(Number));
});

test('names are read as JSON.parse reads them', () => {
  const text = '\ufeff{"a":9007199254740993,"__proto__":{"b":1},"a":9007199254740992.0}';
  const [data] = new JsonCrawler(Buffer.from(text)).find('$');
  expect(Object.entries(data)).toEqual(Object.entries(JSON.parse(text.slice(1))));
  expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
});

test('bad input, and a number that is too much work', async () => {
  expect(errorOf(() => new JsonCrawler('[12345678901234567890,]'))).toBeInstanceOf(InvalidJsonError);
  expect(errorOf(() => new JsonCrawler('1', { bigint: 'yes' })).message).toContain('true or false');
  expect(errorOf(() => streamValues('1', '$', { bigint: 1 })).message).toContain('true or false');
  const reading = collect(streamValues('9'.repeat(2000), '$', limited({ maxSteps: 1000 })));
  await expect(reading).rejects.toMatchObject({ limit: 'maxSteps' });
});

const TYPES = `
import { JsonCrawler } from 'typed-jsonpath';
import { type JsonSource, scan, streamNodes, streamValues } from 'typed-jsonpath/stream';
interface Row { id: bigint | number; size: number }
declare const source: JsonSource<Row>;
declare const maybe: boolean;
exactly<AsyncIterableIterator<number>>()(streamValues(source, '$.size', { bigint: maybe }));
exactly<AsyncIterableIterator<number | bigint>>()(streamValues(source, '$.id'));
streamNodes(source, '$.size').next().then((step) => step.done || exactly<number>()(step.value.value));
scan(source, [['$.size', (size) => exactly<number>()(size)]], { bigint: true });
exactly<number[]>()(new JsonCrawler<Row>('', { bigint: true }).find('$.size'));
new JsonCrawler<Row, true>('');
`;

test.each(Object.keys(COMPILERS))(
  'the types are the claim as it is, and need no others, on TypeScript %s',
  async (version) => {
    const files = { 'main.ts': TYPES, 'exactly.d.ts': EXACTLY };
    expect(await compile(version, files, { skipLibCheck: false, lib: ['es2023'] })).toMatchObject([
      { source: "new JsonCrawler<Row, true>('');" },
    ]);
  },
);

test.each([[{ types: ['node'], lib: ['es2023'] }], [{ lib: ['es2023', 'dom'] }]])(
  'an AbortSignal fits with %j',
  async (options) => {
    const main = `import { streamValues } from 'typed-jsonpath/stream';
streamValues('1', '$', { signal: AbortSignal.timeout(1) });
streamValues('1', '$', { signal: new AbortController() });`;
    expect(await compile('7', { 'main.ts': main }, options)).toMatchObject([{ line: 3 }]);
  },
);
