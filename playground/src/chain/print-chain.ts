// Writes a standard path as the builder calls that make the same syntax tree.
import {
  type Expression,
  type FilterSelector,
  type FunctionCall,
  JsonPath,
  type Literal,
  type Segment,
  type Selector,
  type SliceSelector,
} from 'typed-jsonpath';
import { spellingsOf } from './spellings.js';
import { stringLiteral } from './string-literal.js';

const COMPARISONS = { '==': 'eq', '!=': 'ne', '<': 'lt', '<=': 'lte', '>': 'gt', '>=': 'gte' };
const LINE_WIDTH = 70;

/** Thrown at what the builder's methods cannot say. The nearest filter or segment is then given as text. */
class NeedsText extends Error {}

interface Scope {
  readonly spellings: ReadonlyMap<Segment | Selector, string>;
  /** The number of callbacks around this place. */
  readonly depth: number;
  readsRoot: boolean;
}

export function printChain(path: JsonPath, start: string): string {
  const scope: Scope = { spellings: spellingsOf(path), depth: 0, readsRoot: false };
  const steps = path.ast.segments.map((segment) =>
    orText(
      () => printSegment(segment, scope),
      () => `.concat(${stringLiteral(`$${scope.spellings.get(segment)}`)})`,
    ),
  );
  const oneLine = start + steps.join('');
  return oneLine.length <= LINE_WIDTH ? oneLine : [start, ...steps].join('\n  ');
}

/** One filter of the path, as a predicate. It must not read `$`. */
export function printWhere(path: JsonPath, filter: FilterSelector): string {
  const call = printSelector(filter, { spellings: spellingsOf(path), depth: 0, readsRoot: false });
  return `where<Row>${call.slice('.filter'.length).replaceAll('\n  ', '\n')}`;
}

function orText(asCalls: () => string, asText: () => string): string {
  try {
    return asCalls();
  } catch (error) {
    if (error instanceof NeedsText) return asText();
    throw error;
  }
}

function printSegment({ kind, selectors }: Segment, scope: Scope): string {
  const [first] = selectors;
  if (kind === 'child') return printSelectors(selectors, scope);
  if (selectors.length === 1 && first?.kind === 'name') return `.deepScan(${stringLiteral(first.name)})`;
  return `.deepScan()${printSelectors(selectors, scope)}`;
}

function printSelectors(selectors: readonly Selector[], scope: Scope): string {
  const [first] = selectors;
  if (first && selectors.length === 1) return printSelector(first, scope);
  if (selectors.every((selector) => selector.kind === 'name'))
    return `.keys(${selectors.map(({ name }) => stringLiteral(name)).join(', ')})`;
  if (selectors.every((selector) => selector.kind === 'index'))
    return `.indices(${selectors.map(({ index }) => index).join(', ')})`;
  throw new NeedsText();
}

function printSelector(selector: Selector, scope: Scope): string {
  switch (selector.kind) {
    case 'name':
      return `.key(${stringLiteral(selector.name)})`;
    case 'index':
      return selector.index === 0 ? '.first()' : selector.index === -1 ? '.last()' : `.index(${selector.index})`;
    case 'slice':
      return printSlice(selector);
    case 'wildcard':
      return '.all()';
    case 'filter':
      return orText(
        () => printCallback(selector, scope),
        () => printTextFilter(selector, scope),
      );
    case 'extension':
      throw new NeedsText();
  }
}

function printTextFilter(selector: FilterSelector, scope: Scope): string {
  const text = `${scope.spellings.get(selector)}`;
  try {
    new JsonPath().filter(text);
  } catch {
    // `filter` takes a text that reads only the root for a saved predicate, and refuses it.
    throw new NeedsText();
  }
  return `.filter(${stringLiteral(text)})`;
}

/** `eq` and `ne` refuse such a `number`, which may be an id that has lost digits. */
const isLongDouble = (side: Expression): boolean =>
  side.kind === 'literal' &&
  !side.exact &&
  typeof side.value === 'number' &&
  Math.abs(side.value) > Number.MAX_SAFE_INTEGER;

function printSlice({ start, end, step }: SliceSelector): string {
  const bounds = [start, end, step];
  const given = bounds.slice(0, bounds.findLastIndex((bound) => bound !== undefined) + 1);
  return `.slice(${given.map(String).join(', ')})`;
}

const itemName = (depth: number) => (depth > 1 ? `item${depth}` : 'item');

function printCallback({ condition }: FilterSelector, outer: Scope): string {
  const scope: Scope = { spellings: outer.spellings, depth: outer.depth + 1, readsRoot: false };
  const parts = conditionParts(condition, scope);
  const body = parts.join('');
  const readsItem = body
    .replace(/(["'])(?:\\.|(?!\1).)*\1/g, '')
    .match(/\w+/g)
    ?.includes(itemName(scope.depth));
  const head = `.filter((${readsItem ? '' : '_'}${itemName(scope.depth)}${scope.readsRoot ? ', root' : ''}) =>`;
  if (outer.depth || head.length + body.length < LINE_WIDTH) return `${head} ${body})`;
  return `${head}\n    ${body.length < LINE_WIDTH ? body : parts.join('\n      ')},\n  )`;
}

/** A condition, in the pieces between which a line may break. */
function conditionParts(expression: Expression, scope: Scope): string[] {
  switch (expression.kind) {
    case 'and':
    case 'or':
      return expression.operands.flatMap((operand, position) => {
        const parts = conditionParts(operand, scope);
        return position ? `.${expression.kind}(${parts.join('')})` : parts;
      });
    case 'not':
      return [...conditionParts(expression.operand, scope), '.not()'];
    case 'comparison': {
      const { left, operator, right } = expression;
      if ((operator === '==' || operator === '!=') && isLongDouble(right)) throw new NeedsText();
      return [`${printOperand(left, scope)}.${COMPARISONS[operator]}(${printArgument(right, scope)})`];
    }
    case 'call':
      return [printOperand(expression, scope)];
    default:
      return [`${printOperand(expression, scope)}.exists()`];
  }
}

function printOperand(expression: Expression, scope: Scope): string {
  if (expression.kind === 'call') return printCall(expression, scope);
  // A literal has no methods, and turning `1 < @.a` around would make another tree.
  if (expression.kind !== 'query') throw new NeedsText();
  scope.readsRoot ||= expression.root === '$';
  const start = expression.root === '$' ? 'root' : itemName(scope.depth);
  return start + expression.segments.map((segment) => printSegment(segment, scope)).join('');
}

/** Each standard function is a method of its first argument. */
function printCall({ name, args: [subject, pattern] }: FunctionCall, scope: Scope): string {
  if (!subject) throw new NeedsText();
  const operand = printOperand(subject, scope);
  if (!pattern) return `${operand}.${name}()`;
  const argument = printArgument(pattern, scope);
  // The standard allows any literal as a pattern, but the methods take only a string.
  const isOddPattern = pattern.kind === 'literal' && typeof pattern.value !== 'string';
  return isOddPattern ? `${operand}.test('${name}', ${argument})` : `${operand}.${name}(${argument})`;
}

const printArgument = (expression: Expression, scope: Scope): string =>
  expression.kind === 'literal' ? printLiteral(expression) : printOperand(expression, scope);

function printLiteral({ value, exact }: Literal): string {
  if (exact !== undefined) return `${exact}n`;
  if (typeof value === 'number' && !Number.isFinite(value)) throw new NeedsText();
  return typeof value === 'string' ? stringLiteral(value) : String(value);
}
