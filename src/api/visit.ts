import { OnePass } from '../engine/automaton/one-pass.js';
import { DEFAULT_LIMITS, type Limits } from '../engine/budget/limits.js';
import { Run, type RunSettings } from '../engine/budget/run.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import type { Environment } from '../engine/evaluation/engine.js';
import { engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { LazyNode } from '../engine/evaluation/lazy-node.js';
import { createNodeMaker } from '../engine/evaluation/node-maker.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import type { Location } from '../engine/model/location.js';
import type { PathKey, PathParent } from '../types/evaluating/node.js';
import type { NoEnv } from '../types/mistakes/functions.js';
import type { AsStandard, PathArgument, PathLike, PathValue } from '../types/path.js';
import type { Key } from '../types/steps.js';

// The node has its class for a type, so that the compiler knows that a spread leaves its paths behind.
export type Handler<Value, Parent = unknown, OwnKey = Key | undefined> = (
  value: Value,
  node: LazyNode<Value> & { readonly parent: Parent; readonly key: OwnKey },
) => unknown;

type HandlerAt<Data, Path> = Handler<PathValue<Data, Path>, PathParent<Data, Path>, PathKey<Data, Path>>;

export type Visitors<Data, Paths, Env> = {
  readonly [Position in keyof Paths]: readonly [
    path: PathArgument<Data, Paths[Position], unknown, Env>,
    handler: NoInfer<HandlerAt<Data, AsStandard<Paths[Position], Env>>>,
  ];
};

/**
 * Serves many paths in one walk. Each handler gets the matches that `nodes` would give for its path. The calls
 * come in document order, a container before what is inside it, and for one value in the order of the list.
 *
 * - A node works out `path`, `pointer` and `keys` only when you read them, so `{ ...node }` leaves them out. Call
 *   `node.toJSON()` for a plain object.
 * - No results are kept, so `maxResults` does not apply.
 * - All the paths must have the same `isLeaf`. If they come from different environments, pass `{ env }`.
 * - In the legacy dialect, a match of `^`, `~`, `.length` or a type selector comes when the walk reaches the value that it
 *   starts from.
 *
 * @param data The document.
 * @param visitors Pairs of a path and the handler that gets each of its matches, with its node.
 * @param options `env`.
 * @throws `JsonPathSyntaxError` if a query is malformed.
 * @example
 * visit(shop, [
 *   ['$..price', (price, node) => console.log(node.path, price)],
 *   ['$.store.book[?@.isbn]', (book) => catalogue.add(book)],
 * ]);
 */
export function visit<Data, const Paths extends readonly PathLike[], Env extends Environment = NoEnv>(
  data: Data,
  visitors: Visitors<Data, Paths, Env>,
  options?: PathOptions<Env>,
): void;
export function visit(data: unknown, visitors: unknown, options?: PathOptions): void {
  const pairs = checkedPairs(visitors);
  const env = engineIn(options);
  const plans = pairs.map(([path]) => planOf(path, env));
  if (!plans.length) return;
  const run = new Run(data, strictest(plans.map(({ context }) => context)));
  const makeNode = createNodeMaker();
  const handlers = pairs.map(([, handle]) => handle);
  // All the calls for one location come in a row. They share a node, so its path is worked out once.
  let latest: { at: Location; node: LazyNode } | undefined;
  const onMatch = (query: number, at: Location) => {
    if (latest?.at !== at) latest = { at, node: new LazyNode(at, run, makeNode) };
    (handlers[query] as Handler<unknown>)(at.value, latest.node);
  };
  const queries = plans.map((plan) => plan.segments());
  new OnePass(queries, run, onMatch).visit();
}

export function checkedPairs<Callback = Handler<unknown>>(pairs: unknown): [path: unknown, handler: Callback][] {
  if (Array.isArray(pairs) && Array.from(pairs).every((pair) => typeof pair?.[1] === 'function')) return pairs;
  throw unexpectedArgument('an array of [path, handler] pairs', pairs);
}

/** Built paths may remember different environments, and one walk must keep to them all. */
function strictest(all: readonly RunSettings[]): RunSettings {
  return [...new Set(all)].reduce((one, other) => {
    if (one.isLeaf !== other.isLeaf)
      throw argumentError('The paths differ in the isLeaf of their environments. Pass one { env } for all');
    const names = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
    const lower = Object.fromEntries(names.map((name) => [name, Math.min(one.limits[name], other.limits[name])]));
    return {
      isLeaf: one.isLeaf,
      onInvalidPattern: one.onInvalidPattern ?? other.onInvalidPattern,
      limits: { ...one.limits, ...lower },
      onCycle: one.onCycle === 'skip' ? other.onCycle : 'throw',
    };
  });
}
