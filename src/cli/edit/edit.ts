import {
  editError,
  insertTargets,
  pathOf,
  removeTargets,
  setTargets,
  storedMatches,
  type Target,
} from '../../engine/edit/targets.js';
import { summarize } from '../../engine/evaluation/no-match.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { isObject } from '../../engine/model/data.js';
import type { Location } from '../../engine/model/location.js';

export interface Edit {
  readonly kind: 'set' | 'insert' | 'append' | 'delete';
  readonly plan: Plan;
  readonly createParents: boolean;
}

/** What the edit changes in a whole document, by the rules of the library's functions. */
export function targetsIn({ kind, plan, createParents }: Edit, data: unknown): Target[] {
  if (kind === 'set') return setTargets(plan, data, createParents);
  if (kind === 'insert') return insertTargets(plan, data);
  const matches = storedMatches(plan, data);
  if (kind === 'delete') return removeTargets(plan, matches);
  const created = createParents ? setTargets(plan, data, true) : [];
  if (matches.length) return matches.map((array) => appendTarget(plan, array));
  return created.map((target) => ({ ...target, missing: [...(target.missing ?? []), 0] }));
}

export function appendTarget(plan: Plan, parent: Location): Target {
  const { value } = parent;
  if (!Array.isArray(value)) throw notAnArray(plan, parent);
  return { action: 'add', at: { value: undefined, parent, key: value.length } };
}

export function notAnArray(plan: Plan, at: Location): Error {
  const actual = isObject(at.value) ? 'an object' : summarize(at.value);
  return editError(plan, `${pathOf(at)} is ${actual}, and --append needs an array`);
}

const STAND_INS: Record<string, unknown> = { '{': {}, '[': [], '"': '', t: true, f: false, n: null };

/** A value of the kind that starts with this character, for a rule that looks no deeper. */
export const standInFor = (opener: string): unknown => (opener in STAND_INS ? STAND_INS[opener] : 0);
