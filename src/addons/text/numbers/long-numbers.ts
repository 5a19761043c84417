// A callback sees a number as a double, and two long ids can be the same double. So it gets a stand-in for each: a
// nearby double that no other number of the text reads as. Whatever double comes back then has one meaning.
import type { Run } from '../../../engine/budget/run.js';
import type { ChangeBranch } from '../../../engine/edit/apply.js';
import type { Edit } from '../../../engine/edit/model.js';
import { editError } from '../../../engine/edit/refusals.js';
import { fitsDigits, forEachNumber } from '../../../engine/json/numbers.js';
import { numberCountsIn, replaceNumbers } from '../callback-values.js';
import type { EditSource } from '../text-edit.js';
import { standInsFor } from './stand-ins.js';
import { NumberIndex, type WrittenNumber } from './written-numbers.js';

/** A double holds 15 digits, and exponents of two. These spare most texts, and most small numbers, every scan. */
const LONG_NUMBER = /(?:^|[\s[:,])-?(?:[\d.]{16}|[\d.]+[eE][+-]?\d{3})/;
const LONG_DECIMAL = /(?:^|[\s[:,])-?(?=\d+[.eE])(?:[\d.]{16}|[\d.]+[eE][+-]?\d{3})/;
/** A number this short that no callback was shown is its own, even if longer ones are the same double. */
const OWN_DIGITS = 14;

/** The numbers of a text during one `update`. The text is scanned only when something is asked. */
export class LongNumbers {
  readonly mayBeRounded: boolean;
  readonly #hasLongDecimal: boolean;
  /** The old document as the callbacks see it, in a copy that none of them can reach. */
  oldValue: unknown;
  /** The document that they have made. It must be set before any question about what they returned. */
  newValue: unknown;
  readonly byStandIn = new Map<unknown, WrittenNumber>();
  /** By spelling. It is set once the callbacks' document has them. */
  #standIns: Map<string, number> | undefined;
  /** Whether a callback may have seen numbers outside the matches. */
  #seesAll = false;
  #index: NumberIndex | undefined;
  #returned: Map<number, number> | undefined;

  /** The callbacks get their values from the root of `run`. */
  constructor(
    private readonly source: EditSource,
    private readonly matches: ChangeBranch | undefined,
    private readonly run: Run,
  ) {
    this.mayBeRounded = LONG_NUMBER.test(source.json);
    this.#hasLongDecimal = this.mayBeRounded && LONG_DECIMAL.test(source.json);
    this.oldValue = source.value;
  }

  /** Puts the stand-ins into the callbacks' document, if the text needs any. */
  show(scope: 'matches' | 'all'): void {
    this.#seesAll ||= scope === 'all';
    if (this.#standIns || !this.mayBeRounded) return;
    this.#standIns = new Map();
    const { index } = this;
    if (![...index.spellings].some(([double, { size }]) => size > 1 && index.at(double).length > 1)) return;
    for (const [number, standIn] of standInsFor(index)) {
      this.byStandIn.set(standIn, number);
      for (const spelling of number.spellings) this.#standIns.set(spelling, standIn);
    }
    this.oldValue = this.parse(this.source.json);
    replaceNumbers(this.run.root, this.oldValue, (own, shown) => (this.doubleOf(shown) === own ? shown : own), true);
  }

  /** Whether a value may be a number that a double does not hold, or the stand-in for one. */
  isLong(value: unknown): boolean {
    return this.byStandIn.has(value) || this.#numbersAt(value).some(({ isFixed }) => !isFixed);
  }

  /** A part of the text as the callbacks see it. */
  parse(json: string): unknown {
    let [shown, done] = ['', 0];
    forEachNumber(json, (spelling, start) => {
      // With an exponent, it is never read as a bigint.
      shown += json.slice(done, start) + (this.#standIns?.get(spelling)?.toExponential() ?? spelling);
      done = start + spelling.length;
    });
    return this.source.parse(shown + json.slice(done));
  }

  /** A copy without stand-ins. */
  readonly withDoubles = (value: unknown): unknown =>
    this.byStandIn.size ? replaceNumbers(value, undefined, this.doubleOf) : value;

  /** What `JSON.parse` gives in place of a stand-in. Any other value stays as it is. */
  readonly doubleOf = <Value>(value: Value): Value | number => this.byStandIn.get(value)?.double ?? value;

  /** Whether the callbacks returned a double that they saw only stand-ins for, and so had from `get` or the like. */
  returnsOutsideDoubles(): boolean {
    const isOutside = (double: number) => this.index.spellings.has(double) && !this.#keeperOf(double);
    return this.byStandIn.size > 0 && [...this.returned.keys()].some(isOutside);
  }

  /** Whether `value` is the double of the number that `standIn` is for, and so no change at that number's own place. */
  isSameFromOutside(standIn: unknown, value: unknown): boolean {
    if (!this.byStandIn.has(standIn) || !Object.is(this.doubleOf(standIn), value)) return false;
    // A callback that swaps it with a number which has kept this double hands back the stand-in too.
    return !this.#keeperOf(value as number) || !this.returned.has(standIn as number);
  }

  /** The digits for a number that is new at its place, if JavaScript's own will not do. */
  digitsOf(double: unknown, edit: Edit): string | undefined {
    if (typeof double !== 'number') return undefined;
    if (this.byStandIn.has(double)) return this.byStandIn.get(double)?.digits;
    const group = this.#numbersAt(double);
    const isSeen = this.#seesAll || group.some(({ isInMatch }) => isInMatch);
    if (!group.length || (!isSeen && fitsDigits(double, OWN_DIGITS))) return undefined;
    const meant = group.length > 1 ? this.#keeperOf(double) : group[0];
    if (!meant && !(fitsDigits(double, OWN_DIGITS) && Math.abs(double) <= Number.MAX_SAFE_INTEGER))
      throw editError(edit.plan, `${double} is new at its place, and different numbers of the text read as it`, {
        advice: 'Pass { bigint: true } to keep long integers apart, or use the numbers that the callback is given.',
      });
    if (!meant?.digits || !Object.is(meant.double, double)) return undefined;
    // Callbacks write whole numbers all the time. One more `0` is not the `1e-400` of another member.
    return Number.isSafeInteger(double) && this.returned.get(double) !== 1 ? undefined : meant.digits;
  }

  #numbersAt(value: unknown): WrittenNumber[] {
    if (typeof value !== 'number' || !this.mayBeRounded) return [];
    return this.#hasLongDecimal || Math.abs(value) > Number.MAX_SAFE_INTEGER ? this.index.at(value) : [];
  }

  /** The number that the callbacks see as this double. */
  #keeperOf(double: number): WrittenNumber | undefined {
    const group = this.index.at(double);
    this.run.spend(group.length);
    return group.find(({ isFixed, spellings }) => isFixed || this.#standIns?.has(spellings[0] as string) === false);
  }

  private get index(): NumberIndex {
    this.#index ??= new NumberIndex(this.source.json, this.matches, this.source.bigint);
    return this.#index;
  }

  /** How often the new document has each number. */
  private get returned(): Map<number, number> {
    this.#returned ??= numberCountsIn(this.newValue, this.run);
    return this.#returned;
  }
}
