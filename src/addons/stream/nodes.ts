import type { Run } from '../../engine/budget/run.js';
import type { Key } from '../../engine/model/data.js';
import { keysOf, type Location, normalizedSegment, pointerToken } from '../../engine/model/location.js';
import type { StreamMatch } from './judge.js';
import { spendOnName } from './route.js';
import type { StreamNode } from './types.js';

interface Spelling {
  readonly path: string;
  readonly pointer: string;
  readonly depth: number;
}

const ROOT: Spelling = { path: '$', pointer: '', depth: 0 };

/** Deeper than this, `keys` is made on demand, and the spelling of a container is remembered. */
const SHALLOW = 64;

function extended({ path, pointer, depth }: Spelling, key: Key, run: Run): Spelling {
  spendOnName(key, run);
  return { path: path + normalizedSegment(key), pointer: pointer + pointerToken(key), depth: depth + 1 };
}

/** Makes nodes of matches, each in a time that does not grow with its depth. The budget is each match's own. */
export function createStreamNodeMaker(): (match: StreamMatch, value: unknown) => StreamNode {
  const deep = new WeakMap<Location, Spelling>();
  /** The spellings along the latest shallow path, which the next match mostly shares. */
  const trail: [Location, Spelling][] = [];

  const spell = (location: Location, run: Run): Spelling => {
    const pending: Location[] = [];
    let known: Spelling | undefined;
    for (let at = location; at.parent && !known; at = at.parent) {
      known = deep.get(at);
      if (!known) pending.push(at);
    }
    return pending.reduceRight((outer, at) => {
      const shared = trail[outer.depth];
      if (shared?.[0] === at) return shared[1];
      const spelling = extended(outer, at.key as Key, run);
      if (outer.depth < SHALLOW) trail[outer.depth] = [at, spelling];
      else deep.set(at, spelling);
      return spelling;
    }, known ?? ROOT);
  };

  return ({ location, run }, value) => {
    const { path, pointer, depth } = spell(location, run);
    const node = { value, path, pointer, keys: depth > SHALLOW ? [] : keysOf(location), key: location.key };
    return depth > SHALLOW ? Object.defineProperty(node, 'keys', { get: () => keysOf(location) }) : node;
  };
}
