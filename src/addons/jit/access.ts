// Code for `member` and `element` of the data model. It reads the variable `t`.
import type { Key } from '../../engine/model/data.js';
import type { Source } from './source.js';

export const isContainer = (value: string): string => `typeof ${value} === 'object' && ${value} !== null`;

// `in` costs nothing on objects of a few shapes, settles most misses, and is seen by Vue and MobX.
const ownsMember = (name: string) =>
  `${isContainer('t')} && !isArray(t) && ${name} in t && hasOwnProperty.call(t, ${name})`;

/** Free on objects of a few shapes, unlike a call of `hasOwnProperty`. But a proxy can still make a member up. */
const cannotInherit = (name: string) => `t !== undefined && t !== null && t.__proto__ === plain && !(${name} in plain)`;

/** Node's `--disable-proto` and Deno take the accessor away. */
function hasProtoAccessor(): boolean {
  try {
    return Reflect.get({}, '__proto__') === Object.prototype;
  } catch {
    return false;
  }
}

const member = (name: string, isGlance: boolean) =>
  `${isGlance && hasProtoAccessor() ? `${cannotInherit(name)} || ` : ''}${ownsMember(name)} ? t[${name}] : undefined`;

const element = (index: string, fromEnd: boolean) =>
  fromEnd
    ? `isArray(t) && t.length + ${index} >= 0 ? t[t.length + ${index}] : undefined`
    : `isArray(t) && ${index} < t.length ? t[${index}] : undefined`;

/**
 * An expression for the value at these keys below `start`. A glance is quicker, and is right where it finds
 * nothing; what it does find must be looked up again.
 */
export function lookupCode(source: Source, start: string, keys: readonly Key[], isGlance = false): string {
  const steps = keys.map((key) =>
    typeof key === 'number' ? element(source.constant(key), key < 0) : member(source.constant(key), isGlance),
  );
  return `(${[start, ...steps].map((step) => `t = ${step}`).join(',\n')})`;
}
