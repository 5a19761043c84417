import { createEnvironment, JsonPathError } from 'typed-jsonpath';
import { expect } from 'vitest';

export const limited = (limits, options = {}) => ({ env: createEnvironment({ limits, ...options }) });

/** The `JsonPathError` that an action must throw. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(JsonPathError);
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Runs an action that may be refused, but only ever with a short `JsonPathError`. */
export function expectResultOrRefusal(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof JsonPathError)) throw error;
    expect(error.message.length).toBeLessThan(600);
  }
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

export function nested(depth, wrap = (inner) => ({ a: inner }), core = 1) {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

export const shop = deepFreeze({
  budget: 10,
  store: {
    book: [
      { title: 'Emma', price: 8, tags: ['novel'] },
      { title: 'Ulysses', price: 25, isbn: '0-1', tags: ['novel', 'long'] },
      { title: 'Odes', price: 12, isbn: '0-2', tags: [] },
    ],
    bicycle: { color: 'red', price: 399 },
  },
});
