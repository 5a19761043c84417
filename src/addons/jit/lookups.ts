// Code for `member` and `element` of the data model. It uses the variable `t`.
import { type Key, type OnMiss, trackMiss } from '../../engine/model/data.js';
import type { Source } from './source.js';

export const containerTest = (value: string): string => `typeof ${value} === 'object' && ${value} !== null`;

// `in` costs nothing on objects of a few shapes, settles most misses, and is seen by Vue and MobX.
const ownMember = (name: string, ifInherited: string) =>
  `${containerTest('t')} && !isArray(t) && ${name} in t ? (hasOwnProperty.call(t, ${name}) ? t[${name}] : ${ifInherited}) : undefined`;

/** The prototypes of what `JSON.parse` makes, and of a `bigint`. */
const PROTOTYPES = [Object, Array, String, Number, Boolean, BigInt].map(({ prototype }) => prototype as object);

/** Whether a JSON value could have this property without its being a member, as with `length` or `0` of a string. */
const mayBeNoMember = (name: string) => /^\d+$/.test(name) || PROTOTYPES.some((prototype) => name in prototype);

const element = (index: string, isFromEnd: boolean) =>
  isFromEnd
    ? `isArray(t) && t.length + ${index} >= 0 ? t[t.length + ${index}] : undefined`
    : `isArray(t) && ${index} < t.length ? t[${index}] : undefined`;

function stepCode(source: Source, key: Key, onMiss: OnMiss): string {
  const constant = source.constant(key);
  if (typeof key === 'number') return element(constant, key < 0);
  const own = ownMember(
    constant,
    onMiss === trackMiss ? 'undefined' : `void ${source.constant(onMiss)}(t, ${constant})`,
  );
  if (!source.isForJson || mayBeNoMember(key)) return own;
  // Someone may add the name to `Object.prototype` later. V8 folds this test away until that happens.
  return `${constant} in plain ? (${own}) : t?.[${constant}]`;
}

/** An expression for the value at these keys below `start`. */
export const lookupCode = (source: Source, start: string, keys: readonly Key[], onMiss: OnMiss): string =>
  `(${[start, ...keys.map((key) => stepCode(source, key, onMiss))].map((step) => `t = ${step}`).join(',\n')})`;
