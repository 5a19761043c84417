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

export type MakeNode = (location: Location, value: unknown, run: Run) => JsonPathNode;

/** One key of a path, and the whole path up to it. */
interface Spelling {
  readonly location: Location | undefined;
  readonly key: Key | undefined;
  readonly segment: string;
  readonly token: string;
  readonly path: string;
  readonly pointer: string;
  readonly depth: number;
}

const ROOT: Spelling = {
  location: undefined,
  key: undefined,
  segment: '',
  token: '',
  path: '$',
  pointer: '',
  depth: 0,
};

/** Deeper than this, `keys` is made on demand and spellings are remembered, or each node would cost its depth. */
const SHALLOW = 64;

type NewNode = { -readonly [Name in keyof JsonPathNode]: JsonPathNode[Name] };
type NodeConstructor = new (...parts: Parameters<typeof fillNode>) => JsonPathNode;

function fillNode(this: NewNode, value: unknown, { path, pointer }: Spelling, keys: Key[], location: Location): void {
  this.value = value;
  this.path = path;
  this.pointer = pointer;
  this.keys = keys;
  this.parent = location.parent?.value;
  this.key = location.key;
}

/**
 * Makes the same objects as a literal would. After a few large results V8 puts a literal's objects straight into the
 * old generation, where even dead ones keep their strings alive, and every later call takes twice as long.
 */
const PlainNode = /* @__PURE__ */ (() =>
  Object.assign(fillNode, { prototype: Object.prototype }))() as unknown as NodeConstructor;

/** Makes nodes of locations. Neighbouring matches share the spelling of their common ancestors. */
export function createNodeMaker(): MakeNode {
  /** The latest spelling at each shallow depth. */
  const trail: Spelling[] = [];
  const pending: Location[] = [];
  let deep: WeakMap<Location, Spelling> | undefined;

  const spell = (outer: Spelling, location: Location, run: Run): Spelling => {
    const { depth } = outer;
    const latest = depth < trail.length ? (trail[depth] as Spelling) : ROOT;
    if (latest.location === location) return latest;
    const key = location.key as Key;
    spendOnName(key, run, 2);
    const segment = latest.key === key ? latest.segment : normalizedSegment(key);
    const token = latest.key === key ? latest.token : pointerToken(key);
    const spelling = {
      location,
      key,
      segment,
      token,
      path: outer.path + segment,
      pointer: outer.pointer + token,
      depth: depth + 1,
    };
    if (depth < SHALLOW) trail[depth] = spelling;
    else {
      deep ??= new WeakMap();
      deep.set(location, spelling);
    }
    return spelling;
  };

  return (location, value, run) => {
    let known: Spelling | undefined;
    let count = 0;
    for (let at = location; at.parent; at = at.parent) {
      known = deep?.get(at);
      if (known) break;
      pending[count++] = at;
    }
    const isShallow = !known && count <= SHALLOW;
    const keys = new Array<Key>(isShallow ? count : 0);
    let spelling = known ?? ROOT;
    for (let level = 0; level < count; level++) {
      spelling = spell(spelling, pending[count - 1 - level] as Location, run);
      if (isShallow) keys[level] = spelling.key as Key;
    }
    const node = new PlainNode(value, spelling, keys, location);
    return isShallow ? node : withKeysOnDemand(node, location);
  };
}

const withKeysOnDemand = <Node extends object>(node: Node, location: Location): Node =>
  Object.defineProperty(node, 'keys', { get: () => keysOf(location), enumerable: true, configurable: true });
