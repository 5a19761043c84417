// Decisions that turn the text of one value into that of another, and write anew only what differs.
import type { Run } from '../../../engine/budget/run.js';
import { isPlain } from '../../../engine/model/built-ins.js';
import { childKeys, isObject, type Key, type Members } from '../../../engine/model/data.js';
import { type ChildText, childTextsAt } from '../child-texts.js';
import { toJson } from '../to-json.js';
import { editWholeText } from '../writing/editor.js';
import { NewValue } from '../writing/new-value.js';
import { originsOf, pairChangedElements, unmovedAmong } from './alignment.js';
import { type Decision, type Entry, type Inside, KEEP, REMOVE } from './decision.js';

/** Each moved value inside a moved value is edited by a call of its own, which takes stack. */
const MAX_NESTED_MOVES = 100;

const openerOf = (value: unknown) =>
  Array.isArray(value)
    ? '['
    : isObject(value) && isPlain(value) && typeof value.toJSON !== 'function'
      ? '{'
      : undefined;

export class Difference {
  /** `source` is the text that the offsets count in. */
  constructor(
    private readonly source: string,
    private readonly run: Run,
    private readonly nestedMoves = 0,
  ) {}

  /** `opener` and `start` are those of the old value in the source. */
  decide(oldValue: unknown, newValue: unknown, opener: string, start: number): Decision {
    this.run.spend(1);
    if (Object.is(oldValue, newValue)) return KEEP;
    if (openerOf(oldValue) !== opener || openerOf(newValue) !== opener)
      return { action: 'replace', value: new NewValue(toJson(newValue, this.run)) };
    return { action: 'keep', inside: this.#inside(oldValue as Members, newValue as Members, start) };
  }

  #inside(oldContainer: Members, newContainer: Members, start: number): Inside {
    const [oldKeys, newKeys] = [childKeys(oldContainer), childKeys(newContainer)];
    this.run.spend(oldKeys.length + newKeys.length);
    const { origins, unmoved } = Array.isArray(oldContainer)
      ? this.#alignElements(oldContainer, newContainer as unknown as unknown[])
      : alignNames(oldKeys, newKeys);
    /** By its old key: what a child that stays becomes, and the new children before it. */
    const staying = new Map<Key, { newValue: unknown; before: Entry[] }>();
    let waiting: Entry[] = [];
    let oldTexts: Map<Key, ChildText> | undefined;
    for (const [position, key] of newKeys.entries()) {
      const origin = origins[position] as number;
      const oldKey = oldKeys[origin];
      const newValue = newContainer[key];
      if (oldKey === undefined) waiting.push({ key, value: new NewValue(toJson(newValue, this.run)) });
      else if (unmoved.has(origin)) {
        staying.set(oldKey, { newValue, before: waiting });
        waiting = [];
      } else {
        oldTexts ??= childTextsAt(this.source, start, this.run);
        waiting.push(this.#moved(key, oldContainer[oldKey], newValue, oldTexts.get(oldKey)));
      }
    }
    return {
      child: (key, opener, childStart) => {
        const stays = staying.get(key);
        if (!stays) return REMOVE;
        const decision = this.decide(oldContainer[key], stays.newValue, opener, childStart);
        // The list is emptied, since a repeated name comes by more than once.
        return stays.before.length ? { ...decision, before: stays.before.splice(0) } : decision;
      },
      additions: () => waiting,
    };
  }

  #alignElements(oldElements: readonly unknown[], newElements: readonly unknown[]) {
    const idsOf = (elements: readonly unknown[]) => Array.from(elements, (element) => toJson(element, this.run, true));
    let origins = originsOf(idsOf(oldElements), idsOf(newElements));
    // As many elements as before, and not the same ones, is what `map` gives.
    if (oldElements.length === newElements.length && origins.includes(-1))
      origins = origins.map((_, position) => position);
    const unmoved = unmovedAmong(origins);
    pairChangedElements(origins, unmoved, oldElements.length);
    return { origins, unmoved };
  }

  /** A child that moves takes its own text along, and so its long numbers and its comments. */
  #moved(key: Key, oldValue: unknown, newValue: unknown, old: ChildText | undefined): Entry {
    const comments = old?.comments ?? '';
    if (old && Object.is(oldValue, newValue)) return { key, value: NewValue.verbatim(old.text), comments };
    const opener = openerOf(oldValue);
    const canBeEdited = opener && opener === openerOf(newValue) && childKeys(oldValue as object).length > 0;
    if (!old || !canBeEdited || this.nestedMoves >= MAX_NESTED_MOVES)
      return { key, value: new NewValue(toJson(newValue, this.run)), comments };
    // It is edited as a document of its own, so it loses the indent of its place for that time.
    const [, indent = ''] = /\n([ \t]*).$/.exec(old.text) ?? [];
    const text = old.text.replaceAll(`\n${indent}`, '\n');
    const difference = new Difference(text, this.run, this.nestedMoves + 1);
    const edited = editWholeText(text, (first) => difference.decide(oldValue, newValue, first, 0), this.run);
    return {
      key,
      value: NewValue.verbatim(edited === text ? old.text : edited.replaceAll('\n', `\n${indent}`)),
      comments,
    };
  }
}

function alignNames(oldNames: readonly Key[], newNames: readonly Key[]) {
  const origins = originsOf(oldNames as string[], newNames as string[]);
  return { origins, unmoved: unmovedAmong(origins) };
}
