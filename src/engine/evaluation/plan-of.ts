import { unexpectedArgument } from '../errors/errors.js';
import { DEFAULT_ENGINE, type Engine } from './engine.js';
import type { Plan } from './plan.js';

/** The method by which a built path gives its plan. Asking for it, and not for the class, keeps the builder out of a bundle. */
export const planFor: unique symbol = /* @__PURE__ */ Symbol();

interface BuiltPath {
  [planFor]?(env: Engine | undefined): Plan;
}

/** The plan for a path argument. `env` overrides the one that a built path remembers. */
export function planOf(path: unknown, env: Engine | undefined): Plan {
  if (typeof path === 'string') return (env ?? DEFAULT_ENGINE).planOf(path);
  const plan = (path as BuiltPath | undefined)?.[planFor]?.(env);
  if (plan) return plan;
  throw unexpectedArgument('a JsonPath or a query string', path);
}
