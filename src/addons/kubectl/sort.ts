import type { Run } from '../../engine/budget/run.js';
import { JsonPathNotFoundError } from '../../engine/errors/errors.js';
import { excerpt } from '../../engine/errors/excerpt.js';
import { isDate } from '../../engine/model/built-ins.js';
import { Reader } from '../../engine/syntax/reader.js';
import type { SyntaxContext } from '../../engine/syntax/well-typed.js';
import { readField } from './columns.js';
import { Evaluator } from './evaluate.js';
import { failure, kindOf, order } from './values.js';

const QUANTITY = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:([KMGTPE])i|([numkMGTPE])|[eE]([-+]?\d+))?$/;

const BINARY_PREFIXES = 'KMGTPE';
const DECIMAL_EXPONENTS: Record<string, number> = { n: -9, u: -6, m: -3, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18 };

/** The amount of a Kubernetes quantity such as `500m` or `2Gi`. */
function quantityOf(value: unknown): number | undefined {
  const [, digits, binary, decimal, exponent] = (typeof value === 'string' && QUANTITY.exec(value)) || [];
  if (!digits) return undefined;
  if (binary) return Number(digits) * 1024 ** (BINARY_PREFIXES.indexOf(binary) + 1);
  // As text, so that 100m is exactly 0.1.
  return Number(`${digits}e${decimal ? DECIMAL_EXPONENTS[decimal] : (exponent ?? 0)}`);
}

const typeOf = (key: unknown) => (typeof key === 'bigint' ? 'number' : isDate(key) ? 'date' : typeof key);

/** The order of `--sort-by`: items that lack the field, then those where it is null, then the rest. */
export function sortItems(items: readonly unknown[], field: string, run: Run, context: SyntaxContext): unknown[] {
  const steps = readField(new Reader(field, context), /.*/sy);
  const evaluator = new Evaluator(run, true);
  const entries = items.map((item) => {
    const [key] = evaluator.apply(steps, [item]);
    if (typeof key === 'string') run.spendOnText(key.length);
    return { item, key, amount: quantityOf(key) };
  });
  const missing = entries.filter(({ key }) => key === undefined).reverse();
  if (items.length && missing.length === items.length)
    throw new JsonPathNotFoundError(field, 'no item has this field to sort by');
  const present = entries
    .filter(({ key }) => key !== undefined && key !== null)
    .sort((a, b) => {
      run.spend(1);
      if (typeOf(a.key) !== typeOf(b.key) || !['string', 'number', 'date'].includes(typeOf(a.key))) {
        throw failure(
          `Cannot sort by ${excerpt(field)}: there is no order between ${kindOf(a.key)} and ${kindOf(b.key)}`,
        );
      }
      return a.amount !== undefined && b.amount !== undefined
        ? order(a.amount, b.amount, run)
        : order(a.key, b.key, run);
    });
  return [...missing, ...entries.filter(({ key }) => key === null), ...present].map(({ item }) => item);
}
