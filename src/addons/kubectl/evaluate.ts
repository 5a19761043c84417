// kubectl applies each step to all values at once, and is strict where the standard finds nothing.

import { Ancestors } from '../../engine/budget/ancestors.js';
import type { Run } from '../../engine/budget/run.js';
import { JsonPathError, JsonPathNotFoundError } from '../../engine/errors/errors.js';
import { hasChildren } from '../../engine/evaluation/leaves.js';
import { childValues, isContainer, member, type OnMiss, trackMiss } from '../../engine/model/data.js';
import { refuseGetter } from '../../engine/model/getters.js';
import { sliceRange } from '../../engine/model/slice.js';
import type { Step } from './ast.js';
import { compare, Float, failure, kindOf } from './values.js';

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

/** Throwing an error and catching it takes about as long as this many steps. */
const THROW_STEPS = 1000;

export class Evaluator {
  readonly #allowMissingKeys: boolean;

  constructor(
    readonly run: Run,
    allowMissingKeys: boolean,
  ) {
    this.#allowMissingKeys = allowMissingKeys;
  }

  apply(steps: readonly Step[], input: readonly unknown[]): readonly unknown[] {
    return steps.reduce((values, step, position) => {
      this.run.spend(1 + values.length);
      return this.#step(step, values, steps[position - 1]?.kind === 'descend' ? trackMiss : refuseGetter);
    }, input);
  }

  #step(step: Step, values: readonly unknown[], onMiss: OnMiss): readonly unknown[] {
    switch (step.kind) {
      case 'text':
        return [step.text];
      case 'constant':
        return values.map(() => (typeof step.value === 'number' ? new Float(step.value) : step.value));
      case 'field':
        return this.#field(step.name, values, onMiss);
      case 'wildcard':
        return this.#gather(values, (value) => this.#children(value));
      case 'descend':
        return this.#gather(values, (value) => this.#descend(value));
      case 'index':
      case 'slice':
        return this.#elements(step, values);
      case 'union':
        return this.#gather(step.options, (option) => this.apply(option, values));
      case 'end':
        return [];
      case 'word':
        return step.refuse();
      case 'exists':
      case 'comparison':
        return this.#gather(values, (value) => {
          if (!Array.isArray(value)) throw failure(`A filter needs an array, but got ${kindOf(value)}`);
          this.run.spend(value.length);
          return value.filter((item) =>
            step.kind === 'exists' ? this.#exists(step.left, item) : this.#passes(step, item),
          );
        });
    }
  }

  #gather<Item>(items: readonly Item[], select: (item: Item) => readonly unknown[]): unknown[] {
    const found: unknown[] = [];
    for (const item of items) {
      const values = select(item);
      this.run.spend(values.length);
      for (const value of values) if (value !== undefined) this.run.addMatch(found, value);
    }
    return found;
  }

  #field(name: string, values: readonly unknown[], onMiss: OnMiss): unknown[] {
    const found = values
      .map((value) => (value instanceof Float ? undefined : member(value, name, onMiss)))
      .filter((value) => value !== undefined);
    if (found.length || !values.length || this.#allowMissingKeys) return found;
    throw new JsonPathNotFoundError(`.${name}`, 'the key is missing, and allowMissingKeys is false');
  }

  /** To Go, a string is a list of bytes. */
  #children(value: unknown): readonly unknown[] {
    if (typeof value !== 'string')
      return hasChildren(value, this.run) && !(value instanceof Float) ? childValues(value) : [];
    this.run.spend(value.length);
    return [...new TextEncoder().encode(value)];
  }

  /** The value and all below it, as far as they have children. */
  #descend(start: unknown): unknown[] {
    const found: unknown[] = [];
    const ancestors = new Ancestors(this.run);
    const pending: [unknown, number][] = [[start, 0]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [value, depth] = next;
      if (isContainer(value) && !ancestors.enter(value, depth)) continue;
      const children = typeof value === 'string' ? [] : this.#children(value);
      this.run.spend(1 + children.length);
      if (children.length || (typeof value === 'string' && value)) this.run.addMatch(found, value);
      for (let i = children.length - 1; i >= 0; i--) pending.push([children[i], depth + 1]);
    }
    return found;
  }

  #elements(selector: StepOf<'index' | 'slice'>, values: readonly unknown[]): unknown[] {
    const found: unknown[] = [];
    for (const value of values) {
      if (value === null || value === undefined) continue;
      if (!Array.isArray(value)) throw failure(`An index needs an array, but got ${kindOf(value)}`);
      const length = BigInt(value.length);
      const absolute = (index: bigint) => (index < 0 ? index + length : index);
      const start = absolute((selector.kind === 'index' ? selector.index : selector.start) ?? 0n);
      const end = selector.kind === 'index' ? start + 1n : absolute(selector.end ?? length);
      // kubectl stops at the first empty selection, and leaves the remaining arrays out.
      if (start === end) break;
      if (start < 0 || start >= length || end < 0 || end > length) {
        throw failure(
          `Index ${start < 0 || start >= length ? start : end - 1n} is out of bounds for an array of length ${length}`,
        );
      }
      const step = (selector.kind === 'slice' ? selector.step : undefined) ?? 1n;
      if (start > end || step <= 0) throw failure('A slice must go forwards');
      const bounds = { start: Number(start), end: Number(end), step: Number(step) };
      const { first, count, step: stride } = sliceRange(bounds, value.length);
      this.run.spend(count);
      for (let i = 0; i < count; i++) this.run.addMatch(found, value[first + i * stride]);
    }
    return found;
  }

  #exists(steps: readonly Step[], item: unknown): boolean {
    try {
      return this.apply(steps, [item]).length > 0;
    } catch (error) {
      if (!(error instanceof JsonPathError) || error.code === 'LIMIT' || error.code === 'CYCLE') throw error;
      if (error.reason.kind === 'getter-of-class') throw error;
      // kubectl drops the error here, and takes the failed step's input for its result.
      this.run.spend(THROW_STEPS);
      return error.code !== 'NOT_FOUND';
    }
  }

  #passes({ left, operator, right }: StepOf<'comparison'>, item: unknown): boolean {
    const sides: unknown[] = [];
    for (const steps of [left, right]) {
      const values = this.apply(steps, [item]);
      if (!values.length) return false;
      if (values.length > 1) throw failure('A filter can compare only one value on each side');
      sides.push(values[0]);
    }
    return compare(sides[0], operator, sides[1], this.run);
  }
}
