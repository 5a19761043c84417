// The callbacks of `update` get a second parse of the text, which they may change. This tells which old value each
// of its objects and arrays stands for, and so recognises one that comes back.
import type { Run } from '../../../engine/budget/run.js';
import { isPlain } from '../../../engine/model/built-ins.js';
import { childKeys, childValues, isContainer, isObject, type Key, type Members } from '../../../engine/model/data.js';

/** The bracket of a value that is written child by child. */
export function openerOf(value: unknown): '[' | '{' | undefined {
  if (Array.isArray(value)) return '[';
  return isObject(value) && isPlain(value) && typeof value.toJSON !== 'function' ? '{' : undefined;
}

/** A spread copies a symbol, and JSON leaves it out. So a member with this name shows what `{ ...old }` was made from. */
const ORIGIN = Symbol('origin');

type Marked = Members & { [ORIGIN]?: number };

interface Comparison {
  readonly old: Members;
  readonly next: Members;
  readonly keys: readonly Key[];
  done: number;
}

export class Origins {
  readonly #originOf = new Map<unknown, Members>();
  /** A mark is a position in this list, counted from 1. */
  readonly #marked: Members[] = [];
  readonly #givenArrays = new Map<unknown, readonly unknown[]>();
  readonly #compared = new Map<unknown, { old: unknown; isUntouched: boolean }>();

  constructor(
    oldRoot: unknown,
    givenRoot: unknown,
    private readonly run: Run,
  ) {
    if (isContainer(oldRoot)) this.#originOf.set(givenRoot, oldRoot);
    for (const [given, old] of this.#originOf as Map<Members, Members>) {
      if (Array.isArray(given)) this.#givenArrays.set(old, given);
      for (const key of childKeys(old))
        if (isContainer(old[key]) && isContainer(given[key])) this.#originOf.set(given[key], old[key]);
    }
  }

  of(value: unknown): Members | undefined {
    return this.#originOf.get(value);
  }

  /** Marks the given objects for these old ones. A callback can see the mark, so it is only for where a guess would do harm. */
  mark(olds: ReadonlySet<unknown>): void {
    for (const [given, old] of this.#originOf) if (olds.has(old)) (given as Marked)[ORIGIN] = this.#marked.push(old);
  }

  /** Notes the origin of each marked object in these values, and takes the marks off. */
  readMarks(values: readonly unknown[]): void {
    const containers = new Set([...this.#originOf.keys(), ...values].filter(isContainer));
    for (const container of containers) {
      this.run.spend(1);
      const origin = this.#marked[((container as Marked)[ORIGIN] ?? 0) - 1];
      if (origin && !this.of(container)) this.#originOf.set(container, origin);
      if (origin) Reflect.deleteProperty(container, ORIGIN);
      for (const inner of childValues(container)) if (isContainer(inner)) containers.add(inner);
    }
  }

  /** An outer match is given as a copy once something inside it has changed. */
  addCopy(copy: object, given: unknown): void {
    const origin = this.of(given) as Members;
    this.#originOf.set(copy, origin);
    if (Array.isArray(copy)) this.#givenArrays.set(origin, copy);
  }

  /** What a callback made for a match stands for that match, unless it was returned for several. */
  addResults(results: readonly (readonly [result: unknown, given: unknown])[]): void {
    const made = new Map<unknown, Members | undefined>();
    for (const [result, given] of results)
      if (!this.of(result) && openerOf(result) === openerOf(given))
        made.set(result, made.has(result) ? undefined : this.of(given));
    for (const [result, origin] of made) if (origin) this.#originOf.set(result, origin);
  }

  /** Whether a callback has moved the elements of an array in place, as `sort` does, whatever it returned. */
  wasReordered(old: unknown): boolean {
    const isMoved = (element: unknown, index: number) => this.#isOther((old as unknown[])[index], element);
    return !!this.#givenArrays.get(old)?.some(isMoved);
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
    this.run.spend(1);
    if (!isContainer(old) || !isContainer(next)) return Object.is(old, next);
    const known = this.#compared.get(next);
    if (known?.old === old) return known.isUntouched;
    const [keys, newKeys] = [childKeys(old), openerOf(old) === openerOf(next) ? childKeys(next) : undefined];
    this.run.spend(keys.length);
    open.push({ old, next, keys, done: 0 });
    const hasSameKeys = keys.length === newKeys?.length && keys.every((key, position) => key === newKeys[position]);
    return (
      hasSameKeys &&
      !this.#isOther(old, next) &&
      (Object.is(next, this.#givenArrays.get(old)) || !this.wasReordered(old))
    );
  }

  #isOther(old: unknown, next: unknown): boolean {
    return (this.of(next) ?? old) !== old;
  }
}
