import type { Query, Segment, Selector } from '../../engine/syntax/ast.js';
import { queryOf, WILDCARD } from '../../engine/syntax/nodes.js';
import { readBracketed } from '../../engine/syntax/parser.js';
import type { LegacyReader } from './reader.js';
import { compileFilter, compileKey } from './script/compile.js';
import { readExpression } from './script/parser.js';
import {
  computedSelector,
  filterSelector,
  PARENT,
  PROPERTY_NAME,
  propertySelector,
  TYPE_NAMES,
  typeSelector,
} from './selectors.js';

/** `$` or `@`, unless it is the first character of a name. */
const ROOT = /\$(?=$|[\s.[^~@])|@(?=$|[.[])/y;
const TYPE_SELECTOR = /@[\w$-]+\(/y;
/** After a backtick, anything up to the next dot or bracket. Otherwise a name also ends at `,`, `^`, `~` and a type test. */
const DOT_NAME = /`[^.[\]]+|(?:(?!@[\w$-]+\()[^.,[\]^~])+/y;
const BRACKET_NAME = /[^,[\]]+/y;
/** A slice between brackets, and one after a dot. */
const SLICE = /(?:-?\d+\s*)?:\s*(?:-?\d+\s*)?(?::\s*(?:-?\d+\s*)?)?(?=[,\]])/y;
const DOT_SLICE = /(?:-?\d+)?:(?:-?\d+)?(?::(?:-?\d+)?)?(?=\s*$|[.,[^~]|@[\w$-]+\()/y;

export function readPath(reader: LegacyReader): Query {
  reader.skipBlanks();
  const segments: Segment[] = [];
  if (!reader.take(ROOT) && !reader.sees(/[.[]/y)) segments.push({ kind: 'child', selectors: readDotNames(reader) });
  for (reader.skipBlanks(); reader.peek(); reader.skipBlanks()) {
    // To jsonpath-plus, `.[` is two separators, just as `..` is.
    const dots = reader.take(/\.{2,3}|\.(?=\[)/y);
    const hasDot = !!dots || reader.eat('.');
    if (!reader.peek() && !dots) break;
    const operator = reader.peek() ? readOperator(reader) : typeSelector('object');
    if (operator) reader.countPart();
    const selectors = operator
      ? [operator]
      : (readBrackets(reader) ?? (hasDot ? readDotNames(reader) : reader.expected('".", "[" or the end of the query')));
    segments.push({ kind: dots ? 'descendant' : 'child', selectors });
  }
  return queryOf('$', segments);
}

function readOperator(reader: LegacyReader): Selector | undefined {
  if (reader.eat('^')) return PARENT;
  if (reader.eat('~')) return PROPERTY_NAME;
  const type = readTypeTest(reader);
  return type === undefined ? undefined : typeSelector(type);
}

/** Reads `@string()` and the like, and gives the name of the type. */
export function readTypeTest(reader: LegacyReader): string | undefined {
  const start = reader.offset;
  const type = reader.take(TYPE_SELECTOR)?.slice(1, -1);
  if (type === undefined) return undefined;
  if (!TYPE_NAMES.includes(type)) reader.fail('Unknown type selector', start, `The types are ${TYPE_NAMES.join(', ')}`);
  if (!reader.eat(')')) reader.fail('A type selector takes no argument');
  if (type === 'other' && !reader.isHosted) reader.fail('@other() needs the otherTypeCallback of JSONPath()', start);
  return type;
}

function readDotNames(reader: LegacyReader): Selector[] {
  const selectors: Selector[] = [];
  do {
    reader.countPart();
    selectors.push(readSlice(reader, DOT_SLICE) ?? readName(reader, DOT_NAME, 'a member name or "*"'));
  } while (reader.eat(','));
  return selectors;
}

function readName(reader: LegacyReader, unquoted: RegExp, expected: string): Selector {
  const quoted = reader.string('name');
  if (quoted !== undefined) return propertySelector(quoted);
  const start = reader.offset;
  const name = reader.take(unquoted)?.trim() || reader.expected(expected);
  if (name[0] === '`') return propertySelector(name.slice(1));
  if (name.endsWith('()'))
    reader.fail(
      'A path cannot call a function',
      start,
      'Write .length for .length(), and quote a name that ends in ()',
    );
  return name === '*' ? WILDCARD : propertySelector(name);
}

export const readBrackets = (reader: LegacyReader): Selector[] | undefined => readBracketed(reader, readSelector);

function readSelector(reader: LegacyReader): Selector {
  if (reader.eat('?') || reader.peek() === '(') return readScript(reader, reader.text[reader.offset - 1] === '?');
  return (
    readSlice(reader, SLICE) ??
    readOperator(reader) ??
    readName(reader, BRACKET_NAME, 'a name, an index, a slice, "*" or a filter')
  );
}

function readSlice(reader: LegacyReader, slice: RegExp): Selector | undefined {
  const start = reader.offset;
  const bounds = reader
    .take(slice)
    ?.split(':')
    .map((bound) => (bound.trim() ? Number(bound) + 0 : undefined)); // Adding 0 turns -0 into 0.
  if (!bounds) return undefined;
  if (!bounds.every((bound = 0) => Number.isSafeInteger(bound)))
    reader.fail('Expected integers within ±(2^53 - 1)', start);
  return { kind: 'slice', start: bounds[0], end: bounds[1], step: bounds[2] };
}

function readScript(reader: LegacyReader, isFilter: boolean): Selector {
  reader.hasScript = true;
  reader.skipBlanks();
  const { offset: start, rootReads } = reader;
  const expression = readExpression(reader, start);
  const source = reader.text.slice(start, reader.offset).trim();
  const text = expression.kind === 'group' ? source.slice(1, -1).trim() : source;
  const selector = isFilter
    ? filterSelector(text, compileFilter(expression, text, reader.context))
    : computedSelector(text, compileKey(expression, text, reader.context));
  return { ...selector, readsRoot: reader.rootReads > rootReads };
}
