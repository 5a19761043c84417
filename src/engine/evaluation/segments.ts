import type { Run } from '../budget/run.js';
import { type Cursor, type Location, rootLocation } from '../model/location.js';
import type { Segment, Selector } from '../syntax/ast.js';
import { hasExtension, keyOfSegment } from '../syntax/nodes.js';
import { type Collect, compileCollector } from './collector.js';
import { type CompileContext, compileTest, costOf } from './filter.js';
import type { CompiledSegment, CompiledSelector } from './selectors.js';
import { walk } from './walker.js';

/** The collector takes stack frames for each segment that branches, and filters nest up to 128 deep. */
const MAX_COLLECTOR_BRANCHES = 6;

function compileSelector(selector: Selector, context: CompileContext): CompiledSelector {
  switch (selector.kind) {
    case 'name':
      return selector.name;
    case 'index':
      return selector.index;
    case 'wildcard':
      return { kind: 'children', cost: 1 };
    case 'slice':
      return { kind: 'children', slice: selector, cost: 1 };
    case 'filter':
      return {
        kind: 'children',
        test: compileTest(selector.condition, context),
        cost: 1 + costOf(selector.condition),
      };
    default:
      return selector;
  }
}

/** Whether segments can be evaluated by nested loops that know values but no locations. */
export const suitsNestedLoops = (segments: readonly Segment[], context: CompileContext): boolean =>
  segments.filter((segment) => keyOfSegment(segment) === undefined).length <= MAX_COLLECTOR_BRANCHES &&
  !hasExtension(segments) &&
  (context.onCycle === 'throw' || segments.every(({ kind }) => kind === 'child'));

/** Segments with both ways to run them: lazily with locations, or at once with values alone. */
export class CompiledSegments {
  readonly segments: readonly CompiledSegment[];
  readonly #collect: Collect | undefined;

  constructor(segments: readonly Segment[], context: CompileContext) {
    this.segments = segments.map(({ kind, selectors }) => ({
      kind,
      selectors: selectors.map((selector) => compileSelector(selector, context)),
    }));
    this.#collect = suitsNestedLoops(segments, context) ? compileCollector(this.segments) : undefined;
  }

  walk(start: Location, run: Run): Cursor {
    return walk(this.segments, start, run);
  }

  first(start: unknown, run: Run): unknown {
    return this.#collect ? this.#collect(start, run, undefined) : this.walk(rootLocation(start), run)()?.value;
  }

  values(start: unknown, run: Run): unknown[] {
    const values: unknown[] = [];
    if (this.#collect) this.#collect(start, run, values);
    else {
      const next = this.walk(rootLocation(start), run);
      for (let match = next(); match; match = next()) run.hold(values, match.value);
    }
    return values;
  }
}
