// Decisions that turn the text of one value into that of another, and write anew only what differs.
import { childKeys, isContainer, type Key, type Members } from '../../../engine/model/data.js';
import type { WrittenValue } from '../outline.js';
import { toJson } from '../to-json.js';
import { editWholeText } from '../writing/editor.js';
import type { Habits } from '../writing/habits.js';
import { NewValue, reindented } from '../writing/new-value.js';
import { alignNames } from './alignment.js';
import { type Decision, type Entry, type Inside, KEEP, MOVE, REMOVE } from './decision.js';
import type { Counterpart, Digits, UpdateContext } from './digits.js';
import { alignElements } from './element-alignment.js';
import { openerOf } from './origins.js';

/** Each moved value inside a moved value is edited by a call of its own, which takes stack. */
const MAX_NESTED_MOVES = 100;

/** A new value, and the old one that it is taken for. */
interface Pair extends Counterpart {
  readonly oldValue: unknown;
  readonly isCertain: boolean;
  /** The pair of their parents, and the new value's key there. A match has neither. */
  readonly parent?: Pair;
  readonly key?: Key;
}

/** What becomes of the children of one container. */
interface Rearrangement {
  /** By its old key: each child that stays where it is written, and the new children before it. */
  readonly staying: Map<Key, { pair: Pair; before: Entry[] }>;
  readonly moved: Set<Key>;
  readonly additions: readonly Entry[];
}

/** The difference at one match. */
export class Difference {
  /** Each copy of a repeated name asks about the same old container. */
  readonly #rearrangements = new Map<unknown, { value: unknown; result: Rearrangement }>();
  #nestedMoves = 0;

  constructor(
    private readonly context: UpdateContext,
    private readonly digits: Digits,
    private readonly habits: () => Habits,
  ) {}

  /** `opener` is the first character of what is written at the old value's place. */
  decide(pair: Pair, opener: string): Decision {
    const { oldValue, value, parent, key } = pair;
    this.context.run.spend(1);
    if (Object.is(oldValue, value)) {
      const digits = this.#correctedDigits(pair);
      return digits === undefined ? KEEP : { action: 'replace', value: new NewValue(digits) };
    }
    if (isContainer(oldValue) && openerOf(oldValue) === openerOf(value)) {
      const { origins, spellings } = this.context;
      const origin = origins.of(value);
      const isCertain = pair.isCertain || origin === oldValue;
      if ((isCertain || !spellings.hasRivals) && origins.isUntouched(oldValue, value)) return KEEP;
      if (openerOf(value) === opener && (origin ?? oldValue) === oldValue)
        return { action: 'keep', inside: this.#inside({ ...pair, isCertain }) };
    }
    // An element may be made from the old one at its place, and a member from any other member.
    const around = typeof key === 'string' ? parent : pair;
    return { action: 'replace', value: this.#newValue(value, parent?.value, key, around) };
  }

  #correctedDigits(pair: Pair): string | undefined {
    const { value, parent, key, isCertain } = pair;
    if (typeof value !== 'number' || !parent) return undefined;
    const digits = this.digits.forKept(value, parent.oldValue, parent.value, key as Key, isCertain);
    return digits === undefined || digits === this.context.old.textOf(pair.written()) ? undefined : digits;
  }

  #inside(pair: Pair): Inside {
    const known = this.#rearrangements.get(pair.oldValue);
    const result = known && known.value === pair.value ? known.result : this.#rearrangement(pair);
    this.#rearrangements.set(pair.oldValue, { value: pair.value, result });
    const { staying, moved, additions } = result;
    const preceded = new Set<Key>();
    return {
      child: (key, opener) => {
        const stays = staying.get(key);
        if (!stays) return moved.has(key) ? MOVE : REMOVE;
        const decision = this.decide(stays.pair, opener);
        // A repeated name comes by more than once.
        if (!stays.before.length || preceded.has(key)) return decision;
        preceded.add(key);
        return { ...decision, before: stays.before };
      },
      additions: () => additions,
    };
  }

  #rearrangement(parent: Pair): Rearrangement {
    const { old, origins: known, run } = this.context;
    const [before, after] = [parent.oldValue as Members, parent.value as Members];
    const [oldKeys, newKeys] = [childKeys(before), childKeys(after)];
    run.spend(oldKeys.length + newKeys.length);
    const { origins, unmoved, isCertain } =
      Array.isArray(before) && Array.isArray(after)
        ? alignElements(before, after, known, run)
        : alignNames(oldKeys, newKeys);
    const staying: Rearrangement['staying'] = new Map();
    const moved = new Set<Key>();
    let waiting: Entry[] = [];
    for (const [position, key] of newKeys.entries()) {
      const origin = origins[position] as number;
      const oldKey = oldKeys[origin];
      const value = after[key];
      if (oldKey === undefined) {
        waiting.push(this.#addedEntry(parent, key));
        continue;
      }
      const written = () => old.writtenAt(before, oldKey);
      const pair = {
        oldValue: before[oldKey],
        value,
        written,
        isCertain: parent.isCertain && isCertain(position),
        parent,
        key,
      };
      if (unmoved.has(origin)) {
        staying.set(oldKey, { pair, before: waiting });
        waiting = [];
      } else {
        moved.add(oldKey);
        waiting.push(this.#movedEntry(pair, key));
      }
    }
    // In `{ wrapped: old }`, the comments of the old children are written again with the old value.
    if (newKeys.some((key) => known.of(after[key]) === before)) for (const key of oldKeys) moved.add(key);
    return { staying, moved, additions: waiting };
  }

  /** A child that moves takes its own text along, and so its long numbers and its comments. */
  #movedEntry(pair: Pair, key: Key): Entry {
    const { old } = this.context;
    const written = pair.written();
    const name = old.text.slice(written.nameStart, written.start);
    return { key, name, value: this.#movedValue(pair, written), comments: old.commentsOf(written) };
  }

  /** One that comes from another container brings the comments on its line, which a removal there takes away. */
  #addedEntry(parent: Pair, key: Key): Entry {
    const { old, origins } = this.context;
    const value = (parent.value as Members)[key];
    const origin = origins.of(value);
    const written = origin && old.writtenAs(origin);
    const isSecondUse = typeof key === 'number' && old.containerAt(written?.parent) === parent.oldValue;
    const comments = written && !isSecondUse ? old.commentsOf(written) : undefined;
    const around = typeof key === 'string' ? parent : undefined;
    return {
      key,
      value: this.#newValue(value, parent.value, key, around),
      comments: comments && { ...comments, above: [] },
    };
  }

  /** An old object or array that turns up at another place is written as it was there. */
  #newValue(value: unknown, holder: unknown, key: Key | undefined, around: Pair | undefined): NewValue {
    const { old } = this.context;
    const oldValue = isContainer(value) ? this.context.origins.of(value) : undefined;
    if (!oldValue || openerOf(oldValue) !== openerOf(value)) return this.#serialised(value, holder, key, around);
    const written = old.writtenAs(oldValue);
    return this.#movedValue({ oldValue, value, written: () => written, isCertain: true }, written);
  }

  #serialised(value: unknown, holder: unknown, key: Key | undefined, around: Pair | undefined): NewValue {
    const { run } = this.context;
    const counterpart = around?.isCertain ? around : undefined;
    return new NewValue(
      toJson(value, run, (double, innerHolder = holder, innerKey = key) =>
        this.digits.forNew(double, innerHolder, innerKey, counterpart),
      ),
    );
  }

  #movedValue(pair: Pair, written: WrittenValue): NewValue {
    this.#nestedMoves++;
    const value = this.#editedCopy(pair, written);
    this.#nestedMoves--;
    return value;
  }

  #editedCopy(pair: Pair, written: WrittenValue): NewValue {
    const { old, run } = this.context;
    const own = old.textOf(written);
    run.spendOnText(own.length);
    const isTooDeep = this.#nestedMoves > MAX_NESTED_MOVES && isContainer(pair.value);
    if (isTooDeep) return this.#serialised(pair.value, undefined, undefined, pair);
    const decision = this.decide(pair, own.charAt(0));
    if (decision.value) return decision.value;
    const indent = own.includes('\n') ? old.indentOf(written) : '';
    if (!decision.inside) return NewValue.verbatim(own, indent);
    // An empty container shows no layout for the children that it gets.
    if (!written.children?.length && !own.includes('/'))
      return this.#serialised(pair.value, undefined, undefined, pair);
    // It is edited as a document of its own, so it loses the indent of its place for that time.
    return NewValue.verbatim(
      editWholeText(reindented(own, indent, ''), () => decision, run, this.habits),
      '',
    );
  }
}
