import { JsonPathCycleError } from '../errors/errors.js';
import { childKeys, childValues, isContainer } from '../model/data.js';
import { childLocation, keysOf, type Location, normalizedPath, rootLocation } from '../model/location.js';
import { limitError } from './limits.js';
import type { Run } from './run.js';

/** Up to this depth, scanning an array beats hashing. */
const SCANNED_LEVELS = 32;

/** Guards a depth-first descent against cycles and too much depth. */
export class Ancestors {
  readonly #run: Run;
  readonly #trail: object[] = [];
  #deepLevels: Map<unknown, number> | undefined;
  #levelsAbove = 0;

  /** A reference to a container above `start` is a back edge too. It matters only when those are passed over. */
  constructor(run: Run, start?: Location) {
    this.#run = run;
    const above: object[] = [];
    if (run.settings.onCycle === 'skip')
      for (let at = start?.parent; at; at = at.parent) above.push(at.value as object);
    run.spend(above.length * 8);
    for (const container of above) this.#record(container, this.#levelsAbove++);
  }

  /** Enters a container `depth` levels below the start. False means a back edge to pass over. */
  enter(container: object, depth: number): boolean {
    const run = this.#run;
    const level = depth + this.#levelsAbove;
    const repeated = depth ? this.#levelOf(container, level) : -1;
    if (repeated >= 0) {
      if (run.settings.onCycle === 'skip') return false;
      throw new JsonPathCycleError(pathOfBackEdge(run.root, this.#trail.slice(repeated, level)));
    }
    if (depth >= run.settings.limits.maxDepth) throw limitError('maxDepth', run.settings.limits);
    this.#record(container, level);
    return true;
  }

  #levelOf(container: object, below: number): number {
    const trail = this.#trail;
    for (let level = Math.min(below, SCANNED_LEVELS); level--; ) if (trail[level] === container) return level;
    const level = below > SCANNED_LEVELS ? (this.#deepLevels?.get(container) ?? below) : below;
    return level < below ? level : -1;
  }

  #record(container: object, level: number): void {
    if (level >= SCANNED_LEVELS) {
      this.#deepLevels ??= new Map();
      if (this.#deepLevels.get(this.#trail[level]) === level) this.#deepLevels.delete(this.#trail[level]);
      this.#deepLevels.set(container, level);
    }
    this.#trail[level] = container;
  }
}

/** Most evaluation keeps no locations, so the path is worked out afterwards: to the cycle, then once round it. */
function pathOfBackEdge(root: unknown, cycle: readonly object[]): string {
  const successors = new Map<unknown, unknown>(
    cycle.map((container, position) => [container, cycle[position + 1] ?? cycle[0]]),
  );
  const childrenOf = (at: Location) =>
    isContainer(at.value) ? childKeys(at.value).map((key) => childLocation(at, key)) : [];
  const reached = new Map([[root, rootLocation(root)]]);
  for (let [value, at] of reached) {
    if (successors.has(value)) {
      for (const _ of cycle) at = childrenOf(at).find((next) => next?.value === successors.get(at.value)) ?? at;
      return normalizedPath(keysOf(at));
    }
    for (const next of childrenOf(at)) if (next && !reached.has(next.value)) reached.set(next.value, next);
  }
  return '$';
}

/** Visits `start` and every container below it, parents first and without recursion, until a visit gives something. */
export function someContainer<Context>(
  start: unknown,
  run: Run,
  context: Context,
  visit: (container: object, run: Run, context: Context) => unknown,
): unknown {
  const ancestors = new Ancestors(run);
  /** For each level above the current one, its children and how many of them are done. */
  const outerChildren: (readonly unknown[])[] = [];
  const outerDone: number[] = [];
  let children: readonly unknown[] | undefined = [start];
  let done = 0;
  while (children) {
    if (done === children.length) {
      run.spend(done);
      children = outerChildren.pop();
      done = outerDone.pop() as number;
      continue;
    }
    const value: unknown = children[done++];
    if (!isContainer(value) || !ancestors.enter(value, outerDone.length)) continue;
    const found = visit(value, run, context);
    if (found !== undefined) return found;
    outerChildren.push(children);
    outerDone.push(done);
    children = childValues(value);
    done = 0;
    run.spend(children === (value as unknown) ? 1 : 1 + children.length);
  }
  return undefined;
}
