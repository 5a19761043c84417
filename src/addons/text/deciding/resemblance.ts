// Recognises an element that comes back as a changed copy, such as `{ ...old, done: true }`, by what it still holds.
import type { Run } from '../../../engine/budget/run.js';
import { childKeys, isContainer } from '../../../engine/model/data.js';
import { openerOf } from '../callback-values.js';

/** What an element holds. Each trait is a text for a scalar, or an old object or array itself. */
export interface Traits {
  /** Strings, long numbers and old objects, which are unlikely to be the same by chance. */
  readonly telling: unknown[];
  /** Short numbers, which arithmetic can turn into those of another element. */
  readonly numbers: string[];
  /** Their values. */
  readonly amounts: number[];
  /** The first scalar, which is mostly a name or an id. */
  readonly first: string | undefined;
  /** The same for two elements that look alike as far down as traits are taken. */
  readonly signature: string;
}

/** Without a bound, each level of a deep value would look at all the levels below it. */
const MAX_DEPTH = 4;
/** A trait that more elements have tells none of them apart. */
const MAX_HOLDERS = 32;
/** More than any other scalar, since a string counts twice. */
const FIRST_WEIGHT = 3;
/** A number of this many characters is an id or a measurement, and not a count. */
const LONG_NUMBER = 15;

/** The old object or array that a value stands for, if any. */
export type OriginOf = (value: unknown) => unknown;

export function traitsOf(element: unknown, originOf: OriginOf, run: Run): Traits {
  const traits = {
    telling: [] as unknown[],
    numbers: [] as string[],
    amounts: [] as number[],
    first: undefined as string | undefined,
    signature: '',
  };
  const visit = (value: unknown, name: string, depth: number) => {
    run.spend(1);
    if (isContainer(value)) {
      const [origin, opener] = [originOf(value), openerOf(value)];
      if (origin) traits.telling.push(origin);
      traits.signature += `${name}${opener}`;
      if (!opener || depth === MAX_DEPTH) return;
      for (const key of childKeys(value)) visit(value[key], typeof key === 'string' ? key : name, depth + 1);
      traits.signature += ']';
      return;
    }
    const text = `${typeof value} ${String(value)}`;
    const named = `${name}:${text}`;
    run.spendOnText(named.length);
    traits.signature += `${named},`;
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    // It counts without its name too, since a copy may have renamed the member.
    if (typeof value === 'string' || (isNumber && `${value}`.length >= LONG_NUMBER)) traits.telling.push(named, text);
    else if (isNumber) {
      traits.numbers.push(named);
      traits.amounts.push(Number(value));
    }
    traits.first ??= named;
  };
  visit(element, '', 0);
  return traits;
}

export const traitSet = ({ telling, numbers }: Traits): Set<unknown> => new Set([...telling, ...numbers]);

/** Gives a function that finds the one old element that a new one resembles most, and how many traits they share. */
export function resemblanceFinder(
  oldTraits: readonly Traits[],
  run: Run,
): (traits: Traits) => { origin: number; score: number } | undefined {
  const holdersOf = new Map<unknown, number[]>();
  const oldSets = oldTraits.map(traitSet);
  for (const [position, traits] of oldSets.entries())
    for (const trait of traits) if (!holdersOf.get(trait)?.push(position)) holdersOf.set(trait, [position]);
  return (traits) => {
    const own = traitSet(traits);
    const scores = new Map<number, number>();
    for (const trait of own) {
      const holders = holdersOf.get(trait) ?? [];
      if (holders.length > MAX_HOLDERS) continue;
      run.spend(holders.length);
      for (const holder of holders)
        scores.set(holder, (scores.get(holder) ?? 0) + (trait === oldTraits[holder]?.first ? FIRST_WEIGHT : 1));
    }
    const [[origin, score] = [-1, 0], runnerUp] = [...scores].sort((one, other) => other[1] - one[1]);
    const old = oldSets[origin];
    if (!old || runnerUp?.[1] === score) return undefined;
    // One trait in common is little beside many that differ, unless it is the first.
    const shared = [...own].filter((trait) => old.has(trait)).length;
    const sharesFirst = own.has(oldTraits[origin]?.first);
    return sharesFirst || 2 * shared >= Math.min(old.size, own.size) ? { origin, score } : undefined;
  };
}
