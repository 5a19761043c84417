import type { Expression, Query, Segment, Selector } from './ast.js';
import { readFilter } from './filter-parser.js';
import { queryOf, WILDCARD } from './nodes.js';
import { QueryReader } from './query-reader.js';
import type { Reader } from './reader.js';
import { readInteger, readString } from './tokens.js';
import type { SyntaxContext } from './well-typed.js';

const SHORTHAND_NAME = /[A-Za-z_\x80-\ud7ff\ue000-\u{10ffff}][\w\x80-\ud7ff\ue000-\u{10ffff}]*/uy;

export const parseQuery = (text: string, context: SyntaxContext): Query => readQuery(new QueryReader(text, context));

export function readQuery(reader: QueryReader): Query {
  if (!reader.eat('$')) reader.expected('"$"');
  const segments = readSegments(reader);
  if (reader.peek()) reader.expected('".", "[" or the end of the query');
  return queryOf('$', segments);
}

/** Parses exactly one logical expression: what may follow the `?` of a filter. */
export const parseCondition = (text: string, context: SyntaxContext): Expression =>
  readCondition(new QueryReader(text, context));

export function readCondition(reader: QueryReader): Expression {
  const condition = readFilter(reader);
  reader.skipBlanks();
  if (reader.peek()) reader.expected('an operator or the end of the filter');
  return condition;
}

export function readSegments(reader: QueryReader): Segment[] {
  const segments: Segment[] = [];
  for (;;) {
    const end = reader.offset;
    reader.skipBlanks();
    if (reader.eat('..')) {
      segments.push({ kind: 'descendant', selectors: readBracketed(reader, readSelector) ?? [readShorthand(reader)] });
      continue;
    }
    const selectors = reader.eat('.') ? [readShorthand(reader)] : readBracketed(reader, readSelector);
    if (!selectors) {
      reader.offset = end;
      return segments;
    }
    segments.push({ kind: 'child', selectors });
  }
}

function readShorthand(reader: QueryReader): Selector {
  reader.countPart();
  if (reader.eat('*')) return WILDCARD;
  const name = reader.take(SHORTHAND_NAME);
  return name ? { kind: 'name', name } : (reader.nameParameter?.() ?? reader.expected('a member name or "*"'));
}

/** Selectors between brackets and commas, in any dialect. */
export function readBracketed<Source extends Reader>(
  reader: Source,
  readOne: (reader: Source) => Selector,
): Selector[] | undefined {
  if (!reader.eat('[')) return undefined;
  return reader.nested(() => {
    const selectors: Selector[] = [];
    reader.skipBlanks();
    do {
      reader.countPart();
      selectors.push(readOne(reader));
    } while (reader.eatPadded(','));
    reader.close(']', selectors.at(-1)?.kind === 'filter' ? 'an operator or "]"' : '"," or "]"');
    return selectors;
  });
}

function readSelector(reader: QueryReader): Selector {
  if (reader.eat('*')) return WILDCARD;
  if (reader.eat('?')) return { kind: 'filter', condition: readFilter(reader) };
  const withParameter = reader.selectorWithParameter?.();
  if (withParameter) return withParameter;
  const name = readString(reader);
  if (name !== undefined) return { kind: 'name', name };
  const start = readInteger(reader);
  if (reader.eatPadded(':')) {
    const end = readInteger(reader);
    return { kind: 'slice', start, end, step: reader.eatPadded(':') ? readInteger(reader) : undefined };
  }
  return { kind: 'index', index: start ?? reader.expected('a quoted name, an index, a slice, "*" or a "?" filter') };
}
