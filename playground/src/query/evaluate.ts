import { JsonPath } from 'typed-jsonpath';
import { type Snippet, snippetOf } from '../chain/snippet.js';
import type { JsonDocument } from '../document/read-document.js';
import { environmentFor } from './environments.js';
import { findMatches, type Matches } from './matches.js';
import { explainNoMatch } from './no-match.js';
import { type Printed, printForEach } from './printed.js';
import { type Problem, problemOf } from './problem.js';

export interface Question {
  readonly query: string;
  readonly isLegacy: boolean;
}

/** As much as could be worked out: a valid query has its code even where there is no document to run it on. */
export interface Outcome {
  snippet?: Snippet;
  canonical?: string;
  printed?: Printed;
  matches?: Matches;
  problem?: Problem;
}

export const pathOf = ({ query, isLegacy }: Question): JsonPath =>
  JsonPath.parse(query, { env: environmentFor(isLegacy) });

export function evaluate(document: JsonDocument | undefined, question: Question, listLength: number): Outcome {
  const outcome: Outcome = {};
  if (!question.query) return outcome;
  try {
    const path = pathOf(question);
    outcome.canonical = String(path);
    outcome.snippet = snippetOf(path, question.query);
    outcome.printed = printForEach(path);
    if (!document) return outcome;
    outcome.matches = findMatches(document, path, listLength);
    if (!outcome.matches.count)
      outcome.problem = explainNoMatch(document.data, path, question.query, question.isLegacy);
  } catch (error) {
    outcome.problem = problemOf(error);
  }
  return outcome;
}
