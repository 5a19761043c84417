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
      const branch = open.length ? open.at(-1)?.child(key) : root;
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

/** Where each location is in the text of the value at its root. What a dialect computes stands where its parent does. */
export function spansOf(text: string, locations: readonly Location[]): Span[] {
  const tree = new LocationTree();
  const branches = locations.map((location) => tree.branchAt(location));
  if (!tree.root) return [];
  const spans = outline(text, tree.root);
  return branches.map((start) => {
    let branch = start;
    while (branch.parent && !spans.has(branch)) branch = branch.parent;
    return spans.get(branch) as Span;
  });
}

/** Each location as it is written in that text, and where that starts. */
export const excerptsOf = (text: string, locations: readonly Location[]): { start: number; text: string }[] =>
  spansOf(text, locations).map(({ start, end }, position) => {
    const { derived, value } = locations[position] as Location;
    return { start, text: derived ? JSON.stringify(value) : text.slice(start, end) };
  });
