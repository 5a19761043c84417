// A query with holes: parsed once, and filled with values any number of times.
import { isContainer } from '../engine/model/data.js';
import type { Segment } from '../engine/syntax/ast.js';
import { checkedInteger, keySelector, literalOf, nameSelector } from '../engine/syntax/nodes.js';
import { readQuery } from '../engine/syntax/parser.js';
import { type Holes, QueryReader } from '../engine/syntax/query-reader.js';

/** Makes a part of the syntax tree from the holes' values. `read` gives the node for one hole. */
type Fill<Node = unknown> = (read: ReadHole) => Node;

export type ReadHole = (label: string, make: (value: unknown) => unknown) => unknown;

export type Template = Fill<Segment[]>;

const MAKERS = { name: nameSelector, key: keySelector, integer: checkedInteger, literal: literalOf };

const BEFORE_COLON = /\s*:/y;

export abstract class TemplateReader extends QueryReader {
  /** By the node that stands in for it while the text is parsed. */
  readonly #holes = new Map<unknown, Fill>();

  /** Consumes a hole, if one starts here, and gives its label. */
  protected abstract takeHole(): string | undefined;

  override hole<Role extends keyof Holes>(role: Role): Holes[Role] | undefined {
    const start = this.offset;
    const label = this.takeHole();
    if (label === undefined || (role === 'key' && this.take(BEFORE_COLON))) {
      this.offset = start;
      return undefined;
    }
    // The parser needs only the kind, to check the query's types.
    const standIn = { kind: role === 'literal' ? role : 'name', name: label };
    this.#holes.set(standIn, (read) => read(label, MAKERS[role]));
    return standIn as Holes[Role];
  }

  template(): Template {
    const { segments } = readQuery(this);
    return (read) => this.#filled(segments, read) as Segment[];
  }

  #filled(node: unknown, read: ReadHole): unknown {
    const fill = this.#holes.get(node);
    if (fill || !isContainer(node)) return fill ? fill(read) : node;
    if (Array.isArray(node)) return node.map((inner) => this.#filled(inner, read));
    const copy = { ...node };
    for (const key of Object.keys(copy)) copy[key] = this.#filled(copy[key], read);
    return copy;
  }
}
