import { iterate, type JsonPath, type JsonPathNode } from 'typed-jsonpath';
import { indented, preview } from '../document/layout.js';
import { type Place, placeAt, type Span } from '../document/outline.js';
import type { JsonDocument } from '../document/read-document.js';
import { shortened, withoutMiddle } from '../shortened.js';
import { LIMITS } from './environments.js';

export interface Match extends Span {
  /** The Normalized Path. */
  readonly path: string;
  readonly preview: string;
}

export interface Matches {
  readonly count: number;
  /** False if the search stopped at the limit. */
  readonly isComplete: boolean;
  readonly listed: Match[];
  /** The start and the end of each stretch of matched text, in order. */
  readonly highlights: Uint32Array;
}

const MAX_PATH_SHOWN = 2000;
const MAX_COPIED = 50_000_000;

export function findMatches(document: JsonDocument, path: JsonPath, listLength: number): Matches {
  const places = new Set<Place>();
  const listed: Match[] = [];
  let count = 0;
  let isComplete = true;
  for (const node of iterate(document.data, path)) {
    isComplete = count < LIMITS.maxResults;
    if (!isComplete) break;
    const place = placeAt(document.root, node.keys);
    places.add(place);
    if (count++ >= listLength) continue;
    const derived = derivedText(node);
    listed.push({
      from: place.from,
      to: place.to,
      path: withoutMiddle(node.path, MAX_PATH_SHOWN),
      preview: derived === undefined ? preview(document.text, place) : shortened(derived, 200),
    });
  }
  return { count, isComplete, listed, highlights: outermost(places) };
}

/** All the values as a JSON array, each as it is written in the document. */
export function valuesAsJson(document: JsonDocument, path: JsonPath): string {
  const texts: string[] = [];
  let length = 0;
  for (const node of iterate(document.data, path)) {
    const { from, to } = placeAt(document.root, node.keys);
    texts.push(derivedText(node) ?? document.text.slice(from, to));
    length += to - from;
    if (length > MAX_COPIED) throw new Error('The matches come to more than 50 MB, which is too much to copy.');
  }
  return indented(`[${texts.join()}]`);
}

/** The legacy dialect's `~` and `.length` give values that are not in the text. */
function derivedText({ value, parent, key }: JsonPathNode): string | undefined {
  if (typeof value === 'object' && value !== null) return undefined;
  if (key === undefined) return value === null ? 'null' : undefined;
  const isLength = key === 'length' && (Array.isArray(parent) || typeof parent === 'string');
  return isLength || Object(parent)[key] !== value ? JSON.stringify(value) : undefined;
}

function outermost(places: Set<Place>): Uint32Array {
  const bounds: number[] = [];
  for (const { from, to } of [...places].sort((a, b) => a.from - b.from)) {
    if (from >= (bounds.at(-1) ?? 0)) bounds.push(from, to);
  }
  return Uint32Array.from(bounds);
}
