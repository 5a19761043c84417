import { quote } from '../../../engine/errors/excerpt.js';
import { readTypeTest } from '../path-parser.js';
import type { LegacyReader } from '../reader.js';
import type { ScriptExpression } from './ast.js';
import { readLinks } from './links.js';
import { scriptNumberOf } from './long-integer.js';
import { Pattern } from './pattern.js';
import { VARIABLES } from './variables.js';

export const IDENTIFIER = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const NUMBER = /0[xX][\dA-Fa-f]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const UNARY = /!|~|\+(?!\+)|-(?!-)|(?:typeof|void)(?![\w$])/y;
const ASSIGNMENT = /\+\+|--|(?:\*\*|[-+*/%&|^]|&&|\|\||\?\?)?=(?![=~>])/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;

/** From the loosest to the tightest. */
const BINARY = [
  /\?\?(?!=)/y,
  /\|\|(?!=)/y,
  /&&(?!=)/y,
  /\|(?![|=])/y,
  /\^(?!=)/y,
  /&(?![&=])/y,
  /[=!]==?|=~/y,
  /<=|>=|<(?!<)|>(?!>)|n?in(?![\w$])/y,
  /<<|>>>?/y,
  /\+(?![+=])|-(?!=)/y,
  /\*(?![*=])|[/%](?!=)/y,
];

const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** A parenthesis at `freeParenthesis` adds no nesting, since the canonical form puts one around every filter. */
export function readExpression(reader: LegacyReader, freeParenthesis?: number): ScriptExpression {
  const test = readBinary(reader, 0, freeParenthesis);
  if (reader.sees(ASSIGNMENT)) reader.fail('A query cannot assign', reader.offset, 'Write == or === to compare');
  if (reader.sees(/=>/y))
    reader.fail('A query cannot define a function', reader.offset, 'Write a nested filter, as in @.tags[?(@ == "a")]');
  if (!reader.eat('?')) return test;
  return reader.nested(() => {
    const yes = readExpression(reader);
    reader.close(':');
    return { kind: 'conditional', test, yes, no: readExpression(reader) };
  });
}

/** Precedence climbing: it recurses only where an operator is met. */
function readBinary(reader: LegacyReader, lowest: number, freeParenthesis?: number): ScriptExpression {
  let first = readPower(reader, freeParenthesis);
  for (let level = BINARY.length - 1; level >= lowest; level--) {
    const operators = BINARY[level] as RegExp;
    const rest: [string, ScriptExpression][] = [];
    for (let operator = reader.take(operators); operator; operator = reader.take(operators)) {
      rest.push([operator, readBinary(reader, level + 1)]);
    }
    if (rest.length) first = { kind: 'binary', first, rest };
  }
  return first;
}

/** `**` binds from the right. As in jsonpath-plus, `-2 ** 2` is 4, where JavaScript asks for parentheses. */
function readPower(reader: LegacyReader, freeParenthesis?: number): ScriptExpression {
  const first = readUnary(reader, freeParenthesis);
  if (!reader.take(/\*\*(?!=)/y)) return first;
  return { kind: 'binary', first, rest: [['**', reader.nested(() => readPower(reader))]] };
}

function readUnary(reader: LegacyReader, freeParenthesis?: number): ScriptExpression {
  reader.skipBlanks();
  const operator = reader.take(UNARY);
  if (operator) return { kind: 'unary', operator, operand: reader.nested(() => readUnary(reader)) };
  const start = readPrimary(reader, freeParenthesis);
  const links = readLinks(reader);
  return links.length ? { kind: 'chain', start, links } : start;
}

/** Expressions between commas, up to `closer`. */
export function readList(reader: LegacyReader, closer: string): ScriptExpression[] {
  return reader.nested(() => {
    const expressions: ScriptExpression[] = [];
    if (reader.eatPadded(closer)) return expressions;
    do expressions.push(readExpression(reader));
    while (reader.eat(','));
    reader.close(closer, `"," or "${closer}"`);
    return expressions;
  });
}

function readGroup(reader: LegacyReader): ScriptExpression {
  const inner = readExpression(reader);
  reader.close(')', 'an operator or ")"');
  return { kind: 'group', inner };
}

function readPrimary(reader: LegacyReader, freeParenthesis: number | undefined): ScriptExpression {
  reader.countPart();
  const start = reader.offset;
  if (reader.eat('(')) return start === freeParenthesis ? readGroup(reader) : reader.nested(() => readGroup(reader));
  if (reader.eat('[')) return { kind: 'array', elements: readList(reader, ']') };
  const text = reader.string('literal');
  if (text !== undefined) return { kind: 'constant', value: text };
  const number = reader.take(NUMBER);
  if (number) return { kind: 'constant', value: scriptNumberOf(number) };
  const literal = reader.take(REGULAR_EXPRESSION);
  if (literal) {
    const end = literal.lastIndexOf('/');
    const pattern = new Pattern(literal.slice(1, end), literal.slice(end + 1));
    const problem = pattern.problem();
    return problem ? reader.fail(problem, start) : { kind: 'constant', value: pattern };
  }
  const type = readTypeTest(reader);
  if (type) return { kind: 'typeTest', type };
  const name = reader.take(/@\w*/y) ?? reader.take(IDENTIFIER) ?? reader.expected('a value');
  if (CONSTANTS.has(name)) return { kind: 'constant', value: CONSTANTS.get(name) };
  if (reader.eatPadded('(')) return readCall(reader, name, start);
  if (name === '$' || name === '@root' || name === '@path') reader.rootReads++;
  if (VARIABLES.has(name) || (reader.isHosted && name[0] !== '@')) return { kind: 'variable', name };
  return reader.fail(`Unknown name ${quote(name)}`, start, `A filter can read ${[...VARIABLES.keys()].join(', ')}`);
}

function readCall(reader: LegacyReader, name: string, start: number): ScriptExpression {
  const count = reader.context.functions.get(name)?.parameters.length;
  if (count === undefined) {
    reader.fail(`Unknown function ${quote(name)}`, start, {
      kind: 'unknown-function',
      advice: 'A query runs no JavaScript. Add a function with createEnvironment({ functions })',
    });
  }
  const args = readList(reader, ')');
  if (args.length !== count) reader.fail(`${name}() takes ${count} argument${count === 1 ? '' : 's'}`, start);
  return { kind: 'call', name, args };
}
