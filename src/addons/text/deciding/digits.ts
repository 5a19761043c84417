// A callback sees a number as a double. This finds the digits that the text had for one that it hands back.
import type { Run } from '../../../engine/budget/run.js';
import type { Edit } from '../../../engine/edit/model.js';
import { editError } from '../../../engine/edit/refusals.js';
import { excerpt } from '../../../engine/errors/excerpt.js';
import { child, childValues, isContainer, type Key } from '../../../engine/model/data.js';
import type { WrittenValue } from '../outline.js';
import type { OldDocument } from './old-document.js';
import type { Origins } from './origins.js';
import { LONG_NUMBER } from './resemblance.js';
import type { Occurrences, Spellings } from './spellings.js';

/** A new value, and the old one that it certainly takes the place of. The old one is looked up only if it is needed. */
export interface Counterpart {
  readonly value: unknown;
  readonly written: () => WrittenValue;
}

/** What is known about the whole document during one `update`. */
export interface UpdateContext {
  readonly old: OldDocument;
  readonly origins: Origins;
  readonly spellings: Spellings;
  readonly run: Run;
}

/** The digits for the numbers in the new value of one match. */
export class Digits {
  readonly #counts = new Map<unknown, Map<unknown, number>>();
  readonly #witnesses = new Map<unknown, WrittenValue[]>();
  #holders: Map<unknown, WrittenValue | undefined> | undefined;

  constructor(
    private readonly context: UpdateContext,
    private readonly match: Counterpart,
    private readonly edit: Edit,
  ) {}

  /** The digits to write for a number that is new at its place, if JavaScript's own will not do. `holder` is its new parent. */
  forNew(double: number, holder: unknown, key: Key | undefined, around: Counterpart | undefined): string | undefined {
    const { old, spellings } = this.context;
    const isLong = !Number.isFinite(double) || `${double}`.length >= LONG_NUMBER;
    const all = (isLong || isContainer(this.match.value)) && !Object.is(double, -0) ? spellings.of(double) : undefined;
    if (!all) return undefined;
    const { origins } = this.context;
    const origin = origins.of(holder);
    const isAtOwnPlace = Array.isArray(origin)
      ? origins.isUntouched(origin, holder)
      : child(origin, key as Key) === double;
    if (origin && isAtOwnPlace) return old.textOf(old.writtenAt(origin, key));

    const inMatch = all.within(this.match.written());
    // A round number that the match does not have is the callback's own, even if an id elsewhere is the same double.
    const isRound = Number.isFinite(double) && double.toExponential().indexOf('e') <= LONG_NUMBER;
    const scope = inMatch.count || isRound ? inMatch : all.within();
    if (!scope.first) return undefined;
    // A callback writes small whole numbers of its own all the time. One more `1` is not the `1.0` of another member.
    if (!isLong && Number.isInteger(double) && this.#countIn(this.match, double) > scope.count) return undefined;
    if (scope.agree) return old.textOf(scope.first);
    const [witnessed, ...others] = this.#witnessedPlaces(double, all, holder, key);
    // In `{ ...old, previous: id }`, the witness explains the member that it had, and not the other one.
    const isExplained = witnessed?.key === key || child(holder, witnessed?.key ?? '') !== double;
    if (witnessed && !others.length && isExplained) return old.textOf(witnessed);
    const nearby = around && all.within(around.written());
    if (!witnessed && around && nearby?.first && nearby.count === 1 && this.#countIn(around, double) === 1)
      return old.textOf(nearby.first);
    throw this.#refusal(double);
  }

  /** The digits for a number that is the same double as the old one at its place, if the old ones may be another's. */
  forKept(double: number, oldHolder: unknown, holder: unknown, key: Key, isCertain: boolean): string | undefined {
    const { old, origins, spellings } = this.context;
    const all = spellings.hasRivals ? spellings.of(double) : undefined;
    if (!all || all.within(this.match.written()).agree) return undefined;
    if (!isCertain) return this.forNew(double, holder, key, undefined);
    if (origins.of(holder) || Array.isArray(holder)) return undefined;
    // Two objects that have swapped places as copies look just like two that have swapped their other members.
    const own = old.writtenAs(oldHolder);
    const isRival = ({ parent: witness }: WrittenValue) =>
      witness !== own && !(typeof own.key === 'number' && witness?.parent === own.parent);
    if (this.#witnessedPlaces(double, all, holder, key, true).some(isRival)) throw this.#refusal(double);
    return undefined;
  }

  /** Where the double is in the old objects that the new holder has something from, which no other old object had. */
  #witnessedPlaces(double: number, all: Occurrences, holder: unknown, key: Key | undefined, onlyMoved = false) {
    const { old, run } = this.context;
    const witnesses = onlyMoved
      ? this.#witnessesOf(holder, true)
      : (this.#witnesses.get(holder) ?? this.#witnessesOf(holder, false));
    if (!onlyMoved) this.#witnesses.set(holder, witnesses);
    run.spend(witnesses.length);
    return witnesses.flatMap((witness) => {
      const container = old.containerAt(witness);
      if (typeof key === 'string' && child(container, key) === double) return [old.writtenAt(container, key)];
      const { first, agree } = all.within(witness);
      return first && agree && first.parent === witness && !Array.isArray(container) ? [first] : [];
    });
  }

  #witnessesOf(holder: unknown, onlyMoved: boolean): WrittenValue[] {
    const { origins, run } = this.context;
    const members = isContainer(holder) ? childValues(holder) : [];
    run.spend(members.length);
    const holders = this.#onlyHolders();
    const telling = members.filter((member) => !onlyMoved || this.#countIn(this.match, member) === 1);
    return [...new Set(telling.flatMap((member) => holders.get(origins.of(member) ?? member) ?? []))];
  }

  /** For each string, object and array of the old match, its parent. A string that is there twice has none. */
  #onlyHolders(): Map<unknown, WrittenValue | undefined> {
    if (this.#holders) return this.#holders;
    const { old, run } = this.context;
    const holders = new Map<unknown, WrittenValue | undefined>();
    const pending = [old.containerAt(this.match.written())].filter(isContainer);
    for (const container of pending) {
      for (const member of childValues(container)) {
        run.spend(1);
        if (isContainer(member)) pending.push(member);
        else if (typeof member !== 'string') continue;
        holders.set(member, holders.has(member) ? undefined : old.writtenAs(container));
      }
    }
    this.#holders = holders;
    return holders;
  }

  /** How often a new value holds a scalar, an object or an array, at any depth. */
  #countIn({ value }: Counterpart, wanted: unknown): number {
    let counts = this.#counts.get(value);
    if (!counts) {
      counts = new Map([[value, 1]]);
      for (const container of counts.keys()) {
        for (const member of isContainer(container) ? childValues(container) : []) {
          this.context.run.spend(1);
          counts.set(member, (counts.get(member) ?? 0) + 1);
        }
      }
      this.#counts.set(value, counts);
    }
    return counts.get(wanted) ?? 0;
  }

  #refusal(double: number): Error {
    const problem = `different numbers of the text are all read as ${excerpt(`${double}`)}, and nothing shows which of them the callback means`;
    return editError(this.edit.plan, problem, {
      advice: 'Pass { bigint: true } to keep long integers apart, or make the change with set, insert and remove.',
    });
  }
}
