// The library prints only whole queries, so the text of a part is cut out of the canonical string.
import type { Expression, FilterSelector, JsonPath, Segment, Selector } from 'typed-jsonpath';

const STRING_OR_BRACKET = /"(?:[^"\\]|\\.)*"|\?\(|(?:\.\.)?\[|[()\]]/gs;

/** The canonical text of each segment of a standard path, and of the condition of each filter in it. */
export function spellingsOf(path: JsonPath): Map<Segment | Selector, string> {
  const canonical = String(path);
  const segments = [...path.ast.segments];
  const filters = partsOf(path.ast).filter((part) => part.kind === 'filter');
  const spellings = new Map<Segment | Selector, string>();
  const open: { part: Segment | Selector | undefined; start: number }[] = [];
  for (const { 0: token, index } of canonical.matchAll(STRING_OR_BRACKET)) {
    if (token === '?(') open.push({ part: filters.shift(), start: index + token.length });
    else if (token === ')' || token === ']') {
      const { part, start } = open.pop() ?? {};
      if (part) spellings.set(part, canonical.slice(start, token === ']' ? index + 1 : index));
    } else if (!token.startsWith('"')) open.push({ part: open.length ? undefined : segments.shift(), start: index });
  }
  return spellings;
}

/** The expression with all the expressions and filters in it, in the order in which they are written. */
export const partsOf = (expression: Expression): (Expression | FilterSelector)[] => [
  expression,
  ...partsIn(expression),
];

function partsIn(expression: Expression): (Expression | FilterSelector)[] {
  switch (expression.kind) {
    case 'query':
      return expression.segments
        .flatMap(({ selectors }) => selectors)
        .flatMap((selector) => (selector.kind === 'filter' ? [selector, ...partsOf(selector.condition)] : []));
    case 'literal':
      return [];
    case 'not':
      return partsOf(expression.operand);
    case 'comparison':
      return [expression.left, expression.right].flatMap(partsOf);
    default:
      return (expression.kind === 'call' ? expression.args : expression.operands).flatMap(partsOf);
  }
}
