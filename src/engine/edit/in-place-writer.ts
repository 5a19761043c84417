// Writes to the data itself, and notes how to take each write back.
import { type Key, type Members, ownsName } from '../model/data.js';
import type { ChangeBranch, Writer } from './apply.js';
import { canShiftElements, removeChildren, renameMember, rewriteMembers, writeChild } from './containers.js';
import { type Change, nameTaken } from './model.js';
import { assertCopyable, editError, pathOf } from './refusals.js';

interface Removal {
  readonly keys: Set<Key>;
  readonly change: Change;
}

const readOnly = ({ edit, at }: Change) => editError(edit.plan, `${pathOf(at)} is read-only`);

export class InPlaceWriter implements Writer {
  readonly #undo: (() => void)[] = [];
  /** By object and not by branch: an object that is referenced twice is one place, and is edited once. */
  readonly #written = new Map<unknown, Set<Key>>();
  readonly #removals = new Map<object, Removal>();
  readonly #renames = new Map<object, Change>();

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
    const { length } = array;
    if (Object.isExtensible(array) && canShiftElements(array, key as number)) array.splice(key as number, 0, value);
    // Vue's `readonly` ignores a write without a word.
    if (array.length === length) throw readOnly(change);
    this.#undo.push(() => array.splice(key as number, 1));
  }

  remove({ location }: ChangeBranch, key: Key, change: Change): void {
    assertCopyable(change.edit.plan, location);
    const container = location.value as object;
    const removal = this.#removals.get(container) ?? { keys: new Set(), change };
    removal.keys.add(key);
    this.#removals.set(container, removal);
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
    const removals = [...this.#removals];
    for (const [container, { keys, change }] of removals)
      if (!canRemove(container, keys)) throw editError(change.edit.plan, 'the data is frozen, sealed or read-only');
    // What is removed from an object that cannot grow cannot be put back, so those come last.
    removals.sort(([one], [other]) => Number(Object.isExtensible(other)) - Number(Object.isExtensible(one)));
    for (const [container, { keys, change }] of removals) {
      this.#noteContent(container);
      if (!removeChildren(container, keys)) throw readOnly(change);
    }
  }

  rollBack(): void {
    for (const step of this.#undo.reverse()) step();
  }

  #renameNow(object: Members, change: Change): void {
    const names = new Set(Object.keys(object));
    if (!Object.isExtensible(object) || !canRemove(object, names)) throw readOnly(change);
    this.#noteContent(object);
    if (!renameMember(object, change.at.key as string, change.edit.request.newName as string)) throw readOnly(change);
  }

  /** Notes all the children, since putting one back in its position moves the others. */
  #noteContent(container: object): void {
    if (!Array.isArray(container)) {
      const members = Object.entries(container);
      this.#undo.push(() => rewriteMembers(container, members));
      return;
    }
    const elements = container.slice();
    this.#undo.push(() => {
      if (container.length !== elements.length)
        for (const [index, element] of elements.entries()) Reflect.set(container, index, element);
    });
  }
}

function canRemove(container: object, keys: ReadonlySet<Key>): boolean {
  if (!Array.isArray(container))
    return [...keys].every((key) => Object.getOwnPropertyDescriptor(container, key)?.configurable);
  const first = [...keys].reduce<number>((least, index) => Math.min(least, index as number), Infinity);
  return !Object.isSealed(container) && canShiftElements(container, first);
}
