// What each selector selects, and what that costs. The collector, the walker and the automaton all ask this module,
// and know only its three forms: one key, some of the children, or a dialect's own code.
import { CHILD_STEPS } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { isContainer, type Key, type Members, type OnMiss, trackMiss } from '../model/data.js';
import { type Cursor, childLocation, DataLocation, type Location } from '../model/location.js';
import { countsFromEnd, type IndexRange, isInRange, sliceRange } from '../model/slice.js';
import type { ExtensionSelector, Segment, Selector } from '../syntax/ast.js';
import { type CompileContext, compileTest, stepsOf, type Test } from './filter.js';
import { hasChildren } from './leaves.js';

/** Every child, or the elements in a range, or the children that pass a test. None has both a range and a test. */
export interface ChildrenSelector {
  readonly kind: 'children';
  readonly rangeIn: ((length: number) => IndexRange) | undefined;
  /** Whether the range depends on the array's length, which a stream learns only at its end. */
  readonly needsLength: boolean;
  readonly test: Test | undefined;
  readonly stepsPerChild: number;
}

export type CompiledSelector = Key | ChildrenSelector | ExtensionSelector;

export interface CompiledSegment {
  readonly kind: Segment['kind'];
  readonly selectors: readonly CompiledSelector[];
  /** What applying it to one value costs, apart from the children that it looks at. */
  readonly steps: number;
  readonly onMiss: OnMiss;
}

/** All are made here, so that they have one shape, which V8 reads fastest. */
export const childrenSelector = (parts: Partial<Omit<ChildrenSelector, 'kind'>>): ChildrenSelector => ({
  kind: 'children',
  rangeIn: parts.rangeIn,
  needsLength: parts.needsLength ?? false,
  test: parts.test,
  stepsPerChild: parts.stepsPerChild ?? CHILD_STEPS,
});

export const EVERY_CHILD: ChildrenSelector = childrenSelector({});

/** The children that `..` may go into. */
export const CHILD_CONTAINERS: ChildrenSelector = childrenSelector({ test: isContainer });

function compileSelector(selector: Selector, context: CompileContext): CompiledSelector {
  switch (selector.kind) {
    case 'name':
      return selector.name;
    case 'index':
      return selector.index;
    case 'wildcard':
      return EVERY_CHILD;
    case 'slice':
      return childrenSelector({
        rangeIn: (length) => sliceRange(selector, length),
        needsLength: countsFromEnd(selector),
      });
    case 'filter':
      return childrenSelector({
        test: compileTest(selector.condition, context),
        stepsPerChild: CHILD_STEPS + stepsOf(selector.condition),
      });
    case 'extension':
      return selector;
  }
}

/** `..` tries its names and its filters on every object, so it passes over a getter such as the `size` of a `Map`. */
export const contextIn = (kind: Segment['kind'], context: CompileContext): CompileContext =>
  kind === 'child' ? context : Object.create(context, { onMiss: { value: trackMiss } });

export function compileSegment({ kind, selectors }: Segment, outer: CompileContext): CompiledSegment {
  const context = contextIn(kind, outer);
  const compiled = selectors.map((selector) => compileSelector(selector, context));
  const [first] = compiled;
  // A lone wildcard, slice or filter pays for each child instead.
  const paysByChild = compiled.length === 1 && typeof first === 'object' && first.kind === 'children';
  return { kind, selectors: compiled, steps: paysByChild ? 0 : compiled.length * CHILD_STEPS, onMiss: context.onMiss };
}

export const isKey = (selector: CompiledSelector | undefined): selector is Key =>
  typeof selector === 'string' || typeof selector === 'number';

/** Whether a child's key is too little to tell if it is selected. */
export const needsValue = (selector: CompiledSelector): boolean =>
  isKey(selector)
    ? typeof selector === 'number' && selector < 0
    : selector.kind === 'extension' || selector.needsLength || !!selector.test;

/** The children that a selector looks at: an array's elements in the range, or the members in `names`. */
interface Candidates extends IndexRange {
  readonly names: readonly string[] | undefined;
}

const NO_CANDIDATES: Candidates = { names: undefined, first: 0, count: 0, step: 1 };

export function candidatesIn(value: unknown, { rangeIn }: ChildrenSelector, run: Run): Candidates {
  if (Array.isArray(value)) {
    if (!rangeIn) return { names: undefined, first: 0, count: value.length, step: 1 };
    const { first, count, step } = rangeIn(value.length);
    return { names: undefined, first, count, step };
  }
  if (rangeIn || !hasChildren(value, run)) return NO_CANDIDATES;
  // On large objects, listing the names and reading each is faster than `Object.values`.
  const names = Object.keys(value);
  run.spend(names.length);
  return { names, first: 0, count: names.length, step: 1 };
}

export const candidateKey = ({ names, first, step }: Candidates, position: number): Key =>
  names ? (names[position] as string) : first + position * step;

// Two reads, since one that met both names and indices would be slow for both.
export const candidateValue = (container: unknown, { names, first, step }: Candidates, position: number): unknown =>
  names ? (container as Members)[names[position] as string] : (container as Members)[first + position * step];

/** Whether a child is a candidate, for a caller that meets the children one by one. `length` may be `Infinity` unless it is needed. */
export const isCandidate = ({ rangeIn }: ChildrenSelector, key: Key, length: number): boolean =>
  !rangeIn || (typeof key === 'number' && isInRange(rangeIn(length), key));

/** Whether the selector takes a candidate. One that is `undefined` is absent. */
export const accepts = ({ test }: ChildrenSelector, candidate: unknown, run: Run): boolean =>
  candidate !== undefined && (!test || test(candidate, run));

/** The child that a name or an index selects. */
export function selectKey(parent: Location, key: Key, { onMiss }: CompiledSegment, run: Run): Location | undefined {
  // A guard refuses more than a read does, and with an error of its own.
  const guard = onMiss === trackMiss ? undefined : run.guard;
  const found = childLocation(parent, key, guard ? trackMiss : onMiss);
  if (!found) guard?.onMissingKey(parent, key);
  return found;
}

/** The selected children of a location, one at a time. */
export function selectChildren(parent: Location, selector: ChildrenSelector, run: Run): Cursor {
  const candidates = candidatesIn(parent.value, selector, run);
  let position = 0;
  return () => {
    while (position < candidates.count) {
      const current = position++;
      const value = candidateValue(parent.value, candidates, current);
      run.spend(selector.stepsPerChild);
      if (accepts(selector, value, run)) return new DataLocation(value, parent, candidateKey(candidates, current));
    }
    return undefined;
  };
}
