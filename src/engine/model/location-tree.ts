import type { Key } from './data.js';
import type { Location } from './location.js';

export interface Branch<Mark> {
  readonly location: Location;
  readonly parent: Branch<Mark> | undefined;
  readonly depth: number;
  children: Map<Key, Branch<Mark>> | undefined;
  mark: Mark | undefined;
}

/** Merges locations in one document, so that each place has one branch however often it was matched. */
export class LocationTree<Mark> {
  /** The branches by depth, each level in the order of arrival. */
  readonly levels: Branch<Mark>[][] = [];
  private readonly known = new Map<Location, Branch<Mark>>();

  get root(): Branch<Mark> | undefined {
    return this.levels[0]?.[0];
  }

  branchAt(location: Location): Branch<Mark> {
    const unknown: Location[] = [];
    let parent: Branch<Mark> | undefined;
    for (let at = location.parent; at && !parent; at = at.parent) {
      parent = this.known.get(at);
      if (!parent) unknown.push(at);
    }
    for (const at of unknown.reverse()) {
      parent = this.branchBelow(parent, at);
      this.known.set(at, parent);
    }
    return this.branchBelow(parent, location);
  }

  *deepestFirst(): Generator<Branch<Mark>> {
    for (let depth = this.levels.length; depth--; ) yield* this.levels[depth] ?? [];
  }

  private branchBelow(parent: Branch<Mark> | undefined, location: Location): Branch<Mark> {
    const existing = parent ? parent.children?.get(location.key as Key) : this.root;
    if (existing) return existing;
    const depth = parent ? parent.depth + 1 : 0;
    const branch: Branch<Mark> = { location, parent, depth, children: undefined, mark: undefined };
    if (parent) {
      parent.children ??= new Map();
      parent.children.set(location.key as Key, branch);
    }
    this.levels[depth] ??= [];
    this.levels[depth].push(branch);
    return branch;
  }
}
