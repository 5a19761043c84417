import { hintFor } from './hints.js';
import { Reader } from './reader.js';

/** Reads RFC 9535 text. */
export class QueryReader extends Reader {
  /** In a template, the value of the hole here. It travels beside the text and never through it. */
  hole?(): { readonly value: unknown } | undefined;

  override fail(problem: string, offset = this.offset): never {
    return super.fail(problem, offset, hintFor(this.text, offset));
  }
}

/** Consumes a hole, if there is one here, as whatever `make` turns its value into. */
export function readHole<Node>(reader: QueryReader, make: (value: unknown) => Node | undefined): Node | undefined {
  const hole = reader.hole?.();
  const node = hole && make(hole.value);
  if (node !== undefined) reader.offset++;
  return node;
}
