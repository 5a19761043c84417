import type { Literal, Selector } from './ast.js';
import { hintFor } from './hints.js';
import { Reader } from './reader.js';

/** Reads RFC 9535 text. */
export class QueryReader extends Reader {
  // Only the reader of a template has these. Each consumes a parameter, if one stands here.
  nameParameter?(): Selector | undefined;
  selectorWithParameter?(): Selector | undefined;
  literalParameter?(): Literal | undefined;

  override fail(problem: string, offset = this.offset): never {
    return super.fail(problem, offset, hintFor(this.text, offset));
  }
}
