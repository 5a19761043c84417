import { createEnvironment, type Environment, type Limits } from 'typed-jsonpath';
import { legacy } from 'typed-jsonpath/legacy';

export interface Question {
  readonly query: string;
  readonly isLegacy: boolean;
}

/** Enough for any sensible query on 10 MB, and used up by a hostile one in a few seconds. */
export const LIMITS = {
  maxQueryLength: 10_000,
  maxQueryNesting: 64,
  maxDepth: 10_000,
  maxResults: 1_000_000,
  maxSteps: 50_000_000,
  maxPatternSize: 10_000,
} satisfies Limits;

const standardEnv = createEnvironment({ limits: LIMITS });
const legacyEnv = createEnvironment({ limits: LIMITS, dialect: legacy });

export const environmentFor = (isLegacy: boolean): Environment => (isLegacy ? legacyEnv : standardEnv);

/** Used only to explain a pattern that can match nothing. */
export const strictPatterns = createEnvironment({ limits: LIMITS, onInvalidPattern: 'throw' });
