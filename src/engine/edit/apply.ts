// Carries out changes on values. The two writers differ in whether they change copies or the data itself.
import type { Key } from '../model/data.js';
import type { Location } from '../model/location.js';
import type { Branch } from '../model/location-tree.js';
import type { ChangeTree } from './find-changes.js';
import type { Change, Edit } from './model.js';
import { withNewParents } from './new-parents.js';

export type ChangeBranch = Branch<Change>;

/** The value that an edit writes at a place, given the value there once the changes inside it are made. */
export type ValueFor = (current: unknown, at: Location, edit: Edit) => unknown;

/** Each method takes the branch of a container, and the change that asks for the write. */
export interface ChangeWriter {
  /** False if this child has been written already by another way to it, which can happen only in place. */
  isFirstWrite(container: ChangeBranch, key: Key): boolean;
  replace(container: ChangeBranch, key: Key, value: unknown, change: Change): void;
  add(container: ChangeBranch, key: Key, value: unknown, change: Change): void;
  /** These two wait for `finish`, since they change the keys that other changes go by. */
  remove(container: ChangeBranch, key: Key, change: Change): void;
  rename(container: ChangeBranch, key: Key, change: Change): void;
  finish(): void;
}

/** Makes the changes, deepest first, and gives the new document. The caller then calls the writer's `finish`. */
export function applyChanges(tree: ChangeTree, writer: ChangeWriter, valueFor: ValueFor): unknown {
  const newValue = (current: unknown, { parents, at, edit }: Change) =>
    withNewParents(parents, valueFor(current, at, edit));
  for (const branch of tree.deepestFirst()) {
    const { parent, mark: change } = branch;
    const current = branch.copy ?? branch.location.value;
    if (!parent) return change ? newValue(current, change) : current;
    if (!change) continue;
    const key = branch.key as Key;
    switch (change.action) {
      case 'remove':
        writer.remove(parent, key, change);
        break;
      case 'rename':
        writer.rename(parent, key, change);
        break;
      case 'add':
        if (writer.isFirstWrite(parent, key)) writer.add(parent, key, newValue(undefined, change), change);
        break;
      case 'replace': {
        if (!writer.isFirstWrite(parent, key)) break;
        const value = newValue(current, change);
        if (!Object.is(value, current)) writer.replace(parent, key, value, change);
        break;
      }
      default:
        change.action satisfies never;
    }
  }
  return undefined;
}
