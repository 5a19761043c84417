// The callback of `at` at run time. Its types are in member-reader-types.ts.
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';

function refuse(): never {
  throw argumentError('The callback of at() never sees the data, so it can only return one member, such as o.a.b');
}

/** The names by which a callback gets from its argument to its result. */
export function namesReadBy(read: unknown): string[] {
  if (typeof read !== 'function') throw unexpectedArgument('a callback', read);
  const namesOf = new Map<unknown, string[]>();
  const recorderAt = (names: string[]): unknown => {
    const get = (_: unknown, name: string | symbol) => {
      if (typeof name === 'symbol') refuse();
      if (/^-?\d+$/.test(name))
        throw argumentError('at() cannot tell an index from a name of digits', { advice: 'Use index() or key().' });
      return recorderAt([...names, name]);
    };
    // Every trap but `get` refuses. The target is a function, so that a call reaches its trap too.
    const recorder = new Proxy(refuse, new Proxy({}, { get: (_, trap) => (trap === 'get' ? get : refuse) }));
    namesOf.set(recorder, names);
    return recorder;
  };
  const result = namesOf.get(read(recorderAt([]))) ?? refuse();
  // A member off the way to the result was read for its value, as in `o.a ? o.b : o.c`.
  for (const names of namesOf.values()) if (names.some((name, depth) => name !== result[depth])) refuse();
  return result;
}
