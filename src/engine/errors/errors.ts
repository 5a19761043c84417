import type { StandardSchemaV1 } from '@standard-schema/spec';
import { normalizedSegment } from '../model/location.js';
import { describe, excerpt, pointAt } from './excerpt.js';
import { type Details, messageOf, type Reason } from './reason.js';

/**
 * The stable `code` of a {@link JsonPathError}.
 *
 * @example
 * const isCallersFault = (code: JsonPathErrorCode) => code === 'SYNTAX' || code === 'LIMIT';
 */
export type JsonPathErrorCode =
  | 'SYNTAX'
  | 'LIMIT'
  | 'CYCLE'
  | 'NOT_FOUND'
  | 'EDIT'
  | 'VALIDATION'
  | 'INVALID_JSON'
  | 'INVALID_ARGUMENT'
  | 'EVALUATION';

/**
 * The base class of everything the library throws.
 *
 * @example
 * try { getAll(data, text); } catch (error) { if (error instanceof JsonPathError) console.log(error.code); }
 */
export class JsonPathError extends Error {
  override name = 'JsonPathError';

  /** @internal The parts of the message, for the package's own tools. */
  declare readonly reason: Reason;

  constructor(
    readonly code: JsonPathErrorCode,
    problem: string,
    details?: Details,
  ) {
    super(messageOf(problem, details?.advice));
    // It is not enumerable, since a log would otherwise show the message twice.
    Object.defineProperty(this, 'reason', { value: { ...details, problem } });
  }
}

/**
 * A query is malformed or ill-typed. `offset` counts UTF-16 code units into `query`.
 *
 * @example
 * JsonPath.parse(userText); // for '$.a-b', throws with offset 3 and suggests ["a-b"]
 */
export class JsonPathSyntaxError extends JsonPathError {
  override name = 'JsonPathSyntaxError';

  constructor(
    problem: string,
    readonly query: string,
    readonly offset: number,
    hint?: string | Details,
  ) {
    const details = typeof hint === 'string' ? { advice: hint } : hint;
    super('SYNTAX', `${problem} at offset ${offset}\n${pointAt(query, offset)}`, { ...details, subject: problem });
  }
}

/**
 * A query or its data went past a limit. `limit` is the name of the option that raises it.
 *
 * @example
 * getAll([1, 2], '$[*]', { env: createEnvironment({ limits: { maxResults: 1 } }) }); // limit: 'maxResults'
 */
export class JsonPathLimitError extends JsonPathError {
  override name = 'JsonPathLimitError';

  constructor(
    readonly limit: string,
    problem: string,
    advice?: string,
  ) {
    super('LIMIT', problem, advice ? { kind: 'limit-exceeded', subject: limit, advice } : undefined);
  }
}

/**
 * The data refers back to one of its own ancestors, at the Normalized Path `path`.
 *
 * @example
 * data.self = data;
 * getAll(data, '$..name'); // path: "$['self']"
 */
export class JsonPathCycleError extends JsonPathError {
  override name = 'JsonPathCycleError';

  constructor(readonly path: string) {
    super(
      'CYCLE',
      `The data at ${excerpt(path)} refers back to an ancestor. To pass over cycles, use createEnvironment({ onCycle: 'skip' }).`,
    );
  }
}

/**
 * `getOrThrow` found no match. `path` is the query, in canonical form.
 *
 * @example
 * getOrThrow(JSON.parse('{"a":{}}'), '$.a.b'); // path: '$["a"]["b"]'
 */
export class JsonPathNotFoundError extends JsonPathError {
  override name = 'JsonPathNotFoundError';

  constructor(
    readonly path: string,
    reason: string,
  ) {
    super('NOT_FOUND', `No match for ${excerpt(path)}: ${reason}`);
  }
}

/**
 * An edit cannot be made, and nothing was changed. `path` is the query, in canonical form.
 *
 * @example
 * set([1], '$[5]', 2); // path: '$[5]'
 */
export class JsonPathEditError extends JsonPathError {
  override name = 'JsonPathEditError';

  constructor(
    readonly path: string,
    reason: string,
    details?: Details,
  ) {
    super('EDIT', `Cannot edit ${excerpt(path)}: ${reason}`, details);
  }
}

/**
 * A match does not fit the `schema` option. `path` is its Normalized Path. `issues` come from the schema and may quote
 * values, so they are in neither the message nor the error's JSON.
 *
 * @example
 * get({ age: 'ten' }, '$.age', { schema: z.number() }); // path: "$['age']"
 */
export class JsonPathValidationError extends JsonPathError {
  override name = 'JsonPathValidationError';

  constructor(
    readonly path: string,
    readonly issues: readonly StandardSchemaV1.Issue[],
  ) {
    super('VALIDATION', `The value at ${excerpt(path)} does not fit the schema${placeOf(issues[0], path)}`, {
      advice: 'The issues of this error say why.',
    });
    // An issue may hold the value and its neighbours, and a log shows whatever is enumerable.
    Object.defineProperty(this, 'issues', { enumerable: false });
  }
}

function placeOf(issue: StandardSchemaV1.Issue | undefined, start: string): string {
  let place = start;
  for (const part of issue?.path ?? []) {
    const key = typeof part === 'object' ? part?.key : part;
    // Any other key is that of a Map or a Set, and so part of the data.
    if (typeof key !== 'string' && typeof key !== 'number') break;
    place += normalizedSegment(key);
  }
  return place === start ? '' : `, first at ${excerpt(place)}`;
}

/**
 * Text or bytes are not JSON. `line` and `column` start at 1; a column counts UTF-16 code units.
 *
 * @example
 * new JsonCrawler('{"a": 1,}'); // line: 1, column: 9
 */
export class InvalidJsonError extends JsonPathError {
  override name = 'InvalidJsonError';

  constructor(
    problem: string,
    readonly line: number,
    readonly column: number,
    details?: Details,
  ) {
    super('INVALID_JSON', `Invalid JSON at line ${line}, column ${column}: ${problem}`, {
      ...details,
      subject: problem,
    });
  }
}

export const argumentError = (problem: string, details?: Details): JsonPathError =>
  new JsonPathError('INVALID_ARGUMENT', problem, details);

export const unexpectedArgument = (expected: string, actual: unknown, advice?: string): JsonPathError =>
  argumentError(`Expected ${expected}, but got ${describe(actual)}`, { advice });
