// Syntax trees as plain values.
import { isPlain } from '../engine/model/built-ins.js';
import { isContainer } from '../engine/model/data.js';

/** A tree to hand out. Its nodes are shared with other paths, and may lie behind a store's proxies, so they are not frozen themselves. */
export function frozenCopy<Node>(node: Node): Node {
  if (!isContainer(node)) return node;
  if (Array.isArray(node)) return Object.freeze(node.map(frozenCopy)) as Node;
  // A dialect's selector may be of a class, which a copy would lose.
  if (!isPlain(node)) return Object.freeze(node);
  return Object.freeze(
    Object.fromEntries(Object.entries(node).map(([name, part]) => [name, frozenCopy(part)])),
  ) as Node;
}
