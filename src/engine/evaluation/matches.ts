import { Run } from '../budget/run.js';
import type { Key } from '../model/data.js';
import { keysOf, type Location, normalizedSegment, pointerToken } from '../model/location.js';
import type { Plan } from './plan.js';

/**
 * A match, and where it is.
 *
 * @example
 * const [node] = nodes({ tags: ['a'] }, '$.tags[0]');
 * // { value: 'a', path: "$['tags'][0]", pointer: '/tags/0', keys: ['tags', 0], parent: ['a'], key: 0 }
 */
export interface JsonPathNode<Value = unknown> {
  readonly value: Value;
  /** The RFC 9535 Normalized Path. */
  readonly path: string;
  /** The RFC 6901 JSON Pointer. */
  readonly pointer: string;
  readonly keys: readonly (string | number)[];
  /** The object or array that holds the value; `undefined` at the root. */
  readonly parent: unknown;
  /** The name or index in the parent; `undefined` at the root. */
  readonly key: string | number | undefined;
}

const STEPS_BEFORE_TRIAL = 2_000_000;

export function locateAll(plan: Plan, data: unknown, run = new Run(data, plan.context)): Location[] {
  const next = plan.walk(run);
  const locations: Location[] = [];
  let trialAt = run.settings.limits.maxSteps - STEPS_BEFORE_TRIAL;
  for (let location = next(); location; location = next()) {
    run.hold(locations, location);
    // Locations take many times the memory of values. If a limit is going to refuse a large
    // result, a trial on values alone finds that out before the heap is full.
    if (run.stepsLeft < trialAt) {
      trialAt = -1;
      plan.values(data);
    }
  }
  return locations;
}

interface Spelling {
  readonly location: Location;
  readonly path: string;
  readonly pointer: string;
}

/** Deeper than this, `keys` is made on demand: one array for each node would be quadratic in depth. */
const EAGER_KEYS = 64;

/** Makes nodes of locations. Neighbouring matches share the spelling of their common ancestors. */
export function createNodeMaker(): (location: Location, value: unknown) => JsonPathNode {
  const trail: Spelling[] = [];
  const pending: Location[] = [];
  return (location, value) => {
    for (let at = location; at.parent; at = at.parent) pending.push(at);
    const depth = pending.length;
    const keys: Key[] = [];
    let path = '$';
    let pointer = '';
    for (let level = 0; level < depth; level++) {
      const at = pending.pop() as Location;
      const key = at.key as Key;
      let spelling = trail[level];
      if (spelling?.location !== at) {
        spelling = { location: at, path: path + normalizedSegment(key), pointer: pointer + pointerToken(key) };
        trail[level] = spelling;
      }
      ({ path, pointer } = spelling);
      if (depth <= EAGER_KEYS) keys.push(key);
    }
    const node = { value, path, pointer, keys, parent: location.parent?.value, key: location.key };
    return depth <= EAGER_KEYS ? node : Object.defineProperty(node, 'keys', { get: () => keysOf(location) });
  };
}
