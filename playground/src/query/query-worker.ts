// Everything whose cost grows with the document or the query happens here, off the page's thread.
import { JsonPath, nodes } from 'typed-jsonpath';
import { decode } from '../document/decode.js';
import { indented } from '../document/layout.js';
import { beforeComma, keysAt } from '../document/outline.js';
import { type JsonDocument, type Reading, readDocument } from '../document/read-document.js';
import { serve } from '../workers/serve.js';
import { suggestKeys } from './complete.js';
import { environmentFor, type Question } from './environments.js';
import { evaluate, pathOf } from './evaluate.js';
import { valuesAsJson } from './matches.js';

/** The page sends the document's text only when this worker has not seen it. */
export interface Sent {
  readonly text: string | undefined;
}

let reading: Reading = { kind: 'empty' };

function documentOf({ text }: Sent): JsonDocument | undefined {
  if (text !== undefined) {
    // If reading fails, the last document must not pass for this one.
    reading = { kind: 'empty' };
    reading = readDocument(text);
  }
  return reading.kind === 'json' ? reading : undefined;
}

const service = {
  decode,

  run(input: Sent & Question & { readonly listLength: number }) {
    const document = documentOf(input);
    return {
      ...evaluate(document, input, input.listLength),
      invalidJson: reading.kind === 'invalid' ? reading : undefined,
    };
  },

  complete(input: Sent & Question) {
    const document = documentOf(input);
    return document && suggestKeys(document.data, input.query, environmentFor(input.isLegacy));
  },

  pathAt(input: Sent & { readonly offset: number }) {
    const document = documentOf(input);
    return (
      document &&
      nodes(document.data, JsonPath.fromKeys(keysAt(document.root, beforeComma(document.text, input.offset))))[0]?.path
    );
  },

  values(input: Sent & Question) {
    const document = documentOf(input);
    return document && valuesAsJson(document, pathOf(input));
  },

  format(input: Sent) {
    const document = documentOf(input);
    if (!document) throw new Error('Only valid JSON can be formatted.');
    return indented(document.text);
  },
};

export type QueryService = typeof service;

serve(service);
