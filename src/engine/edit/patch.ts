// Describes changes as JSON Patch (RFC 6902), forwards and backwards.
import { Run, spendOnName } from '../budget/run.js';
import { isUnchanged } from '../evaluation/compare.js';
import { child, type Key } from '../model/data.js';
import { pointerToken } from '../model/location.js';
import type { ChangeBranch } from './apply.js';
import { deepCopy } from './containers.js';
import type { ChangeTree } from './find-changes.js';
import type { Change } from './model.js';

/**
 * One operation of a JSON Patch (RFC 6902), as `onPatch` gets it. `path` and `from` are JSON Pointers.
 *
 * @example
 * const undoStack: PatchOperation[][] = [];
 * set(shop, '$.budget', 20, { onPatch: (_, inverse) => undoStack.push(inverse) });
 */
export type PatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; from: string; path: string };

interface Entry {
  readonly branch: ChangeBranch;
  readonly change: Change;
  readonly parentPointer: string;
  readonly pointer: string;
  readonly oldValue: unknown;
}

/** Make it before the changes are applied, and call `operations` before the writer's `finish`. */
export class PatchWriter {
  readonly #entries: Entry[] = [];
  readonly #run: Run;
  readonly #copiesValues: boolean;

  /** The patch needs copies of the values where the data goes on changing, as in an edit in place. */
  constructor(tree: ChangeTree, run: Run, copiesValues: boolean) {
    this.#copiesValues = copiesValues;
    // Two values that both refer back to an ancestor can still be equal.
    this.#run = new Run(undefined, { limits: run.settings.limits, onCycle: 'skip', isLeaf: undefined });
    const copies = new Map<unknown, object>();
    const pending: [ChangeBranch, string][] = tree.root ? [[tree.root, '']] : [];
    for (const [branch, parentPointer] of pending) {
      spendOnName(branch.key, run);
      const pointer = branch.parent ? parentPointer + pointerToken(branch.key as Key) : '';
      const change = branch.mark;
      const losesOldValue = change?.action === 'replace' || change?.action === 'remove';
      const { value } = branch.location;
      if (change)
        this.#entries.push({
          branch,
          change,
          parentPointer,
          pointer,
          oldValue: copiesValues && losesOldValue ? deepCopy(value, copies) : value,
        });
      // What happens inside a value that goes is not part of the patch.
      if (!losesOldValue) for (const inner of branch.children ?? []) pending.push([inner, pointer]);
    }
    // Each pointer is one into the old document, so an operation must come before those that would move its place.
    const removedIndex = ({ change: { action, at } }: Entry) =>
      action === 'remove' && typeof at.key === 'number' ? at.key : -1;
    this.#entries.sort((a, b) => b.branch.depth - a.branch.depth || removedIndex(b) - removedIndex(a));
  }

  operations(newRoot: unknown): [patch: PatchOperation[], inverse: PatchOperation[]] {
    const copies = new Map<unknown, object>();
    const pairs = this.#entries.flatMap((entry) => {
      const { parent, key } = entry.branch;
      const value = parent ? child(parent.copy ?? parent.location.value, key as Key) : newRoot;
      const pair = this.#pairFor(entry, () => (this.#copiesValues ? deepCopy(value, copies) : value));
      return pair ? [pair] : [];
    });
    return [pairs.map(([forwards]) => forwards), pairs.map(([, backwards]) => backwards).reverse()];
  }

  #pairFor(
    { change, parentPointer, pointer: path, oldValue }: Entry,
    newValue: () => unknown,
  ): [PatchOperation, PatchOperation] | undefined {
    switch (change.action) {
      case 'add':
        return [
          { op: 'add', path, value: newValue() },
          { op: 'remove', path },
        ];
      case 'remove':
        return [
          { op: 'remove', path },
          { op: 'add', path, value: oldValue },
        ];
      case 'rename': {
        const to = parentPointer + pointerToken(change.edit.request.newName as string);
        return [
          { op: 'move', from: path, path: to },
          { op: 'move', from: to, path },
        ];
      }
      case 'replace': {
        const value = newValue();
        if (Object.is(value, oldValue) || isUnchanged(value, oldValue, this.#run)) return undefined;
        // JSON writes a gap in an array as `null`.
        return [
          { op: 'replace', path, value },
          { op: 'replace', path, value: oldValue ?? null },
        ];
      }
    }
  }
}
