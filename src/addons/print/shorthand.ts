// Standard JSONPath as people write it, with dots and single quotes. It parses to the same tree.
import { normalizedSegment } from '../../engine/model/location.js';
import type { Expression, Query, Segment, Selector } from '../../engine/syntax/ast.js';
import { childSegment } from '../../engine/syntax/nodes.js';
import { printExpression, printSegment } from '../../engine/syntax/printer.js';
import { assertStandardFunction, dialectRefusal } from './refusal.js';

/** The RFC allows more after a dot, but other tools may not, and some of those characters cannot be seen. */
const IDENTIFIER = /^[A-Za-z_]\w*$/;

export const printShorthand = ({ root, segments }: Query): string => root + segments.map(shortSegment).join('');

const quoted = (text: string): string => normalizedSegment(text).slice(1, -1);

function shortSegment({ kind, selectors }: Segment): string {
  const [only] = selectors.length === 1 ? selectors : [];
  const dots = kind === 'child' ? '' : '..';
  if (only?.kind === 'name' && IDENTIFIER.test(only.name)) return (dots || '.') + only.name;
  return only?.kind === 'wildcard' && dots ? '..*' : `${dots}[${selectors.map(shortSelector).join(', ')}]`;
}

function shortSelector(selector: Selector): string {
  switch (selector.kind) {
    case 'name':
      return quoted(selector.name);
    case 'filter':
      return `?${shortExpression(selector.condition)}`;
    case 'index':
    case 'slice':
    case 'wildcard':
      return printSegment(childSegment(selector)).slice(1, -1);
    case 'extension':
      throw dialectRefusal();
  }
}

function shortExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'string' ? quoted(expression.value) : printExpression(expression);
    case 'query':
      return printShorthand(expression);
    case 'call':
      assertStandardFunction(expression);
      return `${expression.name}(${expression.args.map(shortExpression).join(', ')})`;
    case 'comparison':
      return [shortExpression(expression.left), expression.operator, shortExpression(expression.right)].join(' ');
    case 'not':
      return `!${grouped(expression.operand, !['query', 'call'].includes(expression.operand.kind))}`;
    case 'and':
    case 'or':
      return expression.operands
        .map((operand) => grouped(operand, operand.kind === 'or'))
        .join(expression.kind === 'and' ? ' && ' : ' || ');
  }
}

const grouped = (inner: Expression, hasParentheses: boolean): string =>
  hasParentheses ? `(${shortExpression(inner)})` : shortExpression(inner);
