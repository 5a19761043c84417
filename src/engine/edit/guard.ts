// What a read passes over, and an edit must not: it would remove too much, or leave a secret where it is.
import type { Guard } from '../budget/run.js';
import type { Plan } from '../evaluation/plan.js';
import { assertValidPatterns, refusePattern } from '../evaluation/strict-patterns.js';
import { assertNotHidden } from './refusals.js';

/** To check the patterns again on each call would show in bench/redaction.js. */
const checkedPlans = /* @__PURE__ */ new WeakSet<Plan>();

/** Refuses an invalid pattern that is written in the path. */
export function assertPatternsOf(plan: Plan): void {
  if (plan.keys || checkedPlans.has(plan)) return;
  assertValidPatterns(plan.query);
  checkedPlans.add(plan);
}

/** Refuses what shows only in the data. */
export const guardOf = (plan: Plan): Guard => ({
  onMissingKey: (parent, key) => assertNotHidden(plan, parent, key),
  onInvalidPattern: refusePattern,
});
