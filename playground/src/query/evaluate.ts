import { JsonPath } from 'typed-jsonpath';
import { type Snippet, snippetOf } from '../chain/snippet.js';
import { dataTypeOf } from '../document/data-type.js';
import type { JsonDocument } from '../document/read-document.js';
import { comparedValuesIn } from './compared-values.js';
import { environmentFor, type Question } from './environments.js';
import { findMatches, type Matches } from './matches.js';
import { explainNoMatch } from './no-match.js';
import { type Printed, printForEach } from './printed.js';
import { type Problem, problemOf } from './problem.js';
import { findUnknownName } from './unknown-name.js';

/** As much as could be worked out: a valid query has its code even where there is no document to run it on. */
export interface Outcome {
  dataType: string | undefined;
  snippet?: Snippet;
  canonical?: string;
  printed?: Printed;
  matches?: Matches;
  problem?: Problem | undefined;
}

export const pathOf = ({ query, isLegacy }: Question): JsonPath =>
  JsonPath.parse(query, { env: environmentFor(isLegacy) });

export function evaluate(document: JsonDocument | undefined, question: Question, listLength: number): Outcome {
  const outcome: Outcome = { dataType: document?.dataType };
  if (!question.query) return outcome;
  try {
    const path = pathOf(question);
    outcome.canonical = String(path);
    outcome.snippet = snippetOf(path, question.query);
    outcome.printed = printForEach(path, document);
    if (!document) return outcome;
    outcome.matches = findMatches(document, path, listLength);
    const compared = comparedValuesIn(path.ast);
    if (compared.size) outcome.dataType = dataTypeOf(document.data, compared);
    const hasMatches = outcome.matches.count > 0;
    outcome.problem =
      findUnknownName(document.data, question, hasMatches) ??
      (hasMatches ? undefined : explainNoMatch(document.data, path, question.query));
  } catch (error) {
    outcome.problem = problemOf(error);
  }
  return outcome;
}
