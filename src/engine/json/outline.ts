import type { Key } from '../model/data.js';
import type { Branch } from '../model/location-tree.js';
import { createTextScanner } from './document.js';

/** Where a value is in a text. */
export interface Place<Mark> {
  readonly key: Key | undefined;
  /** Where a member's name starts and ends. For any other value, both are `start`. */
  readonly nameStart: number;
  readonly nameEnd: number;
  readonly start: number;
  end: number;
  readonly branch: Branch<Mark> | undefined;
  /** Every child in the order written, if the branch goes further. */
  readonly children: Place<Mark>[];
}

/** Finds a tree of locations in the text of the value at its root. A name written twice has two places. */
export function outline<Mark>(text: string, root: Branch<Mark>): Place<Mark> {
  const open: Place<Mark>[] = [];
  let last: Place<Mark> | undefined;
  const scanner = createTextScanner({
    begin(key, _, start) {
      const parent = open.at(-1);
      const branch = parent ? parent.branch?.children?.get(key as Key) : root;
      const [nameStart, nameEnd] = typeof key === 'string' ? [scanner.nameStart, scanner.nameEnd] : [start, start];
      const place: Place<Mark> = { key, nameStart, nameEnd, start, end: start, branch, children: [] };
      parent?.children.push(place);
      open.push(place);
      return branch?.children ? 'enter' : 'skip';
    },
    end(offset) {
      last = open.pop() as Place<Mark>;
      last.end = offset;
    },
  });
  scanner.write(text);
  scanner.end();
  return last as Place<Mark>;
}

/** The place of each branch. Of a name written twice the last counts, as it does for `JSON.parse`. */
export function placesOf<Mark>(root: Place<Mark>): Map<Branch<Mark>, Place<Mark>> {
  const places = new Map([[root.branch as Branch<Mark>, root]]);
  for (const { children } of places.values())
    for (const child of children) if (child.branch) places.set(child.branch, child);
  return places;
}
