// The short cut for `set` and `update` on a copy. It walks the tree of their paths and the data together.
// bench/fast-paths.js shows what it gains, and test/api/edit-model.test.ts ties it to the general way.
import { CHILD_STEPS } from '../budget/costs.js';
import { type Run, spendOnName } from '../budget/run.js';
import { type MakeNode, nodeOf } from '../evaluation/node-maker.js';
import {
  accepts,
  type ChildrenSelector,
  candidateKey,
  candidatesIn,
  candidateValue,
  isKey,
} from '../evaluation/selectors.js';
import { absoluteKey, child, type Key, type Members } from '../model/data.js';
import type { Location } from '../model/location.js';
import type { ValueFor } from './apply.js';
import { writeToCopy } from './containers.js';
import type { ChangeFinder } from './find-changes.js';
import { guardOf } from './guard.js';
import { changeWhereMissing, type Edit } from './model.js';
import { type Fork, joinTexts, type PathText, type PathTree, ROOT_TEXT, textOfKey } from './path-tree.js';
import { assertNotHidden, checkedCopy } from './refusals.js';

/** A location that the walk has reached by a fork. It gets a copy when something below it changes. */
class Place implements Location {
  copy: Members | undefined = undefined;

  constructor(
    readonly value: unknown,
    readonly parent: Place | undefined,
    readonly key: Key | undefined,
    readonly fork: Fork | undefined,
  ) {}
}

/** Makes the node of a place, from the text that its forks have ready. */
export const nodeOfPlace: MakeNode = (location, value, run) => {
  let depth = 0;
  for (let at = location; at.parent; at = at.parent) depth++;
  const keys = new Array<Key>(depth);
  for (let at = location; at.parent; at = at.parent) keys[--depth] = at.key as Key;
  return nodeOf(location, value, textOf(location as Place, run), keys);
};

function textOf({ parent, key, fork }: Place, run: Run): PathText {
  if (!parent) return ROOT_TEXT;
  if (fork?.wholeText) return fork.wholeText;
  // The name is written twice: in the path and in the pointer.
  if (!fork?.ownText) spendOnName(key, run, 2);
  return joinTexts(textOf(parent, run), fork?.ownText ?? textOfKey(key as Key));
}

/** Does what `perform` does. `given` is the value of `set`, or the callback of `update`. */
export type Performer = (edit: DirectEdit, given: unknown) => unknown;

export class DirectEdit {
  /** The places that each path writes at, if they have to wait for their turn. Otherwise each is written when found. */
  #waiting: Place[][] | undefined;
  /** Where the walk can reach a container twice, this tells its copy from the original. */
  readonly #copies: Set<unknown> | undefined;
  readonly isSet: boolean;
  readonly #valueFor: ValueFor;

  constructor(
    readonly tree: PathTree,
    readonly edits: readonly Edit[],
    valueFor: ValueFor,
    readonly finder: ChangeFinder,
  ) {
    this.#valueFor = valueFor;
    // This walk asks about missing keys by itself, so one guard serves all the paths.
    finder.run.guard = guardOf((edits[0] as Edit).plan);
    this.isSet = edits[0]?.request.kind === 'set';
    this.#copies = tree.hasOverlap ? new Set() : undefined;
  }

  /** Gives the new document. */
  perform(): unknown {
    // No callback may run before all the matches are found, and new members come in the order of their paths.
    if (!this.isSet || this.tree.hasOverlap) this.#waiting = this.edits.map(() => []);
    const root = new Place(this.finder.run.root, undefined, undefined, undefined);
    this.#followAll(this.tree.first, root, 0);
    if (this.#waiting)
      for (const path of this.tree.deepestFirst)
        for (const place of this.#waiting[path] as Place[]) this.#write(path, place);
    return root.copy ?? root.value;
  }

  #followAll(forks: readonly Fork[], parent: Place, depth: number): void {
    const { run } = this.finder;
    for (let position = 0; position < forks.length; position++) {
      const fork = forks[position] as Fork;
      const { selector } = fork;
      if (!isKey(selector)) {
        this.#followChildren(fork, selector, parent, depth);
        continue;
      }
      // As in the general way, the last key of `set` is paid for by the match before it.
      if (fork.next.length || !this.isSet) run.spend(CHILD_STEPS);
      const value = child(parent.value, selector);
      if (value === undefined) this.miss(fork, parent, depth);
      else this.#arrive(fork, new Place(value, parent, absoluteKey(parent.value, selector), fork), depth);
    }
  }

  #followChildren(fork: Fork, selector: ChildrenSelector, parent: Place, depth: number): void {
    const { run } = this.finder;
    const candidates = candidatesIn(parent.value, selector, run);
    run.spend(candidates.count * selector.stepsPerChild);
    for (let position = 0; position < candidates.count; position++) {
      const value = candidateValue(parent.value, candidates, position);
      if (accepts(selector, value, run))
        this.#arrive(fork, new Place(value, parent, candidateKey(candidates, position), fork), depth);
    }
  }

  #arrive({ paths, next }: Fork, place: Place, depth: number): void {
    if (next.length) this.#followAll(next, place, depth + 1);
    else this.#take(paths[0] as number, place);
  }

  /** Asks the edit model about a key that `parent` lacks. */
  miss(fork: Fork, parent: Place, depth: number): void {
    for (const path of fork.paths) {
      const edit = this.edits[path] as Edit;
      if (depth < edit.leadLength) {
        assertNotHidden(edit.plan, parent, fork.selector as Key);
        continue;
      }
      const change = changeWhereMissing(edit, parent, depth - edit.leadLength);
      if (change) this.#take(path, new Place(undefined, parent, change.at.key, fork));
    }
  }

  #take(path: number, place: Place): void {
    this.finder.countChange();
    if (this.#waiting) this.#waiting[path]?.push(place);
    else this.#write(path, place);
  }

  #write(path: number, place: Place): void {
    const edit = this.edits[path] as Edit;
    const value = this.#valueFor(place.value, place, edit);
    if (!Object.is(value, place.value)) writeAt(place, this.#copyOf(place.parent as Place, edit), value);
  }

  /** The copy is made on first use, along with those of its ancestors, and put into its parent's. */
  #copyOf(place: Place, edit: Edit): Members {
    if (place.copy) return place.copy;
    const parentCopy = place.parent && this.#copyOf(place.parent, edit);
    const held = this.#copies && parentCopy?.[place.key as Key];
    if (this.#copies?.has(held)) place.copy = held as Members;
    else {
      place.copy = checkedCopy(edit.plan, place) as Members;
      this.#copies?.add(place.copy);
      if (parentCopy) writeAt(place, parentCopy, place.copy);
    }
    return place.copy;
  }
}

export function writeAt({ key, value: old }: Place, parentCopy: Members, value: unknown): void {
  // The walk has seen that the parent owns this key, so it need not ask again.
  if (old !== undefined && key !== '__proto__') parentCopy[key as Key] = value;
  else writeToCopy(parentCopy, key as Key, value);
}
