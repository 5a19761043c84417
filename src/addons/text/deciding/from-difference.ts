// Decisions that turn the text of one value into that of another, and write anew only what differs.
import type { Run } from '../../../engine/budget/run.js';
import { child, childKeys, isContainer, type Key, type Members } from '../../../engine/model/data.js';
import { openerOf } from '../callback-values.js';
import type { WrittenValue } from '../outline.js';
import { toJson } from '../to-json.js';
import { editWholeText } from '../writing/editor.js';
import type { Habits } from '../writing/habits.js';
import { NewValue, reindented } from '../writing/new-value.js';
import { alignNames } from './alignment.js';
import { type Decision, type Entry, type Inside, KEEP, MOVE, REMOVE } from './decision.js';
import { ElementAligner } from './element-alignment.js';
import type { OldDocument } from './old-document.js';
import type { Origins } from './origins.js';

/** Each moved value inside a moved value is edited by a call of its own, which takes stack. */
const MAX_NESTED_MOVES = 100;

/** What is known about the whole document during one `update`. */
interface UpdateContext {
  readonly old: OldDocument;
  readonly origins: Origins;
  /** Is told of each scalar that is written anew, and throws for one that would lose digits. */
  readonly assertExact: (value: unknown) => undefined;
  readonly habits: () => Habits;
  readonly run: Run;
  /** Each copy of a repeated name asks about the same old container, and the work should be done once. */
  readonly rearrangements: Map<unknown, { value: unknown; result: Rearrangement }>;
}

/** A new value, and the old one that it is taken for. */
interface Pair {
  readonly oldValue: unknown;
  readonly value: unknown;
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
  readonly #context: UpdateContext;
  readonly #nestedMoves: number;

  constructor(context: UpdateContext, nestedMoves = 0) {
    this.#context = context;
    this.#nestedMoves = nestedMoves;
  }

  /** `opener` is the first character of what is written at the old value's place. */
  decide(pair: Pair, opener: string): Decision {
    const context = this.#context;
    const { oldValue, value } = pair;
    context.run.spend(1);
    if (Object.is(oldValue, value)) return KEEP;
    if (isContainer(oldValue) && openerOf(oldValue) === openerOf(value)) {
      const { origins } = context;
      if (origins.isUntouched(oldValue, value)) return KEEP;
      if ((origins.of(value) ?? oldValue) === oldValue) {
        if (origins.isWrapper(oldValue, value as Members)) return { action: 'replace', value: this.#serialised(value) };
        if (openerOf(value) === opener) return { action: 'keep', inside: this.#inside(pair) };
      }
    }
    return { action: 'replace', value: this.#oldText(value) ?? this.#serialised(value) };
  }

  #inside(pair: Pair): Inside {
    const known = this.#context.rearrangements.get(pair.oldValue);
    const result = known && known.value === pair.value ? known.result : this.#rearrangement(pair);
    this.#context.rearrangements.set(pair.oldValue, { value: pair.value, result });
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
    const { old, origins: known, run } = this.#context;
    const [before, after] = [parent.oldValue as Members, parent.value as Members];
    const [oldKeys, newKeys] = [childKeys(before), childKeys(after)];
    run.spend(oldKeys.length + newKeys.length);
    const { origins, unmoved } =
      Array.isArray(before) && Array.isArray(after)
        ? new ElementAligner(before, after, (value) => known.of(value), run).align()
        : alignNames(oldKeys, newKeys);
    const staying: Rearrangement['staying'] = new Map();
    const moved = new Set<Key>();
    let waiting: Entry[] = [];
    for (const [position, key] of newKeys.entries()) {
      const origin = origins[position] as number;
      const oldKey = oldKeys[origin];
      if (oldKey === undefined) {
        waiting.push(this.#addedEntry(parent, key));
        continue;
      }
      const pair = { oldValue: before[oldKey], value: after[key] };
      if (unmoved.has(origin)) {
        staying.set(oldKey, { pair, before: waiting });
        waiting = [];
      } else {
        // A child that moves takes its own text along, and so its spellings and its comments.
        const written = old.writtenAt(before, oldKey);
        const name = old.text.slice(written.nameStart, written.start);
        waiting.push({ key, name, value: this.#movedValue(pair, written), comments: old.commentsOf(written) });
        moved.add(oldKey);
      }
    }
    return { staying, moved, additions: waiting };
  }

  /** An old child brings the comments on its line, which its removal takes away, unless its old place keeps them. */
  #addedEntry({ oldValue: before, value: after }: Pair, key: Key): Entry {
    const { old, origins } = this.#context;
    const value = child(after, key);
    const origin = origins.of(value);
    const written = origin && old.writtenAs(origin);
    const isSibling = written && written.parent === old.writtenAs(before);
    const keepsPlace = isSibling && (typeof key === 'number' || child(after, written.key as Key) !== undefined);
    const comments = written && !keepsPlace ? old.commentsOf(written) : undefined;
    return {
      key,
      value: this.#oldText(value) ?? this.#serialised(value),
      comments: comments && { ...comments, above: [] },
    };
  }

  /** An old object or array that turns up at another place is written as it was there. */
  #oldText(value: unknown): NewValue | undefined {
    const oldValue = isContainer(value) && this.#context.origins.of(value);
    if (!oldValue || openerOf(oldValue) !== openerOf(value) || this.#nestedMoves > MAX_NESTED_MOVES) return undefined;
    return this.#movedValue({ oldValue, value }, this.#context.old.writtenAs(oldValue));
  }

  #serialised(root: unknown): NewValue {
    const parts: NewValue[] = [];
    const json = toJson(root, this.#context.run, (value) => {
      if (!isContainer(value)) return this.#context.assertExact(value);
      const part = value === root ? undefined : this.#oldText(value);
      if (part) parts.push(part);
      return part?.placeholder;
    });
    return new NewValue(json, parts);
  }

  #movedValue(pair: Pair, written: WrittenValue): NewValue {
    return new Difference(this.#context, this.#nestedMoves + 1).#editedCopy(pair, written);
  }

  #editedCopy(pair: Pair, written: WrittenValue): NewValue {
    const { old, run, habits } = this.#context;
    const own = old.text.slice(written.start, written.end);
    run.spendOnText(own.length);
    if (this.#nestedMoves > MAX_NESTED_MOVES && isContainer(pair.value)) return this.#serialised(pair.value);
    const decision = this.decide(pair, own.charAt(0));
    if (decision.value) return decision.value;
    const indent = own.includes('\n') ? old.indentOf(written) : '';
    if (!decision.inside) return NewValue.verbatim(own, indent);
    // An empty container shows no layout for the children that it gets.
    if (!written.children?.length && !own.includes('/')) return this.#serialised(pair.value);
    // It is edited as a document of its own, so it loses the indent of its place for that time.
    return NewValue.verbatim(
      editWholeText(reindented(own, indent, ''), () => decision, run, habits),
      '',
    );
  }
}
