import { MAX_SHALLOW_DEPTH, type ResultMemory } from '../budget/result-memory.js';
import { type Run, spendOnName } from '../budget/run.js';
import type { Key } from '../model/data.js';
import { keysOf, type Location, normalizedSegment, pointerToken } from '../model/location.js';

/**
 * A match, and where it is.
 *
 * @example
 * const [node] = nodes({ tags: ['a'] }, '$.tags[0]');
 * // { value: 'a', path: "$['tags'][0]", pointer: '/tags/0', keys: ['tags', 0], parent: ['a'], key: 0 }
 */
export interface JsonPathNode<Value = unknown, Parent = unknown, OwnKey = string | number | undefined> {
  /** The match itself. */
  readonly value: Value;
  /** The RFC 9535 Normalized Path. */
  readonly path: string;
  /** The RFC 6901 JSON Pointer. */
  readonly pointer: string;
  /** The names and indices that lead from the root to the match. */
  readonly keys: readonly (string | number)[];
  /** The object or array that holds the value; `undefined` at the root. */
  readonly parent: Parent;
  /** The name or index in the parent; `undefined` at the root. */
  readonly key: OwnKey;
}

/** A caller that keeps the nodes gives `memory`. */
export type MakeNode = (location: Location, value: unknown, run: Run, memory?: ResultMemory) => JsonPathNode;

/** The text of a path up to one of its keys. */
interface PathPrefix {
  location: Location | undefined;
  key: Key | undefined;
  /** The key alone, as the Normalized Path and the pointer write it. */
  segment: string;
  token: string;
  path: string;
  pointer: string;
  readonly depth: number;
}

const ROOT: PathPrefix = {
  location: undefined,
  key: undefined,
  segment: '',
  token: '',
  path: '$',
  pointer: '',
  depth: 0,
};

const BLANK_NODE: { -readonly [Name in keyof JsonPathNode]: JsonPathNode[Name] } = {
  value: undefined,
  path: '',
  pointer: '',
  keys: [],
  parent: undefined,
  key: undefined,
};

/** Makes nodes of locations. Neighbouring matches share the text of the path to their common ancestor. */
export function createNodeMaker(): MakeNode {
  /** The latest prefix at each shallow depth. */
  const shallowPrefixes: PathPrefix[] = [];
  /** The locations on the way to a match, from the match upwards. The array is reused. */
  const way: Location[] = [];
  let deepPrefixes: WeakMap<Location, PathPrefix> | undefined;

  const extend = (outer: PathPrefix, location: Location, run: Run): PathPrefix => {
    const { depth } = outer;
    const latest = depth < shallowPrefixes.length ? (shallowPrefixes[depth] as PathPrefix) : ROOT;
    if (latest.location === location) return latest;
    const key = location.key as Key;
    // The name is written twice: in the path and in the pointer.
    spendOnName(key, run, 2);
    // Each shallow depth has one prefix, which is written over.
    const prefix = latest === ROOT ? { ...ROOT, depth: depth + 1 } : latest;
    if (prefix.key !== key) {
      prefix.key = key;
      prefix.segment = normalizedSegment(key);
      prefix.token = pointerToken(key);
    }
    prefix.location = location;
    prefix.path = outer.path + prefix.segment;
    prefix.pointer = outer.pointer + prefix.token;
    if (depth < MAX_SHALLOW_DEPTH) shallowPrefixes[depth] = prefix;
    else {
      deepPrefixes ??= new WeakMap();
      deepPrefixes.set(location, prefix);
    }
    return prefix;
  };

  return (location, value, run, memory) => {
    let known: PathPrefix | undefined;
    let count = 0;
    for (let at = location; at.parent; at = at.parent) {
      known = deepPrefixes?.get(at);
      if (known) break;
      way[count++] = at;
    }
    const isShallow = !known && count <= MAX_SHALLOW_DEPTH;
    // To make keys on demand takes about as much as the most that a node holds.
    memory?.takeKeys(isShallow ? count : MAX_SHALLOW_DEPTH);
    const keys = new Array<Key>(isShallow ? count : 0);
    let prefix = known ?? ROOT;
    for (let level = 0; level < count; level++) {
      prefix = extend(prefix, way[count - 1 - level] as Location, run);
      if (isShallow) keys[level] = prefix.key as Key;
    }
    const node = nodeOf(location, value, prefix, keys);
    return isShallow ? node : withKeysOnDemand(node, location);
  };
}

export function nodeOf(
  location: Location,
  value: unknown,
  text: Pick<JsonPathNode, 'path' | 'pointer'>,
  keys: readonly Key[],
): JsonPathNode {
  // V8 moves the objects of a literal to its old heap once many have lived long. That doubled the time of
  // `nodes` in bench/lead.js, and a node must be a plain object, so it is copied from a blank one.
  const node = { ...BLANK_NODE };
  node.value = value;
  node.path = text.path;
  node.pointer = text.pointer;
  node.keys = keys;
  node.parent = location.parent?.value;
  node.key = location.key;
  return node;
}

const withKeysOnDemand = <Node extends object>(node: Node, location: Location): Node =>
  Object.defineProperty(node, 'keys', { get: () => keysOf(location), enumerable: true, configurable: true });
