import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { child, isObject, type Key } from '../engine/model/data.js';

const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/** The keys of an RFC 6901 pointer. A token like `0` is an index, unless the data has an object there. */
export function keysOfPointer(given: unknown, data: unknown): Key[] {
  const pointer = typeof given === 'string' && given[0] === '#' ? decodedFragment(given) : given;
  if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) {
    throw unexpectedArgument('a JSON Pointer such as "/a/0", with ~0 for "~" and ~1 for "/"', given);
  }
  let value = data;
  return pointer
    .split('/')
    .slice(1)
    .map((token) => {
      if (data === undefined && INDEX.test(token))
        throw argumentError(`The token ${token} of a pointer may be an index or a name`, {
          advice: 'Pass the data after the pointer, or say which it is with JsonPath.fromKeys().',
        });
      const key = INDEX.test(token) && !isObject(value) ? +token : token.replaceAll('~1', '/').replaceAll('~0', '~');
      value = child(value, key);
      return key;
    });
}

/** The pointer in a URI's fragment: `#/a%20b` is `/a b`. */
function decodedFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment.slice(1));
  } catch {
    throw unexpectedArgument('a fragment whose escapes are UTF-8, with %25 for "%"', fragment);
  }
}
