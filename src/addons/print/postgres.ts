// The SQL/JSON path language of PostgreSQL.
//
// Its lax mode looks inside arrays unasked, and its strict mode fails on a missing member. But after any `.**`, strict mode
// skips what is missing and still looks inside nothing, as RFC 9535 does. So every path starts with `.**{0}`, which stays
// where it is.
//
// Comparing values of different types gives "unknown" there. A filter, `&&` and `||` treat that as false, but `!` does not.
import { Run } from '../../engine/budget/run.js';
import { type CompileContext, compileTest } from '../../engine/evaluation/filter.js';
import type {
  Comparison,
  Expression,
  FunctionCall,
  Literal,
  Query,
  Segment,
  Selector,
} from '../../engine/syntax/ast.js';
import { hasFilterOnRoot, isSingular } from '../../engine/syntax/nodes.js';
import { POSTGRES_REGEX, partsOf, printParts } from './pattern.js';
import { assertComparable, assertStandardFunction, dataPatternRefusal, dialectRefusal, refusal } from './refusal.js';
import { printIndex, printRange } from './subscripts.js';

export const ROOT = 'strict $.**{0}';
export const CHILDREN = '.**{1}';
export const TRUE = '1 == 1';
export const FALSE = '1 == 0';

/** PostgreSQL recurses once for each `||` in a row, so a longer list is halved. */
const MAX_FLAT_OPERANDS = 100;

/** A first filter that is meant for the rows would test the members of each, and `!=` would then hold for every row. */
export function assertNotForRows({ segments: [first] }: Query): void {
  if (first?.kind === 'child' && first.selectors.some(({ kind }) => kind === 'filter' || kind === 'wildcard'))
    throw refusal(
      'A path that starts with a filter or a wildcard must state eachRow',
      'Pass { eachRow: true } if it chooses among the rows, or { eachRow: false } if among the children of one document.',
    );
}

export class PostgresPrinter {
  readonly #context: CompileContext;
  /** The one budget of all the tests that are run here. */
  readonly #run: Run;

  constructor(context: CompileContext) {
    this.#context = context;
    this.#run = new Run(undefined, context);
  }

  query({ segments }: Query): string {
    return ROOT + this.#segments(segments);
  }

  /** The query for one row, which stands for one element of the array that it was written for. */
  queryForRow(query: Query): string {
    const [first, ...rest] = query.segments;
    const [selector, second] = first?.kind === 'child' ? first.selectors : [];
    if (selector?.kind !== 'filter' && selector?.kind !== 'wildcard')
      throw refusal('With eachRow, a path must start with a filter or [*], since rows have no index or name');
    if (second) throw unionRefusal();
    if (hasFilterOnRoot(query))
      throw refusal(
        'With eachRow, a filter cannot read $, since a row does not see the others',
        'Compare with a value',
      );
    return ROOT + (selector.kind === 'filter' ? this.#filter(selector.condition) : '') + this.#segments(rest);
  }

  #segments(segments: readonly Segment[]): string {
    return segments.map(({ kind, selectors }) => (kind === 'child' ? '' : '.**') + this.#selectors(selectors)).join('');
  }

  #selectors(selectors: readonly Selector[]): string {
    const [first, second] = selectors as [Selector, Selector?];
    switch (first.kind) {
      case 'index':
      case 'slice':
      case 'name':
        return printKeysAndSlices(selectors);
      case 'wildcard':
      case 'filter':
        if (second) throw unionRefusal();
        return CHILDREN + (first.kind === 'filter' ? this.#filter(first.condition) : '');
      case 'extension':
        throw dialectRefusal();
    }
  }

  #filter(condition: Expression): string {
    return ` ? (${this.#condition(condition)})`;
  }

  #condition(condition: Expression): string {
    switch (condition.kind) {
      case 'or':
      case 'and':
        return joined(
          condition.operands.map((operand) =>
            operand.kind === 'or' ? `(${this.#condition(operand)})` : this.#condition(operand),
          ),
          condition.kind === 'or' ? '||' : '&&',
        );
      case 'not':
        return condition.operand.kind === 'query'
          ? `!${this.#condition(condition.operand)}`
          : negated(this.#condition(condition.operand));
      case 'query':
      case 'literal':
        return `exists(${this.#operand(condition)})`;
      case 'comparison':
        return this.#comparison(condition);
      case 'call':
        return this.#patternTest(condition);
    }
  }

  #comparison(comparison: Comparison): string {
    const { operator, left, right } = comparison;
    if (left.kind === 'literal' && right.kind === 'literal') return this.#constant(comparison);
    const [one, other] = [this.#operand(left), this.#operand(right)];
    const literal = [left, right].find((side) => side.kind === 'literal');
    const isOrder = operator === '<' || operator === '>';
    if (!literal) {
      // PostgreSQL orders booleans too.
      if (isOrder) return `${one} ${operator} ${other} && ${one}.type() != "boolean"`;
      throw refusal(
        `PostgreSQL cannot compare arrays or objects, so ${operator} between two queries may differ there`,
        'Compare with a value, or choose rows with postgresWhere',
      );
    }
    if (operator === '!=') return negated(`${one} == ${other}`);
    if (typeof literal.value === 'number' || typeof literal.value === 'string') return `${one} ${operator} ${other}`;
    return isOrder ? FALSE : `${one} == ${other}`;
  }

  #patternTest(call: FunctionCall): string {
    assertStandardFunction(call);
    const [subject, pattern] = call.args as [Expression, Expression];
    if (pattern.kind !== 'literal') throw dataPatternRefusal('PostgreSQL');
    if (subject.kind === 'literal') return this.#constant(call);
    const text = this.#operand(subject);
    if (typeof pattern.value !== 'string') return FALSE;
    const source = printParts(partsOf(pattern.value, this.#context.limits, 'PostgreSQL'), POSTGRES_REGEX);
    return likeRegex(text, call.name === 'match' ? `^(?:${source})$` : source);
  }

  /** A test of literals alone is run here. */
  #constant(test: Expression): string {
    return compileTest(test, this.#context)(undefined, this.#run) ? TRUE : FALSE;
  }

  #operand(operand: Expression): string {
    switch (operand.kind) {
      case 'literal':
        return printValue(operand.value);
      case 'query':
        return operand.root + this.#segments(operand.segments);
      case 'call': {
        assertStandardFunction(operand);
        const [query] = operand.args;
        if (operand.name === 'value' && query?.kind === 'query' && isSingular(query)) return this.#operand(query);
        throw functionRefusal(operand.name);
      }
      case 'and':
      case 'or':
      case 'not':
      case 'comparison':
        return `(${this.#condition(operand)})`;
    }
  }
}

/** `exists` turns "unknown" into false first. */
export const negated = (condition: string): string => `!exists(@ ? (${condition}))`;

export const likeRegex = (subject: string, regex: string): string =>
  `${subject} like_regex ${JSON.stringify(regex)} flag "s"`;

export function joined(conditions: readonly string[], operator: '&&' | '||'): string {
  if (conditions.length <= MAX_FLAT_OPERANDS) return conditions.join(` ${operator} `);
  const half = conditions.length >> 1;
  return `(${joined(conditions.slice(0, half), operator)}) ${operator} (${joined(conditions.slice(half), operator)})`;
}

export function printKeysAndSlices(selectors: readonly Selector[]): string {
  const [first, second] = selectors as [Selector, Selector?];
  if (first.kind !== 'name') return `[${selectors.map(printSubscript).join(', ')}]`;
  return second ? printNames(selectors) : `.${printValue(first.name)}`;
}

function printSubscript(selector: Selector): string {
  if (selector.kind === 'index') return printIndex(selector.index);
  if (selector.kind !== 'slice') throw unionRefusal();
  const range = printRange(selector);
  if (range) return range;
  throw refusal('PostgreSQL has no slice with a step other than 1 or -1', 'List the indices');
}

/** There is no list of names, so the members are listed and then filtered. */
function printNames(selectors: readonly Selector[]): string {
  const tests = selectors.map((selector) => {
    if (selector.kind !== 'name') throw unionRefusal();
    return `@.key == ${printValue(selector.name)}`;
  });
  if (new Set(tests).size < tests.length) throw refusal('PostgreSQL cannot select a member twice', 'Name it once');
  return ` ? (@.type() == "object").keyvalue() ? (${joined(tests, '||')}).value`;
}

export function printValue(value: Literal['value']): string {
  assertComparable(value, 'PostgreSQL');
  return JSON.stringify(value);
}

const unionRefusal = () =>
  refusal(
    'PostgreSQL has no list of selectors, unless all are names or all are indices and slices',
    'Join filters with ||, or run one query for each selector',
  );

const functionRefusal = (name: string) =>
  name === 'length'
    ? refusal(
        'PostgreSQL has no length() for arrays, objects and strings alike',
        'Choose rows with postgresWhere, or test for an element, as first().exists() does',
      )
    : refusal(
        `PostgreSQL has no ${name}() of several matches`,
        'Choose rows with postgresWhere, or test for a match with the query alone',
      );
