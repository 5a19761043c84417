// The front end of all four databases. It reduces a predicate to the tests of tests.ts.
//
// 1. What reads no data is run here, and becomes a constant.
// 2. `!=` negates `==`. A run of equalities, as `oneOf` writes it, becomes one list for each type.
// 3. A comparison becomes tests that each ask for one type, since only numbers and strings have an order.
// 4. A query becomes a loop for each segment that may select several values. `some` is spelt `a[:] && a[?c]`, and that pair
//    becomes one loop over the elements.
// 5. A pattern that starts with plain text also gives the range of the strings that start so.
//
// A database may print a place several times. A loop holds tests of its own, so it is never repeated, or the output would
// double with each level.
import { Run } from '../../../engine/budget/run.js';
import { unexpectedArgument } from '../../../engine/errors/errors.js';
import type { Engine } from '../../../engine/evaluation/engine.js';
import { type EqualityRun, withEqualityRuns } from '../../../engine/evaluation/equality-runs.js';
import { compileTest } from '../../../engine/evaluation/filter.js';
import type { Key } from '../../../engine/model/data.js';
import type { Comparison, Expression, FunctionCall, Literal, Query, Selector } from '../../../engine/syntax/ast.js';
import { areSameTrees, keyOfSelector } from '../../../engine/syntax/nodes.js';
import { partsOf } from '../pattern.js';
import { assertComparable, assertStandardFunction, type Database, dataPatternRefusal, refusal } from '../refusal.js';
import { clamped } from '../subscripts.js';
import { branchesOf, prefixRangeOf } from './branches.js';
import { amongTest, comparisonTest, NOTHING, type Term } from './comparisons.js';
import {
  ALWAYS,
  all,
  any,
  constant,
  type Item,
  type Loop,
  type Loops,
  NEVER,
  not,
  type Place,
  ROW,
  type Selection,
  type Test,
  type WithOnlyMatch,
} from './tests.js';

/** Asking for this method, and not for the class, keeps the builder out of a bundle that prints only strings. */
interface BuiltPredicate {
  conditionAndEnv?(): [Expression, Engine];
}

export function testOf(predicate: unknown, database: Database): Test {
  const built = (predicate as BuiltPredicate | undefined)?.conditionAndEnv?.();
  if (!built) throw unexpectedArgument('a predicate', predicate, 'To make one of a text or a callback, use where().');
  const [condition, env] = built;
  return new Reducer(env, database).test(condition, ROW);
}

/** The arguments of `value` that a comparison or a pattern reads. */
type OnlyMatches = Omit<WithOnlyMatch, 'test'>[];

class Reducer {
  readonly #env: Engine;
  readonly #database: Database;
  /** The one budget of all that is run here. */
  readonly #run: Run;
  #lastItem = ROW;

  constructor(env: Engine, database: Database) {
    this.#env = env;
    this.#database = database;
    this.#run = new Run(undefined, env);
  }

  /** `item` is what `@` stands for. */
  test(expression: Expression | EqualityRun, item: Item): Test {
    switch (expression.kind) {
      case 'or':
      case 'and': {
        const tests = withEqualityRuns(expression).map((operand) => this.test(operand, item));
        return expression.kind === 'or' ? any(tests) : all(withLoopsOverElements(tests));
      }
      case 'not':
        return not(this.test(expression.operand, item));
      case 'literal':
        return ALWAYS;
      case 'query': {
        const { loops, match } = this.#matches(expression, item);
        return loops ? { kind: 'some', loops } : exists(match);
      }
      case 'among': {
        const { subject, literals, isNegated } = expression;
        const test = this.#withTerms([subject], item, (term) => this.#equalsOneOf(term, literals));
        return isNegated ? not(test) : test;
      }
      case 'comparison':
        return this.#withTerms([expression.left, expression.right], item, (left, right) =>
          this.#comparison(left, expression.operator, right),
        );
      case 'call':
        assertStandardFunction(expression);
        return this.#withTerms(expression.args, item, (subject, pattern) =>
          this.#pattern(expression, subject, pattern),
        );
    }
  }

  #constant(expression: Expression): Test {
    return constant(compileTest(expression, this.#env)(undefined, this.#run));
  }

  #equalsOneOf(term: Term, literals: readonly Literal[]): Test {
    if (term.kind !== 'member') return any(literals.map((literal) => this.#comparison(term, '==', literal)));
    for (const { value } of literals) assertComparable(value, this.#database);
    return amongTest(term.place, literals);
  }

  #comparison(left: Term, operator: Comparison['operator'], right: Term): Test {
    if (left.kind === 'literal' && right.kind === 'literal')
      return this.#constant({ kind: 'comparison', operator, left, right });
    for (const side of [left, right]) if (side.kind === 'literal') assertComparable(side.value, this.#database);
    return comparisonTest(left, operator, right);
  }

  #pattern(call: FunctionCall, subject: Term, pattern: Term): Test {
    if (pattern.kind !== 'literal') throw dataPatternRefusal(this.#database);
    if (pattern.value === null) return NEVER;
    if (typeof pattern.value !== 'string') throw unexpectedArgument('a pattern to be a string', pattern.value);
    if (subject.kind === 'literal') return this.#constant({ ...call, args: [subject, pattern] });
    if (subject.kind !== 'member') return NEVER;
    const { place } = subject;
    const branches = branchesOf(partsOf(pattern.value, this.#env.limits, this.#database), call.name === 'match');
    const fits: Test = { kind: 'pattern', place, branches };
    const range = prefixRangeOf(branches);
    if (!range) return fits;
    return all([
      { kind: 'order', place, operator: '>=', value: range.from },
      { kind: 'order', place, operator: '<', value: range.to },
      range.isExact ? ALWAYS : fits,
    ]);
  }

  #withTerms(expressions: readonly Expression[], item: Item, testOfTerms: (...terms: Term[]) => Test): Test {
    const onlyMatches: OnlyMatches = [];
    const test = testOfTerms(...expressions.map((expression) => this.#term(expression, item, onlyMatches)));
    return onlyMatches.reduce((inner: Test, onlyMatch) => ({ ...onlyMatch, test: inner }), test);
  }

  #term(expression: Expression, item: Item, onlyMatches: OnlyMatches): Term {
    if (expression.kind === 'literal') return expression;
    if (expression.kind === 'query') return { kind: 'member', place: this.#matches(expression, item).match };
    // The condition is well typed, so this is a call of a function that gives a value.
    const call = expression as FunctionCall;
    assertStandardFunction(call);
    const argument = call.args[0] as Expression;
    if (call.name === 'length') return lengthOf(this.#term(argument, item, onlyMatches));
    const { loops, match } = this.#matches(argument as Query, item);
    if (call.name === 'count') return loops ? { kind: 'count', loops } : { kind: 'presence', place: match };
    if (!loops) return { kind: 'member', place: match };
    const place = { item: ++this.#lastItem, keys: [] };
    onlyMatches.push({ kind: 'withOnlyMatch', item: place.item, loops, match });
    return { kind: 'member', place };
  }

  /** A singular query has no loops. The last loop keeps only the items that hold a match. */
  #matches({ root, segments }: Query, current: Item): { loops: Loops | undefined; match: Place } {
    const loops: Loop[] = [];
    let match = { item: root === '$' ? ROW : current, keys: [] as Key[] };
    const enter = (selection: Selection, condition?: Expression) => {
      const item = ++this.#lastItem;
      loops.push({ item, parent: match, selection, test: condition ? this.test(condition, item) : ALWAYS });
      match = { item, keys: [] };
    };
    for (const { kind, selectors } of segments) {
      if (kind === 'descendant') enter({ kind: 'tree' });
      const [first, second] = selectors as [Selector, Selector?];
      const key = second ? undefined : this.#keyOf(first);
      if (key !== undefined) match.keys.push(key);
      else enter(this.#selectionOf(selectors), first.kind === 'filter' ? first.condition : undefined);
    }
    const last = loops.pop();
    if (last) loops.push({ ...last, test: all([last.test, exists(match)]) });
    const [outermost, ...inner] = loops;
    return { loops: outermost && [outermost, ...inner], match };
  }

  #keyOf(selector: Selector): Key | undefined {
    const key = keyOfSelector(selector);
    if (typeof key === 'number') return clamped(key);
    assertComparable(key, this.#database);
    return key;
  }

  #selectionOf(selectors: readonly Selector[]): Selection {
    const [first, second] = selectors as [Selector, Selector?];
    if (!second && (first.kind === 'wildcard' || first.kind === 'filter')) return { kind: 'children' };
    if (!second && first.kind === 'slice' && !first.start && first.end === undefined && (first.step ?? 1) === 1)
      return { kind: 'elements' };
    if (selectors.some(({ kind }) => kind === 'wildcard' || kind === 'filter'))
      throw refusal(`${this.#database} has no list of selectors with a wildcard or a filter`, 'Join filters with ||');
    const keys = selectors.map((selector) => this.#keyOf(selector));
    return keys.includes(undefined) ? { kind: 'slices', selectors } : { kind: 'keys', keys: keys as Key[] };
  }
}

/** The row and the item of a loop always exist. */
const exists = (place: Place): Test => (place.keys.length ? { kind: 'exists', place } : ALWAYS);

function lengthOf(term: Term): Term {
  if (term.kind === 'member') return { kind: 'length', place: term.place };
  if (term.kind !== 'literal' || typeof term.value !== 'string') return NOTHING;
  return { kind: 'literal', value: [...term.value].length };
}

/** After a bare `a[:]` in `&&`, the children of `a` are its elements. A loop over those makes `a[:]` needless. */
function withLoopsOverElements(tests: readonly Test[]): Test[] {
  const merged: Test[] = [];
  for (const test of tests) {
    const previous = merged.at(-1);
    const bare = previous?.kind === 'some' && previous.loops.length === 1 ? previous.loops[0] : undefined;
    if (test.kind === 'some' && bare?.selection.kind === 'elements' && bare.test === ALWAYS) {
      const [first, ...inner] = test.loops;
      if (first.selection.kind === 'children' && areSameTrees(first.parent, bare.parent)) {
        merged[merged.length - 1] = { kind: 'some', loops: [{ ...first, selection: bare.selection }, ...inner] };
        continue;
      }
    }
    merged.push(test);
  }
  return merged;
}
