// Applies the edit model to a document in memory. Nothing is touched yet, so a refusal here has changed nothing.
import { CHILD_STEPS } from '../budget/costs.js';
import { limitError } from '../budget/limits.js';
import { NODE_WORDS, ResultMemory } from '../budget/result-memory.js';
import type { Run } from '../budget/run.js';
import { forEachMatch } from '../evaluation/locator.js';
import { isKey } from '../evaluation/selectors.js';
import { type Key, trackMiss } from '../model/data.js';
import { childLocation, type Location, rootLocation } from '../model/location.js';
import { type Branch, LocationTree } from '../model/location-tree.js';
import type { ExtensionSelector } from '../syntax/ast.js';
import { guardOf } from './guard.js';
import { type Change, changeAtMatch, changeWhereMissing, type Edit, mergedChanges, nameTaken } from './model.js';

export type ChangeTree = LocationTree<Change>;

/** Finds the changes of one call, within one budget for all its paths. */
export class ChangeFinder {
  /** That of the latest path. What is done with the changes spends from it too. */
  run: Run;
  readonly #memory: ResultMemory;
  #changeCount = 0;
  #edit: Edit | undefined;

  constructor(run: Run) {
    this.run = run;
    this.#memory = new ResultMemory(run.root, run.settings);
  }

  /** In the order of the paths, and then of their matches. A place may come more than once. */
  find(edits: readonly Edit[]): Change[] {
    const changes: Change[] = [];
    const onLeadMatch = (at: Location) => {
      const change = changeBelow(this.#edit as Edit, at, this.run);
      if (!change) return;
      this.countChange();
      this.#memory.takeLevels(change.edit.lastKeys.length);
      changes[changes.length] = change;
    };
    for (const edit of edits) {
      const run = this.#start(edit);
      const segments = edit.plan.segments();
      // A path of keys alone has to lead somewhere, also in data that is `undefined`.
      if (!edit.leadLength && (edit.request.kind === 'set' || edit.lastKeys.length))
        onLeadMatch(rootLocation(run.root));
      else
        forEachMatch(
          edit.lastKeys.length ? segments.slice(0, edit.leadLength) : segments,
          run,
          this.#memory,
          onLeadMatch,
        );
    }
    return changes;
  }

  /** Throws if one more change is past the limits on a result. */
  countChange(): void {
    const { limits } = this.run.settings;
    if (++this.#changeCount > limits.maxResults) throw limitError('maxResults', limits);
    this.#memory.take(NODE_WORDS);
  }

  #start(edit: Edit): Run {
    if (edit.plan.context !== this.run.settings) this.run = this.run.under(edit.plan.context);
    this.#edit = edit;
    this.run.guard = guardOf(edit.plan);
    return this.run;
  }
}

/** Follows `lastKeys` from a match of the segments before them. */
function changeBelow(edit: Edit, start: Location, run: Run): Change | undefined {
  const { lastKeys, leadLength, plan } = edit;
  let at = start;
  for (let position = 0; position < lastKeys.length; position++) {
    const selector = plan.segments()[leadLength + position]?.selectors[0] as Key | ExtensionSelector;
    // The last key is only the place to write at, and the match before it has been paid for.
    if (position < lastKeys.length - 1) run.spend(CHILD_STEPS);
    const next = isKey(selector) ? childLocation(at, selector) : selector.select(at, run, trackMiss)();
    // Among many matches, a string or an array simply has no member `length` to write.
    if (!next || (next.derived && leadLength > 0)) return changeWhereMissing(edit, at, position);
    at = next;
  }
  return changeAtMatch(edit, at);
}

/** The changes by place, each place once. */
export function treeOf(changes: readonly Change[]): ChangeTree {
  const tree: ChangeTree = new LocationTree();
  for (const change of changes) {
    const branch = tree.branchAt(change.at);
    if (change.action === 'rename' && !branch.mark) assertOnlyRenamed(branch, change);
    branch.mark = mergedChanges(branch.mark, change);
  }
  return tree;
}

function assertOnlyRenamed({ parent }: Branch<Change>, { edit }: Change): void {
  if (parent?.children?.some(({ mark }) => mark)) throw nameTaken(edit, parent.location);
}
