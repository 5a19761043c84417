// A name that an object has, though not as an own property.
import {
  append,
  exists,
  extract,
  get,
  getAll,
  getFirst,
  iterate,
  nodes,
  pick,
  remove,
  rename,
  set,
  update,
  visit,
} from 'typed-jsonpath';
import { renderTemplate } from 'typed-jsonpath/kubectl';
import { JSONPath, legacy } from 'typed-jsonpath/legacy';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS } from '../support/back-ends.js';
import { errorOf } from '../support/helpers.js';

class Model {
  id = 1;
  get secret() {
    throw new Error('ran');
  }
  get length() {
    throw new Error('ran');
  }
}
class User extends Model {}

const READS = Object.entries({
  get,
  getFirst,
  exists,
  nodes,
  iterate: (...args) => [...iterate(...args)],
  extract: (data, path, options) => extract(data, { path }, options),
  visit: (data, path, options) => visit(data, [[path, () => {}]], options),
});

const EDITS = Object.entries({
  set: (data, path, options) => set(data, path, 1, options),
  update: (data, path, options) => update(data, path, () => 1, options),
  append: (data, path, options) => append(data, path, 1, options),
  rename: (data, path, options) => rename(data, path, 'other', options),
  remove,
  pick: (data, path, options) => pick(data, [path], options),
});

const NAMING = [
  '$.user.secret',
  '$.*.secret',
  '$.user["none","secret"]',
  '$.user.secret[*]',
  '$[?@.secret != 5]',
  '$[?!@.secret]',
  '$[?@.secret[*]]',
  '$[?$.user.secret == 1 || $.user.secret == 2]',
  '$..user.secret',
];
const SCANNING = ['$..secret', '$..size', '$..length', '$..[?@.secret == 1]', '$..[?@.size[*]]', '$..[?@.user.secret]'];

describe.each(BACK_ENDS)('on the %s back end', (_, optionsFor) => {
  const data = { user: new User(), map: new Map() };

  describe.each([undefined, legacy])('with the dialect %#', (dialect) => {
    const options = optionsFor({ dialect });

    test.each([...READS, ...EDITS])('%s throws where a path names a getter of a class', (_, call) => {
      // The jit generates an edit at its second use.
      for (const path of [...NAMING, ...NAMING, '$.user.length'])
        expect(errorOf(() => call({ user: data.user }, path, options)).message, path).toMatch(/getter.*plain copy/);
    });

    test.each([...READS, ...EDITS])('%s passes over getters in a segment with ..', (_, call) => {
      for (const path of SCANNING) {
        expect(() => call(data, path, options), path).not.toThrow();
        expect(getAll(data, path, options)).toEqual([]);
      }
    });
  });

  const options = optionsFor();

  test('a name that every object inherits, and one that is not there, are only missing', () => {
    for (const name of ['__proto__', 'constructor', 'toString', 'none'])
      for (const object of [new User(), {}]) expect(getAll([object], `$[*].${name}`, options)).toEqual([]);
    expect(get({ ...data.user }, '$.secret', options)).toBeUndefined();
  });

  test.each([
    new Map([['token', 't']]),
    new Headers({ token: 't' }),
    new URL('https://example.com/?token=t'),
    new URLSearchParams('token=t'),
  ])('an edit of a name in %o throws', (holder) => {
    for (const [, edit] of EDITS) {
      for (const path of ['$.holder.token', '$.*.token', '$.holder.token.inner', '$.*.token'])
        expect(errorOf(() => edit({ holder }, path, options))).toMatchObject({ code: 'EDIT' });
      expect(() => edit({ holder }, '$..token', options)).not.toThrow();
    }
  });
});

test('JSONPath() and a kubectl template throw for a getter of a class', () => {
  const json = { items: [new User()] };
  for (const read of [
    () => JSONPath({ path: '$.items[?(@.secret !== 5)]', json, ignoreEvalErrors: true }),
    () => renderTemplate(json, '{.items[*].secret}'),
    () => renderTemplate(json, '{.items[?(@.secret)].id}'),
  ])
    expect(errorOf(read).message).toContain('getter');
  expect(renderTemplate(json, '{..secret}')).toBe('');
});
