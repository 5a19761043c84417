import type { FunctionExtension } from '../../api/environment.js';
import { Run } from '../../engine/budget/run.js';
import { isDate } from '../../engine/model/built-ins.js';
import { isObject } from '../../engine/model/data.js';
import { ARITHMETIC, calculate, isNumeric, isWhole, type Numeric, wordsIn } from './numbers.js';

type Aggregate = FunctionExtension<readonly ['nodes']>;
type TypeTest = FunctionExtension<readonly ['value']>;

/** Over the matches, and the elements of a match that is an array. */
const aggregate = (reduce: (values: unknown[], run: Run | undefined) => unknown): Aggregate => ({
  parameters: ['nodes'],
  result: 'value',
  evaluate(matches) {
    const run = this instanceof Run ? this : undefined;
    const usable: unknown[] = [];
    for (const match of matches) {
      const values = Array.isArray(match) ? match : [match];
      run?.spend(values.length);
      for (const value of values) {
        if (typeof value === 'bigint') run?.spend(wordsIn(value));
        if (isNumeric(value) || isDate(value)) usable.push(value);
      }
    }
    return reduce(usable, run);
  },
});

/** Of the numbers, or if there is none, of the dates. As in `Math.min`, a `NaN` wins. */
const extreme = (isBeyond: (one: Numeric, other: Numeric) => boolean): Aggregate =>
  aggregate((values) => {
    const sizeOf = (value: unknown) => (isNumeric(value) ? value : Date.prototype.getTime.call(value));
    const candidates = values.some(isNumeric) ? values.filter(isNumeric) : values;
    return candidates.reduce(
      (best, value) => (Number.isNaN(sizeOf(value)) || isBeyond(sizeOf(value), sizeOf(best)) ? value : best),
      candidates[0],
    );
  });

const typeTest = (evaluate: (value: unknown) => boolean): TypeTest => ({
  parameters: ['value'],
  result: 'logical',
  evaluate,
});

function sum(numbers: Numeric[], run: Run | undefined): Numeric {
  const zero = numbers.some((number) => typeof number === 'bigint') ? 0n : 0;
  return numbers.reduce((total, number) => calculate(ARITHMETIC['+'], total, number, run), zero);
}

const average = (numbers: Numeric[], run: Run | undefined) =>
  numbers.length ? calculate(ARITHMETIC['/'], sum(numbers, run), numbers.length, run) : undefined;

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
  min: extreme((one, other) => one < other),
  max: extreme((one, other) => one > other),
  sum: aggregate((values, run) => sum(values.filter(isNumeric), run)),
  avg: aggregate((values, run) => average(values.filter(isNumeric), run)),
  is_string: typeTest((value) => typeof value === 'string'),
  is_number: typeTest(isNumeric),
  is_integer: typeTest(isWhole),
  is_boolean: typeTest((value) => typeof value === 'boolean'),
  is_null: typeTest((value) => value === null),
  is_array: typeTest(Array.isArray),
  is_object: typeTest(isObject),
};
