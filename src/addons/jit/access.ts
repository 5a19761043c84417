// Code for `member` and `element` of the data model. It reads the variable `t`.
import type { Key } from '../../engine/model/data.js';
import type { Source } from './source.js';

export const isContainer = (value: string): string => `typeof ${value} === 'object' && ${value} !== null`;

// `in` comes first: on objects of a few shapes it costs nothing, it settles most misses, and Vue and MobX see it.
const member = (name: string, anyShape: boolean) =>
  `${isContainer('t')} && !isArray(t) && ${anyShape ? `(hasOwnProperty.call(t, ${name}) || void (${name} in t))` : `${name} in t && hasOwnProperty.call(t, ${name})`} ? t[${name}] : undefined`;

const element = (index: string, fromEnd: boolean) =>
  fromEnd
    ? `isArray(t) && t.length + ${index} >= 0 ? t[t.length + ${index}] : undefined`
    : `isArray(t) && ${index} < t.length ? t[${index}] : undefined`;

/**
 * An expression for the value at these keys below `start`. Pass `anyShape` where shapes tend to vary without
 * end, as among an object's members or under `..`: there the short cut is a detour.
 */
export function lookupCode(source: Source, start: string, keys: readonly Key[], anyShape = false): string {
  const steps = keys.map((key) =>
    typeof key === 'number' ? element(source.constant(key), key < 0) : member(source.constant(key), anyShape),
  );
  return `(${[start, ...steps].map((step) => `t = ${step}`).join(',\n')})`;
}
