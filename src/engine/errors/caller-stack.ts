import { JsonPathError } from './errors.js';

/** More than the library has between a public function and its parser. */
const LIBRARY_FRAMES = 20;

/**
 * Runs a parser. V8 keeps ten frames of a stack, and a parser's recursion would fill them all. So an error gets its
 * stack anew from here, where the caller's line is near.
 */
export function withCallerInStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
    if (error instanceof JsonPathError && typeof limit === 'number' && limit > 0) {
      // Unlike an assignment, this does not throw where the built-ins are frozen.
      Reflect.set(Error, 'stackTraceLimit', limit + LIBRARY_FRAMES);
      Error.captureStackTrace?.(error, withCallerInStack);
      Reflect.set(Error, 'stackTraceLimit', limit);
    }
    throw error;
  }
}
