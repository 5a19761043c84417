// A stand-in for the function of the jsonpath-plus package.
import { cachePerOwner } from '../../engine/budget/cache.js';
import { argumentError, unexpectedArgument } from '../../engine/errors/errors.js';
import { DEFAULT_ENGINE, type Engine, engineIn } from '../../engine/evaluation/engine.js';
import { locateAll } from '../../engine/evaluation/matches.js';
import { createPlan, type Plan } from '../../engine/evaluation/plan.js';
import { CompiledSegments } from '../../engine/evaluation/segments.js';
import { isObject, type Key } from '../../engine/model/data.js';
import { keysOf, type Location, pointerOf } from '../../engine/model/location.js';
import type { Segment } from '../../engine/syntax/ast.js';
import { isSingular, queryOf } from '../../engine/syntax/nodes.js';
import { printSegment } from '../../engine/syntax/printer.js';
import { type Host, HostedRun, parentOf, propertyOf, spellPath } from './host.js';
import { readPath } from './path-parser.js';
import type { Callback, FullResult, JSONPathOptions, OtherTypeCallback, ResultTypes } from './plus-types.js';
import { LegacyReader } from './reader.js';
import { PARENT, PROPERTY_NAME } from './selectors.js';

const RESULT_TYPES = ['value', 'path', 'pointer', 'parent', 'parentProperty', 'all'];
const CACHED_QUERIES = 1000;

interface Parsed {
  readonly plan: Plan;
  readonly hasScript: boolean;
  readonly isInList: (depth: number) => boolean;
}

const queriesOf = /* @__PURE__ */ cachePerOwner<Parsed>(CACHED_QUERIES);

/**
 * Replaces the function of the jsonpath-plus package. It never runs JavaScript from a query.
 *
 * @example
 * JSONPath({ path: '$..book[?(@.price < 10)].title', json: shop }); // ['Emma']
 * JSONPath({ path: '$.store.bicycle.color', json: shop, wrap: false }); // 'red'
 */
export function JSONPath<Claim>(options: JSONPathOptions & { readonly wrap: false }): Claim;
export function JSONPath<Type extends keyof ResultTypes = 'value'>(
  options: JSONPathOptions<Type> & { readonly json: object; readonly wrap?: true | undefined },
): ResultTypes[Type][];
export function JSONPath<Claim>(options: JSONPathOptions): Claim;
export function JSONPath<Claim>(
  path: string,
  json: unknown,
  callback?: Callback,
  otherTypeCallback?: OtherTypeCallback,
): Claim;
export function JSONPath(...args: unknown[]): unknown {
  const options = optionsIn(args);
  const { path, json, resultType = 'value', wrap = true, callback } = options;
  const { plan, hasScript, isInList } = parse(path, engineIn(options) ?? DEFAULT_ENGINE);
  if (hasScript && (options.eval === false || Object(options).preventEval))
    throw argumentError('The query has a filter or a script, which { eval: false } forbids');
  if (!json) return undefined;

  const host = hostIn(options);
  const isName = plan.query.segments.at(-1)?.selectors[0] === PROPERTY_NAME;
  let isLone = !wrap;
  const results = locateHosted(plan, json, host).map((location) => {
    if (wrap && !callback && resultType === 'value') return location.value;
    const keys = keysOf(location);
    const full: FullResult = {
      path: spellPath(keys),
      value: location.value,
      parent: parentOf(location, host),
      parentProperty: isName ? null : propertyOf(location, host),
      ...(isInList(keys.length) && { hasArrExpr: true }),
      pointer: pointerOf(keys),
    };
    isLone &&= !full.hasArrExpr;
    const result = resultType === 'all' ? full : full[resultType];
    callback?.(result, isName ? 'property' : 'value', full);
    return result;
  });
  const result = isLone && results.length <= 1 ? results[0] : options.flatten ? results.flat() : results;
  if (new.target && Object(result) !== result)
    throw argumentError('With "new", JSONPath cannot return a primitive. Call it without.');
  return result;
}

function optionsIn(args: readonly unknown[]): JSONPathOptions {
  const [given, path, json, callback, otherTypeCallback] = typeof args[0] === 'string' ? [{}, ...args] : args;
  if (!isObject(given)) throw unexpectedArgument('options such as { path, json }', given);
  const options: Record<string, unknown> = { path, json, callback, otherTypeCallback, ...given };
  if (!('json' in given) && args.length < 2) throw argumentError('JSONPath() needs the data, as { path, json }');
  if (![undefined, true, false, 'safe'].includes(options.eval as never)) {
    throw argumentError(
      'JSONPath() cannot evaluate a query as JavaScript, since whoever writes the query could then run any code. Leave out "eval", and add what filters lack with createEnvironment({ functions }).',
    );
  }
  if (options.autostart === false)
    throw argumentError('{ autostart: false } is not supported. Call JSONPath() each time: queries are cached.');
  if (!RESULT_TYPES.includes((options.resultType ?? 'value') as string))
    throw unexpectedArgument(`resultType to be one of ${RESULT_TYPES.join(', ')}`, options.resultType);
  for (const name of ['callback', 'otherTypeCallback']) {
    if (options[name] && typeof options[name] !== 'function')
      throw unexpectedArgument(`${name} to be a function`, options[name]);
  }
  return options as unknown as JSONPathOptions;
}

function parse(path: unknown, engine: Engine): Parsed {
  const text = Array.isArray(path) ? `$${path.slice(1).map(spellPart).join('')}` : path;
  if (typeof text !== 'string') throw unexpectedArgument('path to be a string or an array', path);
  const cache = queriesOf(engine);
  const known = cache.get(text);
  if (known) return known;
  const reader = new LegacyReader(text, engine, true);
  const query = readPath(reader);
  return cache.add(text, {
    plan: createPlan(query, engine),
    hasScript: reader.hasScript,
    isInList: listTest(query.segments),
  });
}

const spellPart = (part: Key) => (part === '*' ? '[*]' : part === '..' ? '..' : `[${JSON.stringify(`${part}`)}]`);

function hostIn({ sandbox, parent, parentProperty, ignoreEvalErrors, otherTypeCallback }: JSONPathOptions): Host {
  const host: Host = {
    sandbox: sandbox ?? {},
    parent: parent || null,
    parentProperty: parentProperty || null,
    ignoreEvalErrors: !!ignoreEvalErrors,
    isOther(at) {
      if (!otherTypeCallback) throw argumentError('@other() needs the option otherTypeCallback');
      return otherTypeCallback(at.value, ['$', ...keysOf(at)], parentOf(at, host), propertyOf(at, host));
    },
  };
  return host;
}

function locateHosted(plan: Plan, json: unknown, host: Host): Location[] {
  const begin = () => new HostedRun(json, plan.context, host);
  const values = () => new CompiledSegments(plan.query.segments, plan.context).values(json, begin());
  return locateAll({ ...plan, values }, json, begin());
}

/** Whether jsonpath-plus counts a match at this depth as one of a list: some step to it branched or descended. */
function listTest(segments: readonly Segment[]): (depth: number) => boolean {
  const branches: boolean[] = [];
  for (const segment of segments) {
    if (segment.selectors[0] === PARENT) branches.pop();
    else if (/^(?:\.\.)?\[[~@]/.test(printSegment(segment))) return () => false;
    else branches.push(!isSingular(queryOf('$', [{ ...segment, kind: 'child' }])));
  }
  return (depth) => branches.includes(true) || depth > branches.length;
}
