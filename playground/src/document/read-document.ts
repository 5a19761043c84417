import { InvalidJsonError, JsonCrawler } from 'typed-jsonpath';
import { dataTypeOf } from './data-type.js';
import { outlineOf, type Place } from './outline.js';

export interface JsonDocument {
  readonly kind: 'json';
  readonly text: string;
  readonly data: unknown;
  readonly root: Place;
  readonly dataType: string;
}

export type Reading =
  | JsonDocument
  | { readonly kind: 'empty' }
  | { readonly kind: 'invalid'; readonly message: string; readonly line: number; readonly column: number };

export function readDocument(text: string): Reading {
  if (!text.trim()) return { kind: 'empty' };
  try {
    const [data] = new JsonCrawler(text).find('$');
    return { kind: 'json', text, data, root: outlineOf(text), dataType: dataTypeOf(data) };
  } catch (error) {
    if (!(error instanceof InvalidJsonError)) throw error;
    return { kind: 'invalid', message: error.message, line: error.line, column: error.column };
  }
}
