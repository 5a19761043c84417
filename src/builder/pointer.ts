import { unexpectedArgument } from '../engine/errors/errors.js';
import { child, isObject, type Key } from '../engine/model/data.js';

const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/** The keys of an RFC 6901 pointer. A token like `0` is an index, unless the data has an object there. */
export function keysOfPointer(pointer: unknown, data: unknown): Key[] {
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) {
    throw unexpectedArgument('a JSON Pointer such as "/a/0", with ~0 for "~" and ~1 for "/"', pointer);
  }
  let value = data;
  return pointer
    .split('/')
    .slice(1)
    .map((token) => {
      const key = INDEX.test(token) && !isObject(value) ? +token : token.replaceAll('~1', '/').replaceAll('~0', '~');
      value = child(value, key);
      return key;
    });
}
