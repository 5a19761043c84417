import { createNodeMaker } from '../../engine/evaluation/node-maker.js';
import type { StreamMatch } from './buffered-value.js';
import type { StreamNode } from './types.js';

/** Makes nodes of matches. The budget is each match's own. */
export function createStreamNodeMaker(): (match: StreamMatch, value: unknown) => StreamNode {
  const makeNode = createNodeMaker();
  return ({ location, run }, value) => {
    // The rest is not copied, since the `keys` of a deep node are made on demand.
    const node: StreamNode & { parent?: unknown } = makeNode(location, value, run);
    delete node.parent;
    return node;
  };
}
