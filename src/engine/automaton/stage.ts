// Queries as a tree of stages, for a caller that meets a document key by key.
import {
  type ChildrenSelector,
  type CompiledSegment,
  type CompiledSelector,
  EVERY_CHILD,
  isKey,
} from '../evaluation/selectors.js';
import type { Key } from '../model/data.js';
import type { ExtensionSelector } from '../syntax/ast.js';

/** A selector that is not a key, and the stage of a child that it selects. */
export interface Edge {
  readonly selector: ChildrenSelector | ExtensionSelector;
  readonly next: Stage;
}

/**
 * The point that a query has reached after some of its segments. Queries that begin with the same names, indices
 * and wildcards share their stages, so a thousand of them cost one lookup for each key and not a thousand.
 */
export class Stage {
  /** The queries whose last segment leads here, by their position in the list. */
  readonly endingQueries: number[] = [];
  /** Where each name or index leads. A stage is listed as often as the key is written: twice for `[0,0]`. */
  nextByKey: Map<Key, Stage[]> | undefined;
  readonly edges: Edge[] = [];
  /** Whether a selector counts from the end of an array. */
  needsLength = false;
  /** Holds the selectors of the `..` segments that start here. A value at this stage is at that one too. */
  descent: Stage | undefined;
  #sharedNext: Map<CompiledSelector, Stage> | undefined;

  constructor(
    readonly id: number,
    /** The first query that comes this way, and how many of its segments lie behind. */
    readonly query: number,
    readonly position: number,
    /** Whether it is the `descent` of another stage, and so passes on to every child that has children. */
    readonly descends: boolean,
  ) {}

  /** Whether anything happens at this stage itself, and not only at its `descent`. */
  get hasWork(): boolean {
    return this.endingQueries.length > 0 || this.selectsChildren;
  }

  get selectsChildren(): boolean {
    return this.nextByKey !== undefined || this.edges.length > 0;
  }

  /** The stage after these selectors. */
  follow(selectors: readonly CompiledSelector[], createStage: () => Stage): Stage {
    const [first] = selectors;
    const canShare = selectors.length === 1 && (isKey(first) || first === EVERY_CHILD);
    const known = canShare ? this.#sharedNext?.get(first) : undefined;
    if (known) return known;
    const next = createStage();
    for (const selector of selectors) this.#connect(selector, next);
    if (canShare) {
      this.#sharedNext ??= new Map();
      this.#sharedNext.set(first, next);
    }
    return next;
  }

  #connect(selector: CompiledSelector, next: Stage): void {
    if (!isKey(selector)) {
      this.edges.push({ selector, next });
      this.needsLength ||= selector.kind === 'children' && selector.needsLength;
      return;
    }
    this.nextByKey ??= new Map();
    const stages = this.nextByKey.get(selector);
    if (stages) stages.push(next);
    else this.nextByKey.set(selector, [next]);
    this.needsLength ||= typeof selector === 'number' && selector < 0;
  }
}

/** The stage at which all the queries start. */
export function buildStages(queries: readonly (readonly CompiledSegment[])[]): Stage {
  let count = 0;
  const start = new Stage(count++, 0, 0, false);
  queries.forEach((segments, query) => {
    let stage = start;
    segments.forEach(({ kind, selectors }, position) => {
      if (kind === 'descendant') {
        stage.descent ??= new Stage(count++, query, position, true);
        stage = stage.descent;
      }
      stage = stage.follow(selectors, () => new Stage(count++, query, position + 1, false));
    });
    stage.endingQueries.push(query);
  });
  return start;
}
