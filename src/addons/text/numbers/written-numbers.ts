// The numbers of a text by their exact values, which a double does not always tell apart.
import type { ChangeBranch } from '../../../engine/edit/apply.js';
import { compareExactly, exactValueOf, forEachNumber, isLongInteger, isPrintOf } from '../../../engine/json/numbers.js';
import { outline } from '../../../engine/json/outline.js';

/** One number of a text, in all the spellings that it has there. */
export interface WrittenNumber {
  readonly spellings: string[];
  readonly double: number;
  /** Whether it is greater than what JavaScript writes for its double. */
  readonly isAbove: boolean;
  /** Whether it never gets a stand-in. */
  isFixed: boolean;
  isInMatch: boolean;
  /** What is written for it at a new place, unless JavaScript's own digits are the same number. */
  digits: string | undefined;
}

/** They count as numbers of every text, so that the stand-in for a long integer is never a safe one. */
const SAFE_LIMITS = '[-9007199254740991,9007199254740991]';

/** The scan is cheap, and exact values are worked out only for the doubles that are asked about. */
export class NumberIndex {
  readonly spellings = new Map<number, Set<string>>();
  readonly #inMatches = new Set<string>();
  readonly #groups = new Map<number, WrittenNumber[]>();

  constructor(json: string, matches: ChangeBranch | undefined, readsBigInts: boolean) {
    forEachNumber(json + SAFE_LIMITS, (spelling) => {
      if (!readsBigInts || !isLongInteger(spelling))
        this.spellings.set(+spelling, (this.spellings.get(+spelling) ?? new Set<string>()).add(spelling));
    });
    let done = 0;
    for (const [{ mark }, { start, end }] of matches ? outline(json, matches) : []) {
      if (!mark || end <= done) continue;
      forEachNumber(json.slice(start, end), (spelling) => this.#inMatches.add(spelling));
      done = end;
    }
  }

  /** The different numbers that read as a double, in ascending order. */
  at(double: number): WrittenNumber[] {
    const spellings = this.spellings.get(double);
    if (spellings && !this.#groups.has(double)) this.#groups.set(double, distinctNumbers(spellings, this.#inMatches));
    return this.#groups.get(double) ?? [];
  }
}

function distinctNumbers(spellings: Iterable<string>, inMatches: ReadonlySet<string>): WrittenNumber[] {
  const sorted = Array.from(spellings, (spelling) => ({ spelling, double: +spelling, exact: exactValueOf(spelling) }));
  sorted.sort((one, other) => compareExactly(one.exact, other.exact));
  const numbers: WrittenNumber[] = [];
  for (const [position, { spelling, double, exact }] of sorted.entries()) {
    const side = Number.isFinite(double) ? compareExactly(exact, exactValueOf(`${double}`)) : 0;
    // A decimal that a program prints for a double, as `0.1` or `0.10000000000000001`, means nothing finer.
    const isFixed = Number.isFinite(double) && !isLongInteger(spelling) && (!side || isPrintOf(exact, double));
    const previous = sorted[position - 1];
    let number = previous && !compareExactly(previous.exact, exact) ? numbers.at(-1) : undefined;
    if (isFixed) number ??= numbers.find((other) => other.isFixed);
    const isAbove = side > 0;
    number ??= numbers[numbers.length] = {
      spellings: [],
      double,
      isAbove,
      isFixed,
      isInMatch: false,
      digits: spelling,
    };
    number.spellings.push(spelling);
    number.isFixed ||= isFixed;
    // A spelling in the matches comes before one outside them, and JavaScript's own before any other.
    if (!number.isInMatch && inMatches.has(spelling)) Object.assign(number, { isInMatch: true, digits: spelling });
    if (isFixed && !side && number.isInMatch === inMatches.has(spelling)) number.digits = undefined;
  }
  // No double is left beyond the number that is furthest out.
  const outermost = numbers.at(numbers[0]?.double === Infinity ? -1 : 0);
  if (outermost && !Number.isFinite(outermost.double)) outermost.isFixed = true;
  return numbers;
}
