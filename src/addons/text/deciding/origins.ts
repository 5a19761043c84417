// The callbacks of `update` get a second parse of the text, which they may change. This tells which old value each
// of its objects and arrays stands for, and so recognises one that comes back.
import type { Run } from '../../../engine/budget/run.js';
import { childKeys, isContainer, type Key, type Members } from '../../../engine/model/data.js';
import { containersIn, openerOf } from '../callback-values.js';

interface Comparison {
  readonly old: Members;
  readonly next: Members;
  readonly keys: readonly Key[];
  done: number;
}

export class Origins {
  readonly #originOf = new Map<unknown, Members>();
  /** What callbacks made for several matches stands for none of them. */
  readonly #results = new Set<unknown>();
  readonly #compared = new Map<unknown, { old: unknown; isUntouched: boolean }>();
  readonly #run: Run;

  constructor(oldRoot: unknown, givenRoot: unknown, run: Run) {
    this.#run = run;
    if (isContainer(oldRoot)) this.#originOf.set(givenRoot, oldRoot);
    for (const [given, old] of this.#originOf as Map<Members, Members>)
      for (const key of childKeys(old))
        if (isContainer(old[key]) && isContainer(given[key])) this.#originOf.set(given[key], old[key]);
  }

  of(value: unknown): Members | undefined {
    return this.#originOf.get(value);
  }

  /** A match is given as a copy by a schema, and once something inside it has changed. */
  addCopy(copy: unknown, given: unknown): boolean {
    const origin = !this.of(copy) && openerOf(copy) === openerOf(given) && this.of(given);
    if (origin) this.#originOf.set(copy, origin);
    return !!origin;
  }

  /** What a callback made for a match stands for that match. */
  addResult(result: unknown, given: unknown): void {
    if (this.#results.has(result)) this.#originOf.delete(result);
    else if (this.addCopy(result, given)) this.#results.add(result);
  }

  /** Whether a new value holds the old one at some depth, as `[old]` does. `{ ...old, was: old }` is a copy. */
  isWrapper(old: Members, value: Members): boolean {
    const inside = containersIn(value, this.#run, (inner) => !this.of(inner));
    if (![...inside].some((inner) => inner !== value && this.of(inner) === old)) return false;
    const names = Object.keys(old);
    const isKept = (name: string) => (this.of(value[name]) ?? value[name]) === old[name];
    return Array.isArray(old) || !names.every((name) => Object.hasOwn(value, name)) || !names.some(isKept);
  }

  /** Whether a value equals an old one, and nothing in it has changed places with an equal. */
  isUntouched(oldValue: unknown, newValue: unknown): boolean {
    const open: Comparison[] = [];
    let isSame = this.#startComparing(oldValue, newValue, open);
    for (let current = open.at(-1); current; current = open.at(-1)) {
      const key = current.keys[current.done++];
      if (isSame && key !== undefined) isSame = this.#startComparing(current.old[key], current.next[key], open);
      // The answer is kept for every level, or a change at the bottom of a deep value would be searched for from each.
      else this.#compared.set(open.pop()?.next, { old: current.old, isUntouched: isSame });
    }
    return isSame;
  }

  /** False if they differ at once. Their children are left on `open`. */
  #startComparing(old: unknown, next: unknown, open: Comparison[]): boolean {
    this.#run.spend(1);
    if (!isContainer(old) || !isContainer(next)) return Object.is(old, next);
    const known = this.#compared.get(next);
    if (known?.old === old) return known.isUntouched;
    const [keys, newKeys] = [childKeys(old), openerOf(old) === openerOf(next) ? childKeys(next) : undefined];
    this.#run.spend(keys.length);
    open.push({ old, next, keys, done: 0 });
    const hasSameKeys = keys.length === newKeys?.length && keys.every((key, position) => key === newKeys[position]);
    return hasSameKeys && (this.of(next) ?? old) === old;
  }
}
