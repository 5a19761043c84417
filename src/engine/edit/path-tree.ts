// Merges the paths of one edit into a tree, so that what they have in common is walked once.
import { isDirect } from '../evaluation/locator.js';
import type { Plan } from '../evaluation/plan.js';
import { type ChildrenSelector, type CompiledSelector, isKey } from '../evaluation/selectors.js';
import type { Key } from '../model/data.js';
import { normalizedSegment, pointerToken } from '../model/location.js';

/** Keys as a Normalized Path writes them, and as a JSON Pointer does. */
export interface PathText {
  readonly path: string;
  readonly pointer: string;
}

export const ROOT_TEXT: PathText = { path: '$', pointer: '' };

export const textOfKey = (key: Key): PathText => ({ path: normalizedSegment(key), pointer: pointerToken(key) });

export const joinTexts = (one: PathText, other: PathText): PathText => ({
  path: one.path + other.path,
  pointer: one.pointer + other.pointer,
});

/** A selector that some of the paths have at the same depth. Where nothing comes next, one path ends. */
export interface Fork {
  readonly selector: Key | ChildrenSelector;
  /** The positions of those paths in the list. */
  readonly paths: number[];
  readonly next: Fork[];
  /** A name or an index from the start is spelt once here, and not for each match. */
  readonly ownText: PathText | undefined;
  /** So is the whole path up to here, if it has nothing else. */
  readonly wholeText: PathText | undefined;
}

export interface PathTree {
  readonly first: readonly Fork[];
  /** The positions of the paths, the longest path first, which is the order that an edit calls back in. */
  readonly deepestFirst: readonly number[];
  /** Whether two forks can lead to one container, as in `$.*.token` and `$.user.password`. */
  readonly hasOverlap: boolean;
}

/** Each path is compared with the others, which is cheap only for so many. */
const MAX_PATHS = 256;

/** There is a tree only if the paths are direct, and no match of one can be, or lie inside, a match of another. */
function pathTreeOf(plans: readonly Plan[]): PathTree | undefined {
  const context = plans[0]?.context;
  if (plans.length > MAX_PATHS || context?.onCycle !== 'throw') return undefined;
  const first: Fork[] = [];
  let hasOverlap = false;
  for (const [position, plan] of plans.entries()) {
    if (plan.context !== context || !isDirect(plan.segments())) return undefined;
    const selectors = plan.segments().map(({ selectors }) => selectors[0] as Fork['selector']);
    if (canMeet(first, selectors, 0)) return undefined;
    let forks = first;
    let text: PathText | undefined = ROOT_TEXT;
    for (const selector of selectors) {
      let fork: Fork | undefined = forks.find((other) => other.selector === selector);
      if (!fork) {
        hasOverlap ||= forks.some((other) => canOverlap(other.selector, selector));
        const ownText = isFixed(selector) ? textOfKey(selector) : undefined;
        fork = { selector, paths: [], next: [], ownText, wholeText: text && ownText && joinTexts(text, ownText) };
        forks.push(fork);
      }
      fork.paths.push(position);
      forks = fork.next;
      text = fork.wholeText;
    }
  }
  const depthOf = (position: number) => (plans[position] as Plan).query.segments.length;
  return {
    first,
    deepestFirst: plans.map((_, position) => position).sort((a, b) => depthOf(b) - depthOf(a)),
    hasOverlap,
  };
}

/** Whether a path can end at, above or below the end of one that is in the tree. A path that ends at the root always can. */
const canMeet = (forks: readonly Fork[], selectors: readonly CompiledSelector[], depth: number): boolean =>
  depth === selectors.length ||
  forks.some(
    ({ selector, next }) =>
      canOverlap(selector, selectors[depth] as CompiledSelector) &&
      (!next.length || canMeet(next, selectors, depth + 1)),
  );

const canOverlap = (one: CompiledSelector, other: CompiledSelector): boolean =>
  one === other || !isFixed(one) || !isFixed(other);

/** An index from the end may stand for any other index. */
const isFixed = (selector: CompiledSelector): selector is Key =>
  typeof selector === 'string' || (isKey(selector) && selector >= 0);

/** By the first plan, which also finds the tree of a list that is written anew for each call. */
const knownTrees = /* @__PURE__ */ new WeakMap<Plan, { plans: readonly Plan[]; tree: PathTree | undefined }>();

export const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one === other || (one.length === other.length && one.every((item, position) => item === other[position]));

/** A logger redacts with the same paths all day, so their tree is kept. */
export function treeFor(plans: readonly Plan[]): PathTree | undefined {
  const [first] = plans;
  if (!first) return undefined;
  const known = knownTrees.get(first);
  if (known && areSame(known.plans, plans)) return known.tree;
  const tree = pathTreeOf(plans);
  knownTrees.set(first, { plans, tree });
  return tree;
}
