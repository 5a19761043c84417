// A stand-in for the function of the jsonpath-plus package.

import { cachePerOwner } from '../../engine/budget/cache.js';
import { argumentError, unexpectedArgument } from '../../engine/errors/errors.js';
import { DEFAULT_ENGINE, type Engine, engineIn } from '../../engine/evaluation/engine.js';
import { locateAll } from '../../engine/evaluation/locator.js';
import { createPlan, type Plan } from '../../engine/evaluation/plan.js';
import { isMap } from '../../engine/model/built-ins.js';
import { type Host, HostedRun, parentOf, propertyOf } from './host.js';
import { chargedKeysOf } from './match-paths.js';
import { partsOf, queryTextOf, toPathString, toPointer } from './path-arrays.js';
import { readPath } from './path-parser.js';
import { optionsIn } from './plus-options.js';
import { plusResultOf, type ResultForm, resultFormOf } from './plus-results.js';
import type { JSONPathOptions, JSONPathType } from './plus-types.js';
import { LegacyReader } from './reader.js';

const CACHED_QUERIES = 1000;

interface Parsed {
  readonly plan: Plan;
  readonly hasScript: boolean;
  readonly form: ResultForm;
}

let queriesOf = /* @__PURE__ */ cachePerOwner<Parsed>(CACHED_QUERIES);

// biome-ignore lint/suspicious/noExplicitAny: the overloads of JSONPathType say what a call gives
function evaluate(...args: unknown[]): any {
  const options = optionsIn(args);
  const { path, json } = options;
  // jsonpath-plus passes over an option that it does not know, and its callers rely on that.
  const { plan, hasScript, form } = parse(path, engineIn({ env: options.env }) ?? DEFAULT_ENGINE);
  if (hasScript && (options.eval === false || Object(options).preventEval))
    throw argumentError('The query has a filter or a script, which { eval: false } forbids');
  if (!json) return undefined;

  const run = new HostedRun(json, plan.context, hostIn(options));
  const result = plusResultOf(locateAll(plan.segments(), run), form, options, run);
  if (new.target && Object(result) !== result)
    throw argumentError('With "new", JSONPath cannot return a primitive. Call it without.');
  return result;
}

/**
 * Replaces the function of the jsonpath-plus package. It never runs JavaScript from a query.
 *
 * @example
 * JSONPath({ path: '$..book[?(@.price < 10)].title', json: shop }); // ['Emma']
 * JSONPath({ path: '$.store.bicycle.color', json: shop, wrap: false }); // 'red'
 */
export const JSONPath: JSONPathType = /* @__PURE__ */ Object.assign(evaluate, {
  evaluate,
  toPathString,
  toPointer,
  toPathArray: (path: string) => partsOf(parse(path, DEFAULT_ENGINE).plan.query, path),
  cache: {},
  clearCache() {
    queriesOf = cachePerOwner(CACHED_QUERIES);
  },
});

function parse(path: unknown, engine: Engine): Parsed {
  const text = Array.isArray(path) ? queryTextOf(path) : path;
  if (typeof text !== 'string') throw unexpectedArgument('path to be a string or an array', path);
  const cache = queriesOf(engine);
  const known = cache.get(text);
  if (known) return known;
  const reader = new LegacyReader(text, engine, true);
  const query = readPath(reader);
  return cache.add(text, {
    plan: createPlan(query, engine),
    hasScript: reader.hasScript,
    form: resultFormOf(query.segments),
  });
}

function hostIn({ sandbox, parent, parentProperty, ignoreEvalErrors, otherTypeCallback }: JSONPathOptions): Host {
  const host: Host = {
    // The types of jsonpath-plus 10 ask for a Map.
    sandbox: isMap(sandbox) ? { ...Object.fromEntries(sandbox), ...sandbox } : (sandbox ?? {}),
    parent: parent || null,
    parentProperty: parentProperty || null,
    ignoreEvalErrors: !!ignoreEvalErrors,
    isOther(at, run) {
      if (!otherTypeCallback) throw argumentError('@other() needs the option otherTypeCallback');
      return otherTypeCallback(at.value, ['$', ...chargedKeysOf(at, run)], parentOf(at, host), propertyOf(at, host));
    },
  };
  return host;
}
