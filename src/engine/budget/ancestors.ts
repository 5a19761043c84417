import { JsonPathCycleError } from '../errors/errors.js';
import { childKeys, isContainer } from '../model/data.js';
import { childLocation, keysOf, type Location, normalizedPath, rootLocation } from '../model/location.js';
import { ANCESTOR_STEPS } from './costs.js';
import { limitError } from './limits.js';
import type { Run } from './run.js';

/** Up to this depth, scanning an array beats hashing. */
const SCANNED_LEVELS = 32;

/** Guards a depth-first descent against cycles and too much depth. */
export class Ancestors {
  readonly #run: Run;
  readonly #byLevel: object[] = [];
  #deepLevels: Map<unknown, number> | undefined;
  #levelsAbove = 0;

  /** When cycles are skipped, a reference to a container above `start` counts as one too. */
  constructor(run: Run, start?: Location) {
    this.#run = run;
    const above: object[] = [];
    if (run.settings.onCycle === 'skip')
      for (let at = start?.parent; at; at = at.parent) above.push(at.value as object);
    run.spend(above.length * ANCESTOR_STEPS);
    for (const container of above) this.#record(container, this.#levelsAbove++);
  }

  /** Enters a container `depth` levels below the start. It gives false for a reference to an ancestor that is to be skipped. */
  enter(container: object, depth: number): boolean {
    const run = this.#run;
    const level = depth + this.#levelsAbove;
    const repeated = depth ? this.#levelOf(container, level) : -1;
    if (repeated >= 0) {
      if (run.settings.onCycle === 'skip') return false;
      throw new JsonPathCycleError(pathOfCycle(run.root, this.#byLevel.slice(repeated, level)));
    }
    if (depth >= run.settings.limits.maxDepth) throw limitError('maxDepth', run.settings.limits);
    this.#record(container, level);
    return true;
  }

  /** The level at which a container is an ancestor already, or -1. Entries from `below` on are left from earlier branches. */
  #levelOf(container: object, below: number): number {
    const byLevel = this.#byLevel;
    for (let level = Math.min(below, SCANNED_LEVELS) - 1; level >= 0; level--)
      if (byLevel[level] === container) return level;
    const level = below > SCANNED_LEVELS ? (this.#deepLevels?.get(container) ?? below) : below;
    return level < below ? level : -1;
  }

  #record(container: object, level: number): void {
    if (level >= SCANNED_LEVELS) {
      this.#deepLevels ??= new Map();
      if (this.#deepLevels.get(this.#byLevel[level]) === level) this.#deepLevels.delete(this.#byLevel[level]);
      this.#deepLevels.set(container, level);
    }
    this.#byLevel[level] = container;
  }
}

/** Most evaluation keeps no locations, so the path for the error is searched for: down to the cycle, and once round it. */
function pathOfCycle(root: unknown, cycle: readonly object[]): string {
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
