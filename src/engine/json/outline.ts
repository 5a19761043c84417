import type { Key } from '../model/data.js';
import type { Location } from '../model/location.js';
import { type Branch, LocationTree } from '../model/location-tree.js';
import { createTextScanner } from './document.js';

/** Where a value is in a text. */
export interface Span {
  readonly start: number;
  end: number;
}

/**
 * Finds a tree of locations in the text of the value at its root. Of a name written twice the last counts, as it does
 * for `JSON.parse`.
 */
export function outline<Mark>(text: string, root: Branch<Mark>): Map<Branch<Mark>, Span> {
  const spans = new Map<Branch<Mark>, Span>();
  const open: (Branch<Mark> | undefined)[] = [];
  const scanner = createTextScanner({
    begin(key, _, start) {
      const branch = open.length ? open.at(-1)?.children?.get(key as Key) : root;
      open.push(branch);
      if (branch) spans.set(branch, { start, end: start });
      return branch?.children ? 'enter' : 'skip';
    },
    end(offset) {
      const branch = open.pop();
      if (branch) (spans.get(branch) as Span).end = offset;
    },
  });
  scanner.write(text);
  scanner.end();
  return spans;
}

/** Each location as it is written in the text of the value at its root, and where that starts. */
export function excerptsOf(text: string, locations: readonly Location[]): { start: number; text: string }[] {
  const tree = new LocationTree();
  const branches = locations.map((location) => tree.branchAt(location));
  const spans = tree.root && outline(text, tree.root);
  return locations.map(({ derived, value }, position) => {
    let branch = branches[position];
    // What a dialect computes, such as a length, stands where its parent does.
    while (branch && !spans?.has(branch)) branch = branch.parent;
    const { start = 0, end } = (branch && spans?.get(branch)) ?? {};
    return { start, text: derived ? JSON.stringify(value) : text.slice(start, end) };
  });
}
