// In `--where`, `@` is the top-level value. People who mean each element of one document write it all the same.

import { excerpt } from '../../engine/errors/excerpt.js';
import type { Test } from '../../engine/evaluation/filter.js';
import { type Plan, walkPlan } from '../../engine/evaluation/plan.js';
import { TextRun } from '../../engine/json/text-run.js';
import { member } from '../../engine/model/data.js';
import type { Expression, Segment } from '../../engine/syntax/ast.js';
import { childSegment, keyOfSegment, queryOf, subexpressions } from '../../engine/syntax/nodes.js';
import { printExpression } from '../../engine/syntax/printer.js';

export interface Where {
  readonly condition: Expression;
  readonly test: Test;
}

const FOR_ONE_RECORD =
  'If the input is JSON Lines with only one record, pass --skip-invalid, which reads a record a line';

/** The members of the tested value that a condition names. */
function namesIn(expression: Expression): string[] {
  if (expression.kind !== 'query') return subexpressions(expression).flatMap(namesIn);
  const [first] = expression.segments;
  const key = first && keyOfSegment(first);
  return typeof key === 'string' ? [key] : [];
}

/** Tests the top-level values of one input, and notices that mistake. */
export class WhereCheck {
  /** What is wrong, and the filter that was meant, for as long as the input has had only one value. */
  mistake: string | undefined;
  readonly #where: Where;
  readonly #plan: Plan;
  #hasRecords: boolean;

  /** `hasRecords` says that the input is known to be JSON Lines, even if it has only one line. */
  constructor(where: Where, plan: Plan, hasRecords: boolean) {
    this.#where = where;
    this.#plan = plan;
    this.#hasRecords = hasRecords;
  }

  readonly test: Test = (value, run) => {
    this.mistake = this.#hasRecords ? undefined : this.#mistakeIn(value);
    this.#hasRecords = true;
    return this.#where.test(value, run);
  };

  #mistakeIn(value: unknown): string | undefined {
    const { condition } = this.#where;
    const { query, context } = this.#plan;
    const names = namesIn(condition);
    const hasMember = (candidate: unknown) => names.some((name) => member(candidate, name) !== undefined);
    const hasSuchElement = (candidate: unknown) => Array.isArray(candidate) && candidate.some(hasMember);
    if (!names.length || hasMember(value)) return undefined;

    const advice = (before: readonly Segment[], after: readonly Segment[] = []) => {
      const meant = printExpression(queryOf('$', [...before, childSegment({ kind: 'filter', condition }), ...after]));
      return `--where tests the top-level value, which has no member ${excerpt(JSON.stringify(names[0]))}. To choose among what is inside it, leave out --where and use the filter: ${meant}\n${FOR_ONE_RECORD}`;
    };
    const { segments } = query;
    if (hasSuchElement(value)) return advice([], segments.slice(1));
    const next = walkPlan(this.#plan, new TextRun(value, context));
    for (let match = next(); match; match = next()) {
      if (hasMember(match.value)) return advice(segments.slice(0, -1));
      if (hasSuchElement(match.value)) return advice(segments);
    }
    return undefined;
  }
}
