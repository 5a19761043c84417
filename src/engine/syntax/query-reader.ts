import type { Literal, Selector } from './ast.js';
import { hintFor } from './hints.js';
import { Reader } from './reader.js';

/** What a hole in a template may stand for. */
export interface Holes {
  name: Selector;
  key: Selector;
  integer: number;
  literal: Literal;
}

/** Reads RFC 9535 text. */
export class QueryReader extends Reader {
  /** In a template, consumes the hole that is here, if any. Its value travels beside the text and never through it. */
  hole?<Role extends keyof Holes>(role: Role): Holes[Role] | undefined;

  override fail(problem: string, offset = this.offset): never {
    return super.fail(problem, offset, hintFor(this.text, offset));
  }
}
