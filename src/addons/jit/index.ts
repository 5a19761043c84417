/**
 * Back ends that compile each query to JavaScript.
 *
 * @module typed-jsonpath/jit
 */

import { cachePerOwner } from '../../engine/budget/cache.js';
import type { Compiler } from '../../engine/edit/perform.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { hasExtension } from '../../engine/syntax/nodes.js';
import { printQuery } from '../../engine/syntax/printer.js';
import { generate } from './generate.js';
import { performerOf } from './performers.js';
import { isForbidden } from './source.js';

const CACHED_PLANS = 1000;

function createCompiler(isForJson: boolean): Compiler {
  // By canonical form, so that a path built anew for each call is still generated once.
  const plansOf = cachePerOwner<Plan>(CACHED_PLANS);
  return {
    compile(plan) {
      // A dialect's selector may have the same text as a standard one.
      if (isForbidden || hasExtension(plan.query.segments)) return plan;
      const cache = plansOf(plan.context);
      const text = printQuery(plan.query);
      return cache.get(text) ?? cache.add(text, generate(plan, isForJson));
    },
    performerOf,
  };
}

/**
 * A back end that compiles each query to JavaScript. No text from a query enters that code. Where code
 * generation is forbidden, the default back end does the work.
 *
 * @example
 * const env = createEnvironment({ compiler: jit });
 * getAll(orders, '$[?@.total > 100].id', { env });
 */
export const jit: Compiler = /* @__PURE__ */ createCompiler(false);

/**
 * As {@link jit}, and faster, for data that holds only plain objects and arrays, as `JSON.parse` makes them. It asks
 * whether a member is an object's own only for a name that such an object could inherit, so `constructor`,
 * `__proto__` and an array's `length` still match nothing. On a class instance it may read an inherited property.
 *
 * @example
 * const env = createEnvironment({ compiler: jitForJson });
 * getAll(JSON.parse(text), '$[?@.total > 100].id', { env });
 */
export const jitForJson: Compiler = /* @__PURE__ */ createCompiler(true);
