/**
 * Settings for the types of a whole project. It is empty until you augment it, and changes nothing at run time.
 *
 * With `deepScan: 'declared'`, `..` looks at declared members only. What is typed `any` or `unknown` then adds
 * nothing to the result, where by default it makes the result `unknown`. A name after `..` must be one that a type
 * declares, and is not taken for a key of a `Record<string, …>`.
 *
 * @example
 * declare module 'typed-jsonpath' {
 *   interface TypeOptions {
 *     deepScan: 'declared';
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface TypeOptions {}

/** `true` in a project that has set `deepScan: 'declared'`. */
export type ScansDeclaredOnly = TypeOptions extends { deepScan: 'declared' } ? true : false;
