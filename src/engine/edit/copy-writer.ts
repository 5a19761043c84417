// Writes to copies of the containers that change. Everything else is shared with the old document.
import type { Key, Members } from '../model/data.js';
import type { ChangeBranch, ChangeWriter } from './apply.js';
import { removeChildren, writeToCopy } from './containers.js';
import type { Change } from './model.js';
import { exchangeMembers, holdValue, membersToRename, namesOf } from './moving-members.js';
import { checkedCopy } from './refusals.js';

export class CopyWriter implements ChangeWriter {
  #removals: Map<object, Set<Key>> | undefined;
  #renames: [copy: Members, from: string, to: string][] | undefined;

  isFirstWrite(): boolean {
    return true;
  }

  replace(container: ChangeBranch, key: Key, value: unknown, change: Change): void {
    writeToCopy(copyOf(container, change), key, value);
  }

  add(container: ChangeBranch, key: Key, value: unknown, change: Change): void {
    const copy = copyOf(container, change);
    if (Array.isArray(copy)) copy.splice(key as number, 0, value);
    else writeToCopy(copy, key, value);
  }

  remove(container: ChangeBranch, key: Key, change: Change): void {
    const copy = copyOf(container, change);
    this.#removals ??= new Map();
    const keys = this.#removals.get(copy);
    if (keys) keys.add(key);
    else this.#removals.set(copy, new Set([key]));
  }

  rename(container: ChangeBranch, key: Key, change: Change): void {
    this.#renames ??= [];
    this.#renames.push([copyOf(container, change) as Members, key as string, change.edit.request.newName as string]);
  }

  finish(): void {
    if (this.#removals) for (const [copy, keys] of this.#removals) removeChildren(copy, keys);
    for (const [copy, from, to] of this.#renames ?? []) {
      const [before, after] = membersToRename(copy, from, to, holdValue);
      exchangeMembers(copy, namesOf(before), after);
    }
  }
}

/** The copy of a container. It is made on first use, along with those of its ancestors, and put into its parent's. */
function copyOf(container: ChangeBranch, change: Change): object {
  let inner: ChangeBranch | undefined;
  for (let branch: ChangeBranch | undefined = container; branch; branch = branch.parent) {
    const wasCopied = !!branch.copy;
    branch.copy ??= checkedCopy(change.edit.plan, branch.location);
    if (inner) writeToCopy(branch.copy, inner.key as Key, inner.copy);
    if (wasCopied) break;
    inner = branch;
  }
  return container.copy as object;
}
