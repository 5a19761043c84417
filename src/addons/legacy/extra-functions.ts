import type { FunctionExtension } from '../../api/environment.js';
import { Run } from '../../engine/budget/run.js';
import { isObject } from '../../engine/model/data.js';

type Aggregate = FunctionExtension<readonly ['nodes']>;
type TypeTest = FunctionExtension<readonly ['value']>;

/** Over the numbers among the matches, and inside a match that is an array. */
const aggregate = (reduce: (numbers: number[]) => number | undefined): Aggregate => ({
  parameters: ['nodes'],
  result: 'value',
  evaluate(matches) {
    const numbers: number[] = [];
    for (const match of matches) {
      const values = Array.isArray(match) ? match : [match];
      if (this instanceof Run) this.spend(values.length);
      for (const value of values) if (typeof value === 'number') numbers.push(value);
    }
    return reduce(numbers);
  },
});

const typeTest = (evaluate: (value: unknown) => boolean): TypeTest => ({
  parameters: ['value'],
  result: 'logical',
  evaluate,
});

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/**
 * Aggregates and type tests, for a standard or a legacy environment. Of no numbers the sum is 0, and the
 * other aggregates are nothing.
 *
 * @example
 * const env = createEnvironment({ functions: extraFunctions });
 * getAll(shop, '$..book[?@.price == max($..book[*].price)]', { env });
 */
export const extraFunctions: Readonly<
  Record<'min' | 'max' | 'sum' | 'avg', Aggregate> &
    Record<`is_${'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object'}`, TypeTest>
> = {
  min: aggregate((numbers) => (numbers.length ? numbers.reduce((a, b) => Math.min(a, b)) : undefined)),
  max: aggregate((numbers) => (numbers.length ? numbers.reduce((a, b) => Math.max(a, b)) : undefined)),
  sum: aggregate(sum),
  avg: aggregate((numbers) => (numbers.length ? sum(numbers) / numbers.length : undefined)),
  is_string: typeTest((value) => typeof value === 'string'),
  is_number: typeTest((value) => typeof value === 'number'),
  is_integer: typeTest(Number.isInteger),
  is_boolean: typeTest((value) => typeof value === 'boolean'),
  is_null: typeTest((value) => value === null),
  is_array: typeTest(Array.isArray),
  is_object: typeTest(isObject),
};
