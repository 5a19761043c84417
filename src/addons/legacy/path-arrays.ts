// A path as jsonpath-plus's array of parts, such as ['$', 'book', '?(@.price < 10)'].
import { pointerOf } from '../../engine/model/location.js';
import type { Query, Selector } from '../../engine/syntax/ast.js';
import { printSegment } from '../../engine/syntax/printer.js';
import { keyInPath } from './match-paths.js';

/** A part that selects no child, and so is not in the path of a match. */
const SELECTS_NO_CHILD = /^(?:[~^]|@[\w$-]+\(.*\))$/s;
/** A wildcard, a filter, a script or a slice. */
const SELECTOR = /^(?:\*|\??\(.*\)|(?:-?\d+)?:(?:-?\d+)?(?::(?:-?\d+)?)?)$/s;

const isOperator = (part: string) => SELECTOR.test(part) || SELECTS_NO_CHILD.test(part);

function segmentOf(part: string): string {
  if (part === '..') return part;
  if (part[0] === '`') return `[${JSON.stringify(part.slice(1))}]`;
  const selectors = isOperator(part)
    ? [part]
    : part.split(',').map((one) => (isOperator(one) ? one : JSON.stringify(one)));
  return `[${selectors.join(',')}]`;
}

/** The first part is the root, whatever it says. */
const stepsIn = (parts: readonly unknown[]) => parts.slice(1).map(String);

const keysIn = (parts: readonly unknown[]) => stepsIn(parts).filter((part) => !SELECTS_NO_CHILD.test(part));

export const queryTextOf = (parts: readonly unknown[]): string => `$${stepsIn(parts).map(segmentOf).join('')}`;

export const toPathString = (parts: readonly unknown[]): string =>
  `$${keysIn(parts)
    .map((part) => (part === '*' ? '[*]' : keyInPath(part)))
    .join('')}`;

export const toPointer = (parts: readonly unknown[]): string => pointerOf(keysIn(parts));

function partOf(selector: Selector): string {
  if (selector.kind === 'name') return selector.name;
  if (selector.kind === 'extension' && selector.key !== undefined) return `${selector.key}`;
  return printSegment({ kind: 'child', selectors: [selector] }).slice(1, -1);
}

/** @param text What the query was read from, which alone shows a missing `$` or a final `..`. */
export function partsOf({ segments }: Query, text: string): string[] {
  const parts = segments.flatMap(({ kind, selectors }) => [
    ...(kind === 'descendant' ? ['..'] : []),
    selectors.map(partOf).join(','),
  ]);
  if (text.trimEnd().endsWith('..')) parts.pop();
  // jsonpath-plus lists the root only if the text starts with it, or with a dot or a bracket.
  const hasRoot = /^\s*(?:[.[]|[$@](?:$|[\s.[^~@]))/.test(text);
  return hasRoot ? ['$', ...parts] : parts;
}
