import { unexpectedArgument } from '../errors/errors.js';
import { DEFAULT_ENGINE, type Engine } from './engine.js';
import type { Plan } from './plan.js';

/** Asking for this method, and not for the class, keeps the builder out of a bundle that has only strings. */
interface BuiltPath {
  planFor?(env: Engine | undefined): Plan;
}

/** The plan for a path argument. `env` overrides the one that a built path remembers. */
export function planOf(path: unknown, env: Engine | undefined): Plan {
  if (typeof path === 'string') return (env ?? DEFAULT_ENGINE).planOf(path);
  const built = path as BuiltPath | undefined;
  if (typeof built?.planFor === 'function') return built.planFor(env);
  const advice = Array.isArray(path) ? 'For a list of names and indices, use JsonPath.fromKeys()' : undefined;
  throw unexpectedArgument('a JsonPath or a query string', path, advice);
}
