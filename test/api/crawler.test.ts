import { InvalidJsonError, JsonCrawler } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { ENCODINGS, OTHER_ENCODINGS } from '../support/encodings.js';
import { errorOf } from '../support/helpers.js';

test.each(Object.entries(ENCODINGS))('JsonCrawler reads %s', (_, encode) => {
  const bytes = encode('\r\n{"é": ["😀", 1]}\r\n\r\n');
  expect(new JsonCrawler(bytes).find('$.é[*]')).toEqual(['😀', 1]);
  expect(new JsonCrawler(Uint8Array.from(bytes).buffer).find('$..[1]')).toEqual([1]);
  expect(new JsonCrawler(encode('7')).find('$')).toEqual([7]);
});

test('JsonCrawler reads text that kept its BOM', () => expect(new JsonCrawler('\ufeff[1]').find('$[0]')).toEqual([1]));

test.each([
  ['', 1, 1, 'ends too soon'],
  ['{"a": 1,}', 1, 9, 'trailing comma'],
  ['[1,\r\n ]', 2, 2, 'trailing comma'],
  ['\ufeff// note\n1', 1, 1, 'comments'],
  ["{'a': 1}", 1, 2, 'double quotes'],
  ['{a: 1}', 1, 2, 'a member name in double quotes'],
  ['[01]', 1, 3, 'leading zero'],
  ['[NaN]', 1, 2, 'found "N": JSON has no NaN'],
  ['{"a": -Infinity}', 1, 8, 'Infinity'],
  ['```json\n1\n```', 1, 1, 'code fence'],
  ['["a\n"]', 1, 4, 'not closed'],
  ['["C:\\Users"]', 1, 6, 'backslash'],
  ['{"a": [1', 1, 9, 'ends too soon'],
  ['1\n2', 2, 1, 'the end of the value'],
])('an error of JsonCrawler names the cause and the place (case %#)', (json, line, column, cause) => {
  const error = errorOf(() => new JsonCrawler(json));
  expect(error).toBeInstanceOf(InvalidJsonError);
  expect(error).toMatchObject({ code: 'INVALID_JSON', line, column, message: expect.stringContaining(cause) });
});

test.each(Object.entries(OTHER_ENCODINGS))('%s is refused, with the advice to save it as UTF-8', (_, encode) => {
  expect(errorOf(() => new JsonCrawler(encode('{"a": "é"}')))).toMatchObject({
    code: 'INVALID_JSON',
    message: expect.stringContaining('save it as UTF-8'),
  });
});

test('JsonCrawler refuses what is parsed already', () => {
  expect(errorOf(() => new JsonCrawler({})).message).toBe('Expected JSON as text or bytes, but got an object');
});
