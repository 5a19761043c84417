import { JsonPathLimitError } from '../errors/errors.js';

/**
 * Bounds on the work that one query may cause. Each is a positive integer, or `Infinity`.
 *
 * @example
 * const limits: Partial<Limits> = { maxResults: 1000, maxSteps: 100_000 };
 * createEnvironment({ limits });
 */
export interface Limits {
  /** Characters in a query. Default 1,048,576, with room for 65,536 selectors and operands. */
  readonly maxQueryLength: number;
  /** Nested brackets, parentheses, negations and calls. Default 128. */
  readonly maxQueryNesting: number;
  /** Levels of data entered by `..`, by `==` or by a stream. Default 10,000. */
  readonly maxDepth: number;
  /** Matches held in one result. Default 10,000,000. */
  readonly maxResults: number;
  /** Nodes visited, compared or matched against in one evaluation. Default 100,000,000. */
  readonly maxSteps: number;
  /** States of a regular expression once its repeats are expanded. Default 10,000. */
  readonly maxPatternSize: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxQueryLength: 1_048_576,
  maxQueryNesting: 128,
  maxDepth: 10_000,
  maxResults: 10_000_000,
  maxSteps: 100_000_000,
  maxPatternSize: 10_000,
};

export const limitError = (limit: keyof Limits, limits: Limits, cause?: string): JsonPathLimitError =>
  new JsonPathLimitError(
    limit,
    `The limit ${limit} (${limits[limit]}) is exceeded${cause ? ` ${cause}` : ''}`,
    `To raise it, use createEnvironment({ limits: { ${limit} } }).`,
  );

export const isLimit = (value: unknown): value is number =>
  typeof value === 'number' && value >= 1 && Math.floor(value) === value;

/** The length by which the parts of a query are bounded. A lowered limit is meant only for the text of strangers. */
export const roomForParts = ({ maxQueryLength }: Limits): number =>
  Math.max(maxQueryLength, DEFAULT_LIMITS.maxQueryLength);
