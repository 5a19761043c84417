import { DEFAULT_ENGINE, type Engine } from '../engine/evaluation/engine.js';

/** The own property in which a path or a predicate keeps its environment. */
export const ENVIRONMENT = '~environment';

/** The default environment is `null`, since a function would make `structuredClone` refuse all of a state that holds it. */
export type EnvironmentReference = (() => Engine) | null;

export const referenceTo = (env: Engine | undefined): EnvironmentReference =>
  env && env !== DEFAULT_ENGINE ? env.itself : null;
