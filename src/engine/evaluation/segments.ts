import type { Run } from '../budget/run.js';
import type { OnMiss } from '../model/data.js';
import { type Cursor, type Location, rootLocation } from '../model/location.js';
import type { Segment } from '../syntax/ast.js';
import { hasExtension, keyOfSegment } from '../syntax/nodes.js';
import { type Collect, compileCollector } from './collector.js';
import type { CompileContext } from './filter.js';
import { type CompiledSegment, compileSegment } from './selectors.js';
import { walk } from './walker.js';

/** The collector takes stack frames for each segment that branches, and filters nest up to 128 deep. */
const MAX_COLLECTOR_BRANCHES = 6;

/** Whether segments can be evaluated by nested loops that know values but no locations. */
export const suitsNestedLoops = (segments: readonly Segment[], context: CompileContext): boolean =>
  segments.filter((segment) => keyOfSegment(segment) === undefined).length <= MAX_COLLECTOR_BRANCHES &&
  !hasExtension(segments) &&
  (context.onCycle === 'throw' || segments.every(({ kind }) => kind === 'child'));

/** Segments with both ways to run them: lazily with locations, or at once with values alone. */
export class CompiledSegments {
  readonly segments: readonly CompiledSegment[];
  readonly #suitsCollector: boolean;
  readonly #onMiss: OnMiss;
  #collector: Collect | undefined;

  constructor(segments: readonly Segment[], context: CompileContext) {
    this.segments = segments.map((segment) => compileSegment(segment, context));
    this.#suitsCollector = suitsNestedLoops(segments, context);
    this.#onMiss = context.onMiss;
  }

  walk(start: Location, run: Run): Cursor {
    return walk(this.segments, start, run);
  }

  first(start: unknown, run: Run): unknown {
    return this.#suitsCollector ? this.#collect(start, run, undefined) : this.walk(rootLocation(start), run)()?.value;
  }

  values(start: unknown, run: Run): unknown[] {
    const values: unknown[] = [];
    if (this.#suitsCollector) this.#collect(start, run, values);
    else {
      const next = this.walk(rootLocation(start), run);
      for (let match = next(); match; match = next()) run.addMatch(values, match.value);
    }
    return values;
  }

  #collect(start: unknown, run: Run, matches: unknown[] | undefined): unknown {
    this.#collector ??= compileCollector(this.segments, this.#onMiss);
    return this.#collector(start, run, matches);
  }
}
