import { JsonPathError, JsonPathLimitError, JsonPathSyntaxError } from 'typed-jsonpath';
import type { Span } from '../document/outline.js';
import { LIMITS } from './environments.js';

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly hint?: string | undefined;
  /** The part of the query to underline. */
  readonly span?: Span | undefined;
}

const COUNTED: Record<keyof typeof LIMITS, string> = {
  maxQueryLength: 'characters in a query',
  maxQueryNesting: 'levels of nesting in a query',
  maxDepth: 'levels of nesting in the document',
  maxResults: 'matches',
  maxSteps: 'steps of work',
  maxPatternSize: 'states in a regular expression',
};

export function problemOf(error: unknown): Problem {
  if (error instanceof JsonPathSyntaxError) return syntaxProblem(error);
  if (error instanceof JsonPathLimitError && error.limit in LIMITS) {
    const limit = error.limit as keyof typeof LIMITS;
    return {
      severity: 'error',
      message: `Stopped at the playground's limit of ${LIMITS[limit].toLocaleString('en')} ${COUNTED[limit]}.`,
      hint: `In your own code, createEnvironment({ limits: { ${limit} } }) sets it.`,
    };
  }
  if (error instanceof JsonPathError) return { severity: 'error', message: error.message };
  throw error;
}

function syntaxProblem({ reason, query, offset }: JsonPathSyntaxError): Problem {
  // At the end there is nothing to underline but the last character.
  const from = offset < query.length ? offset : query.search(/.$|^$/su);
  const token = /^(?:[\p{L}\w]+|[=!<>~]+|.)/su.exec(query.slice(from))?.[0] ?? '';
  return {
    severity: 'error',
    message: reason.subject ?? reason.problem,
    hint: reason.advice,
    span: { from, to: from + token.length },
  };
}
