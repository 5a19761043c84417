import type { Key } from './data.js';
import type { Location } from './location.js';

/** Up to this many children, or this many levels, going through a list is faster than a `Map`. */
const FEW = 8;

/** One place in a document. `mark` is for whatever the tree's user wants to note there. */
export class Branch<Mark> {
  readonly depth: number;
  readonly key: Key | undefined;
  /** In the order of their arrival. */
  children: Branch<Mark>[] | undefined;
  mark: Mark | undefined;
  /** The copy of this container that an edit writes to. */
  copy: object | undefined;
  #childByKey: Map<Key | undefined, Branch<Mark>> | undefined;
  #highestIndex = -1;

  constructor(
    readonly location: Location,
    readonly parent: Branch<Mark> | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.key = location.key;
    this.children = undefined;
    this.mark = undefined;
    this.copy = undefined;
  }

  child(key: Key | undefined): Branch<Mark> | undefined {
    const { children } = this;
    // Elements mostly arrive in order, and then need no search.
    if (!children || (typeof key === 'number' && key > this.#highestIndex)) return undefined;
    if (children.length <= FEW) {
      for (let i = 0; i < children.length; i++) if (children[i]?.key === key) return children[i];
      return undefined;
    }
    this.#childByKey ??= new Map(children.map((child) => [child.key, child]));
    return this.#childByKey.get(key);
  }

  addChild(location: Location): Branch<Mark> {
    const child = new Branch(location, this);
    if (this.children) this.children.push(child);
    else this.children = [child];
    if (typeof child.key === 'number' && child.key > this.#highestIndex) this.#highestIndex = child.key;
    this.#childByKey?.set(child.key, child);
    return child;
  }
}

/** Merges locations in one document, so that each place has one branch however often it was matched. */
export class LocationTree<Mark> {
  /** The branches by depth, each level in the order of arrival. */
  readonly levels: Branch<Mark>[][] = [];
  /** Remembers deep locations, so that the next match below one does not go all the way up again. */
  #deepBranches: Map<Location, Branch<Mark>> | undefined;

  get root(): Branch<Mark> | undefined {
    return this.levels[0]?.[0];
  }

  branchAt(location: Location): Branch<Mark> {
    return this.#branchBelow(location.parent && this.#ancestorBranch(location.parent, FEW), location);
  }

  /** Recursion is the fastest way up, so it is used for the first few levels. */
  #ancestorBranch(location: Location, levelsLeft: number): Branch<Mark> {
    if (!location.parent) return this.#branchBelow(undefined, location);
    if (!levelsLeft) return this.#deepBranch(location);
    return this.#branchBelow(this.#ancestorBranch(location.parent, levelsLeft - 1), location);
  }

  #deepBranch(location: Location): Branch<Mark> {
    this.#deepBranches ??= new Map();
    const unknown: Location[] = [];
    let branch: Branch<Mark> | undefined;
    for (let at: Location | undefined = location; at && !branch; at = at.parent) {
      branch = this.#deepBranches.get(at);
      if (!branch) unknown.push(at);
    }
    for (const at of unknown.reverse()) {
      branch = this.#branchBelow(branch, at);
      this.#deepBranches.set(at, branch);
    }
    return branch as Branch<Mark>;
  }

  deepestFirst(): Branch<Mark>[] {
    const branches: Branch<Mark>[] = [];
    for (let depth = this.levels.length - 1; depth >= 0; depth--)
      for (const branch of this.levels[depth] as Branch<Mark>[]) branches.push(branch);
    return branches;
  }

  #branchBelow(parent: Branch<Mark> | undefined, location: Location): Branch<Mark> {
    const existing = parent ? parent.child(location.key) : this.root;
    if (existing) return existing;
    const branch = parent ? parent.addChild(location) : new Branch<Mark>(location, undefined);
    if (branch.depth < this.levels.length) this.levels[branch.depth]?.push(branch);
    else this.levels.push([branch]);
    return branch;
  }
}
