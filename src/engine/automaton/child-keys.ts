// Which children of a value in memory the automaton has to be shown.
import type { Run } from '../budget/run.js';
import { isPlain } from '../model/built-ins.js';
import { absoluteKey, type Key, type Members, ownsName } from '../model/data.js';
import { refuseGetter } from '../model/getters.js';
import type { State } from './state.js';

export interface ChildKeys {
  /** In document order. Without this list, the keys are the indices below `count`. */
  readonly keys: readonly Key[] | undefined;
  readonly count: number;
  /** The keys from here on are of members that `*`, `..` and filters pass over. */
  readonly listedCount: number;
}

const allListed = (keys: readonly Key[]): ChildKeys => ({ keys, count: keys.length, listedCount: keys.length });

/** `hasOtherNames` says that a dialect's selectors have chosen some members too. */
export function childKeysFor(
  container: Members,
  state: State,
  isLeaf: boolean,
  hasOtherNames: boolean,
  run: Run,
): ChildKeys {
  const wanted = state.selectsByKeyAlone ? state.keys(run) : undefined;
  if (Array.isArray(container)) {
    const { length } = container;
    if (wanted && wanted.length < length) return allListed(indicesAmong(wanted, container, run));
    return { keys: undefined, count: length, listedCount: length };
  }
  if (state.hasKeys && !isPlain(container)) assertNoGetterAmong(state.childKeys(), container, run);
  if (wanted?.length === 1) {
    const [name] = wanted;
    // The test with `in` comes first, since Vue and MobX track only that one.
    return allListed(typeof name === 'string' && name in container && ownsName.call(container, name) ? wanted : []);
  }
  const keys = isLeaf ? [] : Object.keys(container);
  const listedCount = keys.length;
  // A name selects an own member even if `Object.keys` does not list it, such as the `message` of an error.
  const all = state.hasKeys || hasOtherNames ? Object.getOwnPropertyNames(container) : keys;
  if (all.length > listedCount)
    for (const name of all) if (isLeaf || !Object.prototype.propertyIsEnumerable.call(container, name)) keys.push(name);
  return { keys, count: keys.length, listedCount };
}

function assertNoGetterAmong(keys: readonly Key[], instance: object, run: Run): void {
  run.spend(keys.length);
  for (const key of keys) if (typeof key === 'string' && !ownsName.call(instance, key)) refuseGetter(instance, key);
}

function indicesAmong(keys: readonly Key[], array: readonly unknown[], run: Run): number[] {
  const indices = new Set<number>();
  for (const key of keys) {
    const index = absoluteKey(array, key);
    if (typeof index === 'number' && index >= 0 && index < array.length) indices.add(index);
  }
  run.spend(keys.length - indices.size);
  return [...indices].sort((a, b) => a - b);
}
