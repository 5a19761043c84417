/**
 * Runs queries that were written for jsonpath-plus and older libraries.
 *
 * @module typed-jsonpath/legacy
 */

import type { Dialect } from '../../engine/evaluation/engine.js';
import { comparableQuery } from './comparable.js';
import { readPath } from './path-parser.js';
import { LegacyReader } from './reader.js';

export { extraFunctions } from './extra-functions.js';
export { JSONPath } from './plus.js';
export type {
  EvalClass,
  FullResult,
  JSONPathCallable,
  JSONPathCallback,
  JSONPathClass,
  JSONPathOptions,
  JSONPathOptionsAutoStart,
  JSONPathOtherTypeCallback,
  JSONPathType,
} from './plus-types.js';

/**
 * The syntax of jsonpath-plus and of Goessner's original, with filters that mean what they do in JavaScript.
 *
 * @example
 * const env = createEnvironment({ dialect: legacy });
 * getAll(shop, 'store.book[(@.length-1)].title', { env });
 */
export const legacy: Dialect = {
  parse: (text, context) => comparableQuery(readPath(new LegacyReader(text, context, false)), context),
};
