// What follows a value in a script: members, methods and segments.
import { quote } from '../../../engine/errors/excerpt.js';
import type { Segment } from '../../../engine/syntax/ast.js';
import { WILDCARD } from '../../../engine/syntax/nodes.js';
import { readBrackets } from '../path-parser.js';
import type { LegacyReader } from '../reader.js';
import { propertySelector } from '../selectors.js';
import type { Link } from './ast.js';
import { CONSTRUCTOR_NAMES } from './constructor-name.js';
import { METHOD_NAMES, NO_SPLIT_BY_PATTERN } from './methods.js';
import { IDENTIFIER, readExpression, readList } from './parser.js';
import { Pattern } from './pattern.js';
import { REACHES_PROTOTYPE } from './values.js';

/** Brackets that hold a wildcard, a filter, a slice or a union, none of which is JavaScript. */
const BRANCHING_BRACKETS = /\[\s*(?:[*?:]|(?:-?\d+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\s*[:,])/y;

/** What follows `.constructor` in the one use of it that is answered. */
const NAME_COMPARED = new RegExp(String.raw`\??\.name(?=\s*[=!]==?\s*(["'])(?:${CONSTRUCTOR_NAMES.join('|')})\1)`, 'y');

export function readLinks(reader: LegacyReader): Link[] {
  const links: Link[] = [];
  for (;;) {
    reader.skipBlanks();
    const last = links.at(-1);
    const segments = last?.kind === 'segments' ? last.segments : undefined;
    const segment = readSegment(reader, !!segments);
    const link = segment ? undefined : readLink(reader);
    if (link || segment) reader.countPart();
    if (link) links.push(link);
    else if (!segment) return links;
    else if (segments) segments.push(segment);
    else links.push({ kind: 'segments', segments: [segment] });
  }
}

/** After a segment that branches, names and indices apply to each match; `.length` and methods to the list. */
function readSegment(reader: LegacyReader, hasBranched: boolean): Segment | undefined {
  const start = reader.offset;
  const kind = reader.eat('..') ? 'descendant' : 'child';
  if (kind === 'descendant' || reader.eat('.')) {
    if (reader.eat('*')) return { kind, selectors: [WILDCARD] };
    const name = reader.take(IDENTIFIER);
    const isOfEach = kind === 'descendant' || (hasBranched && name !== 'length' && !reader.sees(/\s*\(/y));
    if (name && isOfEach) return { kind, selectors: [propertySelector(name)] };
    if (kind === 'descendant')
      return { kind, selectors: readBrackets(reader) ?? reader.expected('a member name, "*" or "["') };
    reader.offset = start;
    return undefined;
  }
  const selectors = hasBranched || reader.sees(BRANCHING_BRACKETS) ? readBrackets(reader) : undefined;
  return selectors && { kind, selectors };
}

function readLink(reader: LegacyReader): Link | undefined {
  if (reader.peek() === '(') reader.fail('A query can call only a listed method, by its name');
  const optional = !!reader.take(/\?\.(?!\d)/y);
  if (reader.eat('[')) {
    const name = reader.nested(() => readExpression(reader));
    reader.close(']', 'an operator or "]"');
    return { kind: 'member', optional, name };
  }
  if (!optional && !reader.eatPadded('.')) return undefined;
  const start = reader.offset;
  const name = reader.take(IDENTIFIER) ?? reader.take(/\d+|@\w+/y) ?? reader.expected('a member name');
  if (name === 'constructor' && reader.take(NAME_COMPARED)) return { kind: 'constructorName', optional };
  if (REACHES_PROTOTYPE.test(name)) {
    const typeTest = name === 'constructor' ? `. To test a type, write .constructor.name === 'Array'` : '';
    reader.fail(
      `A query cannot use .${name}`,
      start,
      `For a member of the data with that name, write ["${name}"]${typeTest}`,
    );
  }
  if (!reader.eatPadded('(')) return { kind: 'member', optional, name: { kind: 'constant', value: name } };
  if (!METHOD_NAMES.includes(name))
    reader.fail(`Unknown method ${quote(name)}`, start, `The methods are ${METHOD_NAMES.join(', ')}`);
  const args = readList(reader, ')');
  if (name === 'split' && args[0]?.kind === 'constant' && args[0].value instanceof Pattern)
    reader.fail(NO_SPLIT_BY_PATTERN, start);
  return { kind: 'method', optional, name, args };
}
