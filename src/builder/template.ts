// A query with holes: parsed once, and filled with values any number of times.
import { withCallerInStack } from '../engine/errors/caller-stack.js';
import { isContainer, type Members } from '../engine/model/data.js';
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
  /** Consumes a hole, if one starts here, and gives its label. */
  protected abstract takeHole(): string | undefined;

  override hole<Role extends keyof Holes>(role: Role): Holes[Role] | undefined {
    const start = this.offset;
    const label = this.takeHole();
    if (label === undefined || (role === 'key' && this.take(BEFORE_COLON))) {
      this.offset = start;
      return undefined;
    }
    // The kind and a name are enough for the parser to check the query's types.
    const hole: Fill = (read) => read(label, MAKERS[role]);
    return { kind: role === 'literal' ? role : 'name', name: label, hole } as never;
  }

  template(): Template {
    const { segments } = withCallerInStack(() => readQuery(this));
    return (fillOf(segments) || (() => segments)) as Template;
  }
}

/** Copies only the nodes on the way to a hole. A node with no hole in it needs no filling. */
function fillOf(node: unknown): Fill | false {
  if (!isContainer(node)) return false;
  if (node.hole) return node.hole as Fill;
  const parts = Object.keys(node)
    .map((key) => [key, fillOf(node[key])] as const)
    .filter((part) => part[1]);
  return (
    parts.length > 0 &&
    ((read) => {
      const copy = (Array.isArray(node) ? [...node] : { ...node }) as Members;
      for (const [key, fill] of parts) copy[key] = (fill as Fill)(read);
      return copy;
    })
  );
}
