// A condition can hold one part many times, so a few calls such as `c.or(c)` could build one that fills any heap.
import { FREE_TEXT_LENGTH } from '../engine/budget/costs.js';
import { DEFAULT_LIMITS, type Limits, limitError, roomForParts } from '../engine/budget/limits.js';
import type { Expression } from '../engine/syntax/ast.js';
import { isSingular, subexpressions } from '../engine/syntax/nodes.js';

/** Each part takes a character at least. */
export function assertSize(size: number, limits = DEFAULT_LIMITS): void {
  if (size > roomForParts(limits)) throw limitError('maxQueryLength', limits);
}

/** The number of parts, where one that is shared counts at each of its places, and a long text as several. */
export function sizeOf(expression: Expression, limits: Limits | undefined): number {
  let size = 0;
  const pending = [expression];
  for (let part = pending.pop(); part; part = pending.pop()) {
    size += part.kind === 'query' ? part.segments.length + 1 : 1;
    if (part.kind === 'literal' && typeof part.value === 'string')
      size += Math.floor(part.value.length / FREE_TEXT_LENGTH);
    assertSize(size, limits);
    // Most queries are keys alone, and to look for filters in them would show in bench/costs.js.
    if (part.kind !== 'query' || !isSingular(part)) for (const inner of subexpressions(part)) pending.push(inner);
  }
  return size;
}
