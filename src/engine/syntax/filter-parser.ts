import type { Comparison, Expression, FunctionCall } from './ast.js';
import { junctionOf, numberLiteral, queryOf } from './nodes.js';
import { readSegments } from './parser.js';
import type { QueryReader } from './query-reader.js';
import { readString } from './tokens.js';
import { callProblem, type FunctionType, typeProblem } from './well-typed.js';

const OPERATOR = /[=!]=(?!=)|[<>]=?/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const KEYWORD = /(?:true|false|null)(?![\w(])/y;
const CALL_START = /[a-z][a-z\d_]*\(/y;

export function readFilter(reader: QueryReader): Expression {
  reader.skipBlanks();
  return readDisjunction(reader, reader.offset);
}

/** A parenthesis at `freeParenthesis` adds no nesting, since the canonical form puts one around every filter. */
function readDisjunction(reader: QueryReader, freeParenthesis?: number): Expression {
  const alternatives: Expression[] = [];
  do {
    const terms: Expression[] = [];
    do terms.push(readTerm(reader, freeParenthesis));
    while (reader.eatPadded('&&'));
    alternatives.push(junctionOf('and', terms));
  } while (reader.eatPadded('||'));
  return junctionOf('or', alternatives);
}

function readTerm(reader: QueryReader, freeParenthesis?: number): Expression {
  const start = reader.offset;
  if (reader.eat('!')) {
    reader.skipBlanks();
    const operand = reader.nested(() => (reader.peek() === '(' ? readGroup(reader) : readAs(reader, 'logical')));
    return { kind: 'not', operand };
  }
  if (reader.peek() === '(')
    return start === freeParenthesis ? readGroup(reader) : reader.nested(() => readGroup(reader));
  const left = readOperand(reader);
  reader.skipBlanks();
  const operator = reader.take(OPERATOR) as Comparison['operator'] | undefined;
  if (!operator) return checked(reader, left, 'logical', start);
  checked(reader, left, 'value', start);
  reader.skipBlanks();
  return { kind: 'comparison', operator, left, right: readAs(reader, 'value') };
}

function readGroup(reader: QueryReader): Expression {
  reader.eatPadded('(');
  const condition = readDisjunction(reader);
  reader.close(')', 'an operator or ")"');
  return condition;
}

function readAs(reader: QueryReader, type: FunctionType): Expression {
  const start = reader.offset;
  return checked(reader, readOperand(reader), type, start);
}

function checked(reader: QueryReader, expression: Expression, type: FunctionType, start: number): Expression {
  const problem = typeProblem(expression, type, reader.context);
  if (!problem) return expression;
  // In `length(@) === 1` the fault is the operator, not the missing comparison.
  return type === 'logical' && /[=!]/.test(reader.peek() ?? '')
    ? reader.expected('an operator')
    : reader.fail(problem, start);
}

function readOperand(reader: QueryReader): Expression {
  reader.countPart();
  const parameter = reader.literalParameter?.();
  if (parameter) return parameter;
  const root = reader.peek();
  if (root === '@' || root === '$') {
    reader.offset++;
    return queryOf(root, readSegments(reader));
  }
  const text = readString(reader);
  if (text !== undefined) return { kind: 'literal', value: text };
  const number = reader.take(NUMBER);
  if (number) return numberLiteral(number);
  const keyword = reader.take(KEYWORD);
  return keyword ? { kind: 'literal', value: JSON.parse(keyword) } : readCall(reader);
}

function readCall(reader: QueryReader): FunctionCall {
  const start = reader.offset;
  const name = reader.take(CALL_START)?.slice(0, -1) ?? reader.expected('"@", "$", a literal or a function call');
  const parameters = reader.context.functions.get(name)?.parameters;
  const args: Expression[] = [];
  const call: FunctionCall = { kind: 'call', name, args };
  reader.skipBlanks();
  if (parameters && reader.peek() !== ')') {
    reader.nested(() => {
      do {
        const type = parameters[args.length];
        args.push(type === 'logical' ? readDisjunction(reader) : type ? readAs(reader, type) : readOperand(reader));
      } while (reader.eatPadded(','));
    });
  }
  if (parameters) reader.close(')', '"," or ")"');
  const problem = callProblem(call, reader.context);
  return problem ? reader.fail(problem, start) : call;
}
