// Verdicts for a value that has been held and parsed, from the targets that the engine found in it.
import { treeOf } from '../../engine/edit/apply.js';
import type { Target } from '../../engine/edit/targets.js';
import { outline } from '../../engine/json/outline.js';
import type { Key } from '../../engine/model/data.js';
import type { Branch } from '../../engine/model/location-tree.js';
import type { Verdict } from './verdict.js';

const ACTIONS = { replace: 'replace', remove: 'remove', add: 'precede' } as const;

/** `text` starts at the offset `start`, and `depth` levels below the root of the targets' locations. */
export function byTargets(targets: readonly Target[], text: string, start: number, depth = 0): Verdict {
  const top = treeOf(targets).levels[depth]?.[0];
  if (!top) return 'keep';
  let spans: ReturnType<typeof outline<Target>> | undefined;

  const verdictAt = (branch: Branch<Target> | undefined, offset: number): Verdict => {
    if (!branch) return 'keep';
    if (branch.mark) return ACTIONS[branch.mark.action];
    // Every copy of a repeated name is replaced or removed, but the query has looked into the last one only.
    if (branch !== top) {
      spans ??= outline(text, top);
      if (spans.get(branch)?.start !== offset - start) return 'keep';
    }
    return {
      child: (key, _, childStart) => verdictAt(branch.children?.get(key), childStart),
      addition(length) {
        for (const { mark } of branch.children?.values() ?? []) {
          const key = mark?.at.key as Key;
          if (mark?.action === 'add' && (typeof key === 'string' || key === length))
            return { key, missing: mark.missing };
        }
        return undefined;
      },
    };
  };
  return verdictAt(top, start);
}
