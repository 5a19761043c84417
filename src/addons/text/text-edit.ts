// One edit of a text that is in memory whole: from its arguments to the new text and the patches.

import { type AnyEditOptions, editCallOf } from '../../api/edit-arguments.js';
import { applyChanges } from '../../engine/edit/apply.js';
import { CopyWriter } from '../../engine/edit/copy-writer.js';
import { treeOf } from '../../engine/edit/find-changes.js';
import type { Edit, EditRequest } from '../../engine/edit/model.js';
import { type PatchOperation, PatchWriter } from '../../engine/edit/patch.js';
import { planEdit } from '../../engine/edit/planning.js';
import { parseExactly } from '../../engine/json/exact.js';
import { TextRun } from '../../engine/json/text-run.js';
import type { Location } from '../../engine/model/location.js';
import { mayRepeatNames } from './deciding/buffered-value.js';
import { type Decision, REMOVE } from './deciding/decision.js';
import { EarlierCopies } from './deciding/earlier-copies.js';
import { decisionFromTree } from './deciding/from-changes.js';
import type { WrittenValue } from './outline.js';
import { performUpdate } from './text-update.js';
import { toJson } from './to-json.js';
import { editWholeText } from './writing/editor.js';
import { type Habits, habitsOf } from './writing/habits.js';
import { NewValue } from './writing/new-value.js';
import { reflowed } from './writing/reflow.js';

export type Patches = [patch: PatchOperation[], inverse: PatchOperation[]];

/** The text to edit. */
export interface EditSource {
  readonly text: string;
  /** The same with spaces for its comments and trailing commas. */
  readonly json: string;
  readonly jsonc: boolean;
  /** Its value, which no callback may see. */
  readonly value: unknown;
}

/** `given` is the value to write, the callback, or the new name. */
export function editText(
  source: EditSource,
  kind: EditRequest['kind'],
  path: unknown,
  given: unknown,
  options: AnyEditOptions,
): { text: string; patches: Patches | undefined } {
  const { when, onPatch } = options;
  const showsValues = kind === 'update' || when !== undefined || onPatch !== undefined;
  const call = editCallOf(kind, path, given, options);
  const data = showsValues ? parseExactly(source.json) : source.value;
  const { edits, changes, finder, isChosen } = planEdit(call, new TextRun(data, call.context));
  const { run } = finder;
  const writesGiven = kind === 'set' || kind === 'insert' || kind === 'append';
  const value = new NewValue(writesGiven && edits.length ? toJson(given, run) : '');
  const tree = treeOf(changes);
  let knownHabits: Habits | undefined;
  const habits = () => (knownHabits ??= habitsOf(source.text, source.jsonc));

  // A callback may change the value that it is given, so the patch needs its own copies of the old ones.
  const patchWriter = onPatch && new PatchWriter(tree, run, kind === 'update');
  const update = kind === 'update' ? performUpdate(source, tree, { ...call, edits, finder }, habits) : undefined;
  const newData = update ? update.newValue : patchWriter && applyChanges(tree, new CopyWriter(), () => given);
  const patches = patchWriter?.operations(newData);

  const decideAt = (at: Location, edit: Edit, written: WrittenValue): Decision | undefined => {
    if (kind === 'remove') return !isChosen || isChosen(at) ? REMOVE : undefined;
    return update ? update.decideInEarlierCopy(written, at, edit) : { action: 'replace', value };
  };
  const takesAway = kind === 'set' || kind === 'update' || kind === 'remove';
  const earlierCopies =
    takesAway && mayRepeatNames(source.json, source.value)
      ? new EarlierCopies(source.text, {
          edits,
          // The paths run on the true document, and that of the callbacks may have changed.
          run: update ? new TextRun(parseExactly(source.json), run.settings) : run,
          decideAt,
          parse: ({ start, end }) => parseExactly(source.json.slice(start, end)),
        })
      : undefined;
  if (!tree.root && !earlierCopies) return { text: source.text, patches };
  const decideRoot = (opener: string) => {
    const decision = decisionFromTree(tree.root, opener, { value, replace: update?.replace });
    return earlierCopies?.addTo(decision) ?? decision;
  };
  return { text: reflowed(source.text, editWholeText(source.text, decideRoot, run, habits), habits), patches };
}
