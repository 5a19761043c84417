import type { Expression } from 'typed-jsonpath';
import { partsOf } from '../chain/spellings.js';
import type { ComparedValues } from '../document/data-type.js';

/** The literals that a query compares a member with, by the member's name. */
export function comparedValuesIn(query: Expression): ComparedValues {
  const values = new Map<string, unknown[]>();
  for (const part of partsOf(query)) {
    const sides = part.kind === 'comparison' ? [part.left, part.right] : [];
    const literal = sides.find((side) => side.kind === 'literal');
    const last = sides.find((side) => side.kind === 'query')?.segments.at(-1)?.selectors[0];
    if (literal && last?.kind === 'name') values.set(last.name, [...(values.get(last.name) ?? []), literal.value]);
  }
  return values;
}
