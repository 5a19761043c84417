// One edit of a text that is in memory whole: from its arguments to the new text and the patches.
import { type AnyEditOptions, editCallOf, planEdit } from '../../api/edit-arguments.js';
import { applyChanges } from '../../engine/edit/apply.js';
import { deepCopy } from '../../engine/edit/containers.js';
import { CopyWriter } from '../../engine/edit/copy-writer.js';
import { type ChangeTree, treeOf } from '../../engine/edit/find-changes.js';
import type { Edit, EditRequest } from '../../engine/edit/model.js';
import { type PatchOperation, PatchWriter } from '../../engine/edit/patch.js';
import type { PlannedEdit } from '../../engine/edit/perform.js';
import { isEqual } from '../../engine/evaluation/compare.js';
import { isContainer, lookup } from '../../engine/model/data.js';
import { keysOf, type Location } from '../../engine/model/location.js';
import { mayRepeatNames } from './deciding/buffered-value.js';
import { type Decision, REMOVE } from './deciding/decision.js';
import { Digits } from './deciding/digits.js';
import { EarlierCopies } from './deciding/earlier-copies.js';
import { decisionFromTree, type TreeOptions } from './deciding/from-changes.js';
import { Difference } from './deciding/from-difference.js';
import { OldDocument } from './deciding/old-document.js';
import { Origins } from './deciding/origins.js';
import { Spellings } from './deciding/spellings.js';
import { toJson } from './to-json.js';
import { editWholeText } from './writing/editor.js';
import { type Habits, habitsOf } from './writing/habits.js';
import { NewValue } from './writing/new-value.js';
import { reflowed } from './writing/reflow.js';

export type Patches = [patch: PatchOperation[], inverse: PatchOperation[]];

/** The text to edit. */
interface EditSource {
  readonly text: string;
  /** The same with spaces for its comments and trailing commas. */
  readonly json: string;
  readonly jsonc: boolean;
  readonly bigint: boolean;
  /** Its value, which no callback may see. */
  readonly value: unknown;
  readonly parse: (json: string) => unknown;
}

const WRITES_A_VALUE: Record<EditRequest['kind'], boolean> = {
  set: true,
  insert: true,
  append: true,
  update: false,
  rename: false,
  remove: false,
};

/** `given` is the value to write, the callback, or the new name. */
export function editText(
  source: EditSource,
  kind: EditRequest['kind'],
  path: unknown,
  given: unknown,
  options: AnyEditOptions,
): { text: string; patches: Patches | undefined } {
  const showsValues = kind === 'update' || options.when !== undefined || options.onPatch !== undefined;
  const call = editCallOf(kind, showsValues ? source.parse(source.json) : source.value, path, given, options, true);
  const planned = planEdit(call);
  const { edits, changes, valueFor, run } = planned;
  const value = new NewValue(WRITES_A_VALUE[kind] && edits.length ? toJson(given, run) : '');
  const tree = treeOf(changes);
  let knownHabits: Habits | undefined;
  const habits = () => (knownHabits ??= habitsOf(source.text, source.jsonc));

  // A callback may change the value that it is given, so the patch needs its own copies of the old ones.
  const patchWriter = options.onPatch && new PatchWriter(tree, run, kind === 'update');
  const updating =
    kind === 'update' ? performUpdate(source, planned, tree, habits, options.schema !== undefined) : undefined;
  const newData = updating ? updating.newData : patchWriter && applyChanges(tree, new CopyWriter(), valueFor);
  const patches = patchWriter?.operations(newData);

  const decideAt = (at: Location, edit: Edit): Decision | undefined => {
    if (kind === 'remove') return !call.isChosen || call.isChosen(at) ? REMOVE : undefined;
    if (kind === 'set') return { action: 'replace', value };
    const next = valueFor(deepCopy(at.value), at, edit);
    return isEqual(next, at.value, run) ? undefined : { action: 'replace', value: new NewValue(toJson(next, run)) };
  };
  const takesAway = kind === 'set' || kind === 'update' || kind === 'remove';
  const earlierCopies =
    takesAway && mayRepeatNames(source.json, source.value)
      ? new EarlierCopies(source.text, {
          edits,
          run,
          decideAt,
          parse: ({ start, end }) => source.parse(source.json.slice(start, end)),
        })
      : undefined;
  if (!tree.root && !earlierCopies) return { text: source.text, patches };
  const decideRoot = (opener: string) => {
    const decision = decisionFromTree(tree.root, opener, { value, replace: updating?.replace });
    return earlierCopies?.addTo(decision) ?? decision;
  };
  return { text: reflowed(source.text, editWholeText(source.text, decideRoot, run, habits), habits), patches };
}

/** Calls the callbacks. It gives the new value, and the way to decide about each outermost match. */
function performUpdate(
  source: EditSource,
  { changes, valueFor, run }: PlannedEdit,
  tree: ChangeTree,
  habits: () => Habits,
  hasSchema: boolean,
): { newData: unknown; replace: TreeOptions['replace'] } {
  const findOrigins = () => new Origins(source.value, run.root, run);
  // They have to be known before a callback can move anything. Callbacks that get only scalars seldom need them.
  let origins = changes.some(({ at }) => isContainer(at.value)) ? findOrigins() : undefined;
  const old = new OldDocument(source.text, source.value, run);
  const spellings = new Spellings(old, source.bigint);
  // A schema would drop a mark, or refuse it.
  const isMarked = !!origins && !hasSchema && spellings.hasRivals;
  if (isMarked) origins?.mark(spellings.holdersOfRivals);
  const results: [result: unknown, given: unknown][] = [];
  const newData = applyChanges(tree, new CopyWriter(), (current, at, edit) => {
    const result = valueFor(current, at, edit);
    if (isContainer(result)) results.push([result, at.value]);
    return result;
  });
  for (const { copy, location } of origins ? tree.levels.flat() : []) if (copy) origins?.addCopy(copy, location.value);
  if (isMarked) origins?.readMarks([newData, ...results.map(([result]) => result)]);
  origins?.addResults(results);
  const context = {
    old,
    spellings,
    run,
    get origins() {
      origins ??= findOrigins();
      return origins;
    },
  };
  const decisions = new Map<Location, (opener: string) => Decision>();
  const deciderAt = (at: Location, edit: Edit) => {
    const keys = keysOf(at);
    run.spend(keys.length);
    const written = () => old.writtenAt(lookup(source.value, keys.slice(0, -1)), at.key);
    const match = { oldValue: lookup(source.value, keys), value: lookup(newData, keys), written, isCertain: true };
    const difference = new Difference(context, new Digits(context, match, edit), habits);
    const decide = (opener: string) => difference.decide(match, opener);
    // Each copy of a repeated name asks again, and the work on a large value should be done once.
    if (isContainer(match.value)) decisions.set(at, decide);
    return decide;
  };
  return { newData, replace: ({ at, edit }, opener) => (decisions.get(at) ?? deciderAt(at, edit))(opener) };
}
