// Writes to the data itself, and notes how to take each write back.
import { type Key, type Members, ownsName } from '../model/data.js';
import type { ChangeBranch, ChangeWriter } from './apply.js';
import { canShiftElement, firstIndexOf, removeChildren, writeChild } from './containers.js';
import { type Change, nameTaken } from './model.js';
import {
  exchangeMembers,
  type HeldMember,
  holdProperty,
  membersToRename,
  namesOf,
  putMember,
  restoreOrder,
} from './moving-members.js';
import { assertCopyable, editError, pathOf } from './refusals.js';

interface Removal {
  readonly container: Members;
  readonly keys: Set<Key>;
  /** For an object, what it takes to put them back. */
  readonly members: HeldMember[];
  readonly change: Change;
}

const readOnly = ({ edit, at }: Change) => editError(edit.plan, `${pathOf(at)} is read-only`);

/**
 * To put a removed member back in its position, the object's names have to be listed beforehand. That would make each
 * removal from a large map cost the whole map. Only listing tells an object's size, so the large ones are remembered.
 */
const largeObjects = /* @__PURE__ */ new WeakSet<object>();
const MAX_ORDERED_MEMBERS = 1000;

export class InPlaceWriter implements ChangeWriter {
  readonly #undo: (() => void)[] = [];
  /** By object and not by branch: an object that is referenced twice is one place, and is edited once. */
  readonly #written = new Map<unknown, Set<Key>>();
  readonly #removals = new Map<object, Removal>();
  readonly #renames = new Map<object, Change>();
  readonly #mayFailLater: boolean;

  /** `mayFailLater` says that `rollBack` may be called even after `finish` has succeeded. */
  constructor(mayFailLater: boolean) {
    this.#mayFailLater = mayFailLater;
  }

  isFirstWrite({ location }: ChangeBranch, key: Key): boolean {
    const keys = this.#written.get(location.value) ?? new Set();
    if (keys.has(key)) return false;
    this.#written.set(location.value, keys.add(key));
    return true;
  }

  replace({ location }: ChangeBranch, key: Key, value: unknown, change: Change): void {
    const container = location.value as Members;
    const existed = ownsName.call(container, key);
    const old = existed ? container[key] : undefined;
    if (!writeChild(container, key, value)) throw readOnly(change);
    this.#undo.push(() => (existed ? Reflect.set(container, key, old) : Reflect.deleteProperty(container, key)));
  }

  add(branch: ChangeBranch, key: Key, value: unknown, change: Change): void {
    const array = branch.location.value;
    if (!Array.isArray(array)) {
      this.replace(branch, key, value, change);
      return;
    }
    const index = key as number;
    if (!Object.isExtensible(array) || !canShiftElement(array, index)) throw readOnly(change);
    const { length } = array;
    this.#shiftElements(array, index, change, () => {
      array.splice(index, 0, value);
      // Vue's `readonly` ignores a write without a word.
      return array.length > length;
    });
  }

  remove({ location }: ChangeBranch, key: Key, change: Change): void {
    assertCopyable(change.edit.plan, location);
    const container = location.value as Members;
    const removal: Removal = this.#removals.get(container) ?? { container, keys: new Set(), members: [], change };
    this.#removals.set(container, removal);
    if (removal.keys.has(key)) return;
    removal.keys.add(key);
    if (typeof key === 'string') removal.members.push(holdProperty(container, key));
  }

  rename({ location }: ChangeBranch, key: Key, change: Change): void {
    assertCopyable(change.edit.plan, location);
    const container = location.value as object;
    const other = this.#renames.get(container);
    if (other && other.at.key !== key) throw nameTaken(change.edit, location);
    this.#renames.set(container, change);
  }

  finish(): void {
    for (const [container, change] of this.#renames) this.#renameNow(container as Members, change);
    const removals = [...this.#removals.values()];
    for (const removal of removals)
      if (!canRemove(removal)) throw editError(removal.change.edit.plan, 'the data is frozen, sealed or read-only');
    // What is removed from a container that cannot grow cannot be put back, so those come last.
    const canGrow = ({ container }: Removal) => Object.isExtensible(container);
    const isReversible = removals.every(canGrow);
    if (!isReversible) removals.sort((one, other) => Number(canGrow(other)) - Number(canGrow(one)));
    for (const removal of removals) {
      const { container, keys, change } = removal;
      if (!Array.isArray(container)) this.#removeMembers(removal, removal === removals.at(-1));
      else this.#shiftElements(container, firstIndexOf(keys), change, () => removeChildren(container, keys));
    }
    // Half an edit would be worse than the whole.
    if (!isReversible) this.#undo.length = 0;
  }

  rollBack(): void {
    for (const step of this.#undo.reverse()) step();
  }

  #renameNow(object: Members, change: Change): void {
    const [from, to] = [change.at.key as string, change.edit.request.newName as string];
    const [before, after] = membersToRename(object, from, to, holdProperty);
    const names = namesOf(before);
    if (!Object.isExtensible(object) || !before.every(isConfigurable)) throw readOnly(change);
    this.#undo.push(() =>
      exchangeMembers(
        object,
        [to, ...names].filter((name) => ownsName.call(object, name)),
        before,
      ),
    );
    if (!exchangeMembers(object, names, after)) throw readOnly(change);
  }

  #removeMembers({ container: object, keys, members, change }: Removal, isLastObject: boolean): void {
    const isLastChanceToFail = isLastObject && keys.size === 1 && !this.#mayFailLater;
    const names = isLastChanceToFail || largeObjects.has(object) ? undefined : Object.keys(object);
    if (names && names.length > MAX_ORDERED_MEMBERS) largeObjects.add(object);
    this.#undo.push(() => {
      for (const member of members) if (!ownsName.call(object, member.name)) putMember(object, member);
      if (names) restoreOrder(object, names);
    });
    if (!removeChildren(object, keys)) throw readOnly(change);
  }

  /** Runs a write that moves the elements from an index on, and gives false if the array ignores it. */
  #shiftElements(array: unknown[], from: number, change: Change, write: () => boolean): void {
    const elements = array.slice(from);
    this.#undo.push(() => {
      for (const [offset, element] of elements.entries())
        if (!Object.is(array[from + offset], element)) Reflect.set(array, from + offset, element);
      Reflect.set(array, 'length', from + elements.length);
    });
    let isWritten = false;
    try {
      isWritten = write();
    } catch (error) {
      // Asking about every element beforehand would cost far more than moving them.
      if (elements.every((_, offset) => canShiftElement(array, from + offset))) throw error;
    }
    if (!isWritten) throw readOnly(change);
  }
}

const isConfigurable = ({ property }: HeldMember): boolean => !!property?.configurable;

const canRemove = ({ container, keys, members }: Removal): boolean =>
  Array.isArray(container)
    ? !Object.isSealed(container) && canShiftElement(container, firstIndexOf(keys))
    : members.every(isConfigurable);
