// Decides when code is generated for an edit. A list of paths may be new on every call, so that is at its second use.
import { cachePerOwner } from '../../engine/budget/cache.js';
import type { DirectEdit, Performer } from '../../engine/edit/direct-edit.js';
import type { PathTree } from '../../engine/edit/path-tree.js';
import { hasExtension } from '../../engine/syntax/nodes.js';
import { printQuery } from '../../engine/syntax/printer.js';
import { generateEdit } from './edits.js';
import { countParts, MAX_PARTS } from './parts.js';

const CACHED_EDITS = 1000;

/** A tree is made anew where two lists that start with the same path take turns, so there is a cache by text too. */
const byTextIn = /* @__PURE__ */ cachePerOwner<Performer | 'seen once'>(CACHED_EDITS);
const setsByTree = /* @__PURE__ */ new WeakMap<PathTree, Performer>();
const updatesByTree = /* @__PURE__ */ new WeakMap<PathTree, Performer>();

const byDefault: Performer = (edit) => edit.perform();

export function performerOf(edit: DirectEdit): Performer {
  if (edit.tree.hasOverlap) return byDefault;
  const byTree = edit.isSet ? setsByTree : updatesByTree;
  const known = byTree.get(edit.tree);
  if (known) return known;
  const queries = edit.edits.map(({ plan }) => plan.query);
  // A dialect's selector may have the same text as a standard one.
  if (queries.some(({ segments }) => hasExtension(segments))) return byDefault;
  const byText = byTextIn(edit.finder.run.settings);
  const text = `${edit.isSet}${queries.map(printQuery)}`;
  let performer = byText.get(text);
  if (!performer) {
    byText.add(text, 'seen once');
    return byDefault;
  }
  if (performer === 'seen once') {
    const isSmall = queries.reduce((sum, query) => sum + countParts(query), 0) <= MAX_PARTS;
    performer = (isSmall && generateEdit(edit)) || byDefault;
    byText.add(text, performer);
  }
  byTree.set(edit.tree, performer);
  return performer;
}
