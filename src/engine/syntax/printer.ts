// The canonical form. Users store these strings, so what is printed must stay parseable for good.
import type { Expression, Query, Segment, Selector } from './ast.js';

const PLAIN_NAME = /^[A-Za-z_]\w*$/;

export const printQuery = ({ root, segments }: Query): string => root + segments.map(printSegment).join('');

export const printSegment = ({ kind, selectors }: Segment): string =>
  `${kind === 'descendant' ? '..' : ''}[${selectors.map(printSelector).join(',')}]`;

function printSelector(selector: Selector): string {
  switch (selector.kind) {
    case 'name':
      return JSON.stringify(selector.name);
    case 'index':
      return `${selector.index}`;
    case 'slice':
      return `${selector.start ?? ''}:${selector.end ?? ''}${selector.step === undefined ? '' : `:${selector.step}`}`;
    case 'wildcard':
      return '*';
    case 'filter':
      return `?(${printExpression(selector.condition)})`;
    case 'extension':
      return selector.text;
  }
}

function printSegmentInFilter(segment: Segment): string {
  const [only, second] = segment.selectors;
  if (second || only?.kind !== 'name' || !PLAIN_NAME.test(only.name)) return printSegment(segment);
  return (segment.kind === 'descendant' ? '..' : '.') + only.name;
}

const printGrouped = (expression: Expression, needsParentheses: boolean): string =>
  needsParentheses ? `(${printExpression(expression)})` : printExpression(expression);

export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'or':
      return expression.operands.map(printExpression).join(' || ');
    case 'and':
      return expression.operands.map((operand) => printGrouped(operand, operand.kind === 'or')).join(' && ');
    case 'not':
      return `!${printGrouped(expression.operand, expression.operand.kind !== 'query' && expression.operand.kind !== 'call')}`;
    case 'comparison':
      return `${printExpression(expression.left)} ${expression.operator} ${printExpression(expression.right)}`;
    case 'query':
      return expression.root + expression.segments.map(printSegmentInFilter).join('');
    case 'call':
      return `${expression.name}(${expression.args.map(printExpression).join(', ')})`;
    case 'literal': {
      const { value, exact } = expression;
      // A number too large for a double, such as 1e400, was read as Infinity.
      return typeof value === 'number' ? `${exact ?? value}`.replace('Infinity', '1e999') : JSON.stringify(value);
    }
  }
}
