// kubectl's syntax. It cuts out the inside of brackets first and reads that as an action of its own, which
// explains most of its oddities: `['a.b']` is two fields, and a filter ends at its first parenthesis.
import { quote } from '../../engine/errors/excerpt.js';
import { Reader } from '../../engine/syntax/reader.js';
import type { SyntaxContext } from '../../engine/syntax/well-typed.js';
import type { Action, Step } from './ast.js';
import { isInt64, QUOTED, readNumber, readQuoted } from './literals.js';

const FIELD = /(?:\\.|[^ \t\r\n.,[\]$@{}\\])*/sy;
const WORD = /[\p{L}\p{Nd}_][^ \t\r\n.,[\]$@{}]*/uy;
const SLICE = /^(-?\d+)?(?:(:)(-?\d+)?(?::(-?\d+)?)?)?$/;
const OPERATORS = ['==', '!=', '<', '<=', '>', '>='];

/** Reads a part of another reader's text, and reports places in the whole. */
class PartReader extends Reader {
  readonly #whole: Reader;
  readonly #start: number;

  constructor(whole: Reader, start: number, text: string) {
    super(text, { ...whole.context, limits: { ...whole.context.limits, maxQueryLength: Infinity } });
    this.#whole = whole;
    this.#start = start;
  }

  override countPart(): void {
    this.#whole.countPart();
  }

  override nested<Result>(read: () => Result): Result {
    return this.#whole.nested(read);
  }

  override fail(problem: string, offset = this.offset, hint?: string): never {
    return this.#whole.fail(problem, Math.max(0, Math.min(this.#start + offset, this.#whole.text.length)), hint);
  }
}

export const readPart = (reader: Reader, start: number, text: string): Step[] =>
  readSteps(new PartReader(reader, start, `${text}}`));

export function parseTemplate(template: string, context: SyntaxContext): Action[] {
  const reader = new Reader(template, context);
  const actions: Action[] = [];
  while (reader.peek()) {
    const text = reader.take(/[^{]+/y);
    if (text) {
      actions.push({ role: 'print', steps: [{ kind: 'text', text }] });
      continue;
    }
    reader.eat('{');
    actions.push(actionOf(readSteps(reader)));
  }
  return actions;
}

function actionOf(steps: readonly Step[]): Action {
  const keyword = steps.find((step) => step.kind === 'word' && (step.word === 'range' || step.word === 'end'));
  if (keyword?.kind !== 'word') return { role: 'print', steps };
  if (keyword.word === 'range') return { role: 'range', steps: steps.filter((step) => step !== keyword) };
  return {
    role: 'end',
    steps: steps.map((step) => (step === keyword ? { kind: 'end' } : step)),
    refuse: keyword.refuse,
  };
}

/** Up to and including the closing brace. */
function readSteps(reader: Reader): Step[] {
  const steps: Step[] = [];
  while (!reader.eat('}')) {
    const start = reader.offset;
    const char = reader.peek() ?? '';
    // `$` is no more than `@`: inside a range it is the current element.
    if (reader.take(/[ @$]+/y)) continue;
    reader.countPart();
    if (reader.eat('[?(')) steps.push(reader.nested(() => readFilter(reader)));
    else if (reader.eat('[')) steps.push(...reader.nested(() => readBrackets(reader)));
    else if (reader.eat('..')) {
      if (steps.at(-1)?.kind === 'descend') reader.fail('".." cannot follow ".."', start);
      steps.push({ kind: 'descend' });
      if (reader.take(/(?=[\p{L}\p{Nd}_])/uy) !== undefined) steps.push(readField(reader));
    } else if (reader.eat('.')) steps.push(readField(reader));
    else if (char === '"' || char === "'") steps.push({ kind: 'text', text: readQuoted(reader) });
    else if (/[-+\d]/.test(char)) steps.push({ kind: 'constant', value: readNumber(reader) });
    else steps.push(readWord(reader));
  }
  return steps;
}

function readField(reader: Reader): Step {
  const name = reader.take(FIELD) as string;
  return name === '*' ? { kind: 'wildcard' } : { kind: 'field', name: name.replaceAll('\\', '') };
}

function readWord(reader: Reader): Step {
  const start = reader.offset;
  const word = reader.take(WORD) ?? reader.expected('".", "[", a literal or "}"');
  if (word === 'true' || word === 'false') return { kind: 'constant', value: word === 'true' };
  const refuse = () =>
    word === 'end'
      ? reader.fail('There is no range to end', start)
      : reader.fail(`Unknown word ${quote(word)}`, start, 'A field starts with a dot, and text needs quotes');
  return { kind: 'word', word, refuse };
}

function readBrackets(reader: Reader): Step[] {
  const start = reader.offset;
  const text = reader.take(/[^\]\n]*/y) as string;
  if (!reader.eat(']')) reader.expected('"]"');
  if (text.includes(',')) {
    let offset = start;
    const options = text.split(',').map((part) => {
      const steps = readPart(reader, offset - 1, `[${part.replace(/^ +|(?<! ) +$/g, '')}]`);
      offset += part.length + 1;
      return steps;
    });
    return [{ kind: 'union', options }];
  }
  if (/^'[^']*'$/.test(text)) return readPart(reader, start, `.${text.slice(1, -1)}`);
  const [, first, colon, ...rest] =
    SLICE.exec(text === '*' ? ':' : text) ??
    reader.fail('Expected an index, a slice, "*", a name in single quotes or "?("', start);
  const bounds = [first, ...rest].map((bound) => (bound === undefined ? bound : BigInt(bound)));
  if (!bounds.every((bound = 0n) => isInt64(bound))) reader.fail('An index must fit a 64-bit integer', start);
  if (colon) return [{ kind: 'slice', start: bounds[0], end: bounds[1], step: bounds[2] }];
  return [{ kind: 'index', index: bounds[0] ?? 0n }];
}

function readFilter(reader: Reader): Step {
  const start = reader.offset;
  // Only the first string can hide a parenthesis. One expression for all three parts would backtrack.
  reader.take(/[^\n"')]*/y);
  if (reader.take(QUOTED)) reader.take(/[^\n)]*/y);
  const text = reader.text.slice(start, reader.offset);
  if (!reader.eat(')')) reader.fail('The filter has no closing ")"', start);
  if (!reader.eat(']')) reader.expected('"]"');
  const [, left, operator, right] = /^([^!<>=]+)([!<>=]+)(.+)$/s.exec(text) ?? [];
  if (!left || !operator || !right) return { kind: 'exists', left: readPart(reader, start, text) };
  if (!OPERATORS.includes(operator)) {
    reader.fail(`Unknown operator ${quote(operator)}`, start + left.length, `The operators are ${OPERATORS.join(' ')}`);
  }
  return {
    kind: 'comparison',
    left: readPart(reader, start, left),
    operator,
    right: readPart(reader, start + text.length - right.length, right),
  };
}
