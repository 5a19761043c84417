import { createEnvironment } from 'typed-jsonpath';

const COMPILERS = { default: undefined };

/** For each back end, a function from environment options to the options of a call. */
export const BACK_ENDS = Object.entries(COMPILERS).map(([name, compiler]) => [
  name,
  (options = {}) => ({ env: createEnvironment({ ...options, compiler }) }),
]);
