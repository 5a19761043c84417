// An invalid pattern matches nothing, so its negation holds for everything.
import { append, convert, getAll, JsonPath, pick, remove, rename, set, update } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';
import { JsonText } from 'typed-jsonpath/text';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf, limited } from '../support/helpers.js';

const data = { pattern: '\\d', rows: [{ id: '1', tags: [] }] };
const WRITTEN = String.raw`$.rows[?!match(@.id, '\\d')].tags`;
const FROM_DATA = '$.rows[?!match(@.id, $.pattern)].tags';

const textOf = (value) => new JsonText(JSON.stringify(value));

const EDITS = Object.entries({
  set: (value, path, options) => set(value, path, 1, options),
  'set in place': (value, path, options) => set(value, path, 1, { ...options, mutate: true }),
  update: (value, path, options) => update(value, ['$.pattern', path], () => 1, options),
  convert: (value, path, options) => convert(value, path, String, options),
  append: (value, path, options) => append(value, path, 1, options),
  rename: (value, path, options) => rename(value, path, 'b', options),
  remove: (value, path, options) => remove(value, path, options),
  'remove with when': (value, path, options) => remove(value, path, { ...options, when: () => true }),
  pick: (value, path, options) => pick(value, [path], options),
  'remove of JsonText': (value, path, options) => textOf(value).remove(path, options),
  'update of JsonText': (value, path, options) => textOf(value).update(path, () => 1, options),
});

describe.each(BACK_ENDS)('on the %s back end', (_, optionsFor) => {
  const options = optionsFor();

  test.each(EDITS)('%s refuses an invalid pattern, and a read keeps the result of the RFC', (_, edit) => {
    // The jit generates an edit at its second use.
    for (let turn = 0; turn < 3; turn++) {
      for (const path of [WRITTEN, FROM_DATA]) expect(getAll(data, path, options)).toEqual([[]]);
      expect(errorOf(() => edit({}, WRITTEN, options)).code).toBe('SYNTAX');
      const error = errorOf(() => edit(data, FROM_DATA, options));
      expect([error.code, error.message]).toEqual(['EVALUATION', expect.stringContaining('Write [0-9]')]);
    }
  });
});

test('an edit refuses an invalid pattern in the legacy dialect, and in the earlier copy of a name', () => {
  expect(errorOf(() => remove(data, FROM_DATA, limited({}, { dialect: legacy }))).code).toBe('EVALUATION');
  const text = new JsonText('{"a": {"id": "1", "pattern": "("}, "a": {}}');
  expect(errorOf(() => text.update('$[?!match(@.id, @.pattern)].id', () => '')).code).toBe('EVALUATION');
});

test('the builder refuses an invalid pattern however the function is called, and leaves its size to the run', () => {
  for (const callback of [(item) => item.match('\\d'), (item) => item.test('search', '\\d')])
    expect(errorOf(() => new JsonPath().filter(callback)).message).toContain('Write [0-9]');
  const large = new JsonPath().filter((item) => item.match('a{20000}'));
  expect(getAll(['a'.repeat(20_000)], large, limited({ maxPatternSize: 30_000 }))).toHaveLength(1);
});

test('in an edit, a pattern from the data must be a string', () => {
  const path = '$.list[?!match(@, $.keep)]';
  expect(() => remove({ keep: /1/, list: ['1'] }, path)).toThrow('A pattern must be a string');
  expect(getAll({ keep: /1/, list: ['1'] }, path)).toEqual(['1']);
});
