// Decisions from the changes that the edit model has found.
import type { ChangeBranch } from '../../../engine/edit/apply.js';
import type { Change } from '../../../engine/edit/model.js';
import type { Key } from '../../../engine/model/data.js';
import type { NewValue } from '../writing/new-value.js';
import { type Decision, type Entry, type Inside, KEEP, REMOVE } from './decision.js';

export const entryFor = ({ at, parents }: Change, value: NewValue): Entry => ({
  key: at.key as Key,
  value: value.within(parents),
});

/** The decision about the value at a change's own place. */
export function decisionFor(change: Change | undefined, value: NewValue, inside: Inside | undefined): Decision {
  switch (change?.action) {
    case undefined:
      return inside ? { action: 'keep', inside } : KEEP;
    case 'remove':
      return REMOVE;
    case 'replace':
      return { action: 'replace', value: value.within(change.parents) };
    case 'rename':
      return { action: 'keep', newName: change.edit.request.newName, inside };
    case 'add':
      return { action: 'keep', before: [entryFor(change, value)], inside };
  }
}

export interface TreeOptions {
  /** What is written. */
  readonly value: NewValue;
  /** Decides about a value that is replaced, if `value` is not what replaces it. */
  readonly replace?: ((change: Change, opener: string) => Decision) | undefined;
  /** Is told of a name on the way to a change that is written twice. Every copy is edited alike. */
  readonly onRepeatedName?: (branch: ChangeBranch) => void;
}

/** The decision about a value that has been parsed, from the tree of the changes in it. */
export function decisionFromTree(branch: ChangeBranch | undefined, opener: string, options: TreeOptions): Decision {
  if (!branch) return KEEP;
  const { mark: change, children, location } = branch;
  if (change?.action === 'replace' && options.replace) return options.replace(change, opener);
  // An earlier copy of a repeated name may be another kind of value than the one that was parsed.
  const entersValue = children && opener === (Array.isArray(location.value) ? '[' : '{');
  return decisionFor(change, options.value, entersValue ? insideOf(branch, options) : undefined);
}

function insideOf(branch: ChangeBranch, options: TreeOptions): Inside {
  const seen = new Set<ChangeBranch>();
  return {
    child(key, opener) {
      const inner = branch.child(key);
      if (!inner) return KEEP;
      if (seen.has(inner)) options.onRepeatedName?.(inner);
      seen.add(inner);
      // Only an earlier copy of a repeated name can have a member that the parsed one lacks.
      return typeof key === 'string' && inner.mark?.action === 'add' ? KEEP : decisionFromTree(inner, opener, options);
    },
    additions: () =>
      (branch.children ?? []).flatMap((inner) =>
        inner.mark?.action === 'add' && !seen.has(inner) ? [entryFor(inner.mark, options.value)] : [],
      ),
  };
}
