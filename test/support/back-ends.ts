import { createEnvironment } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';

const COMPILERS = { default: undefined, jit };

/** For each back end, a function from environment options to the options of a call. */
export const BACK_ENDS = Object.entries(COMPILERS).map(([name, compiler]) => [
  name,
  (options = {}) => ({ env: createEnvironment({ ...options, compiler }) }),
]);
