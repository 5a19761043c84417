// Whether replacing what one path selects can change what another selects. A write changes the values above and below
// its place, and no others. So the two paths are followed side by side, until one ends or they surely part.
import { countsFromEnd } from '../engine/model/slice.js';
import type { Expression, Query, Segment, Selector } from '../engine/syntax/ast.js';
import { subexpressions } from '../engine/syntax/nodes.js';

export const mayOverlap = (one: Query, other: Query): boolean =>
  mayChange(one.segments, other) || mayChange(other.segments, one);

/** Each selector is set against each of the other path's, so a longer list is taken to overlap. */
const MAX_SELECTORS = 100;

/** `itemDepth` is the number of written segments that may lead to `@`. It is `undefined` if they have parted from it. */
function mayChange(written: readonly Segment[], read: Expression, itemDepth?: number): boolean {
  if (read.kind !== 'query') return subexpressions(read).some((inner) => mayChange(written, inner, itemDepth));
  let depth = read.root === '$' ? 0 : itemDepth;
  for (const { kind, selectors } of read.segments) {
    if (depth !== undefined) {
      const beside = written[depth];
      // Any new value may hold a match of `..`.
      if (beside?.kind !== 'child' || kind !== 'child') return true;
      if (beside.selectors.length > MAX_SELECTORS) return true;
      // With `createParents` a write may add an element, which moves what is counted from the end.
      if (selectors.some(countsBackwards) && beside.selectors.some((one) => one.kind === 'index' && one.index >= 0))
        return true;
      const mayMeet = selectors.some((one) => beside.selectors.some((other) => mayShareChild(one, other)));
      depth = mayMeet ? depth + 1 : undefined;
    }
    for (const selector of selectors) {
      // A dialect's selector may go up, or read anything.
      if (selector.kind === 'extension') return true;
      if (selector.kind === 'filter' && mayChange(written, selector.condition, depth)) return true;
    }
  }
  return depth !== undefined;
}

const countsBackwards = (selector: Selector): boolean =>
  selector.kind === 'index' ? selector.index < 0 : selector.kind === 'slice' && countsFromEnd(selector);

const selectsElements = ({ kind }: Selector): boolean => kind === 'index' || kind === 'slice';

function mayShareChild(one: Selector, other: Selector): boolean {
  if (one.kind === 'name') return other.kind === 'name' ? one.name === other.name : !selectsElements(other);
  if (other.kind === 'name') return !selectsElements(one);
  // An index from the end may be any index from the start.
  return (
    one.kind !== 'index' || other.kind !== 'index' || one.index === other.index || one.index < 0 !== other.index < 0
  );
}
