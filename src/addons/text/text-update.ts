// Calls the callbacks of `update`, and gives the ways to write what they returned.
import { callerOf, updatedValue } from '../../api/edit-arguments.js';
import type { OptionalSchema } from '../../api/read-types.js';
import { outputReader } from '../../api/schema.js';
import type { Run } from '../../engine/budget/run.js';
import { applyChanges } from '../../engine/edit/apply.js';
import { CopyWriter } from '../../engine/edit/copy-writer.js';
import type { ChangeFinder, ChangeTree } from '../../engine/edit/find-changes.js';
import type { Change, Edit } from '../../engine/edit/model.js';
import { isUnchanged } from '../../engine/evaluation/compare.js';
import { createNodeMaker, type MakeNode } from '../../engine/evaluation/node-maker.js';
import { child, isContainer, type Key, lookup } from '../../engine/model/data.js';
import { keysOf, type Location } from '../../engine/model/location.js';
import { numberCountsIn } from './callback-values.js';
import type { Decision } from './deciding/decision.js';
import { Difference } from './deciding/from-difference.js';
import { OldDocument } from './deciding/old-document.js';
import { Origins } from './deciding/origins.js';
import { LongNumbers } from './numbers/long-numbers.js';
import type { EditSource } from './text-edit.js';
import { toJson } from './to-json.js';
import type { Habits } from './writing/habits.js';
import { NewValue } from './writing/new-value.js';

type UpdateCall = { readonly finder: ChangeFinder; readonly callback: unknown; readonly schema: OptionalSchema };

export function performUpdate(source: EditSource, tree: ChangeTree, call: UpdateCall, habits: () => Habits) {
  const { run } = call.finder;
  const branches = tree.levels.flat();
  const matches = branches.flatMap(({ mark, location }) => (mark ? [location] : []));
  const numbers = new LongNumbers(source, tree.root, run);
  // Callbacks that get only short scalars seldom need stand-ins or origins. Others need them before anything can move.
  const getsContainers = matches.some(({ value }) => isContainer(value));
  if (getsContainers || matches.some(({ value }) => numbers.isLong(value))) numbers.show('matches');
  // A match that is a number has been read before its stand-in was there.
  for (const at of numbers.byStandIn.size ? matches : [])
    if (at.parent) Object.assign(at, { value: child(at.parent.value, at.key as Key) });
  let origins = getsContainers ? new Origins(numbers.oldValue, run.root, run) : undefined;

  const validated = outputReader(call.schema);
  const outputOf = (at: Location) => {
    const output = schemaOutput(at, validated, numbers, run);
    origins?.addCopy(output, tree.branchAt(at).location.value);
    return output;
  };
  const valueFor = updatedValue(callerOf(call.callback, call.finder, nodeMakerFor(numbers)), call.schema && outputOf);
  numbers.newValue = applyChanges(tree, new CopyWriter(), (current, at, edit) => {
    const result = valueFor(current, at, edit);
    if (isContainer(result)) origins?.addResult(result, at.value);
    return result;
  });
  for (const { copy, location } of branches) origins?.addCopy(copy, location.value);

  const context = {
    old: new OldDocument(source.text, numbers.oldValue, run),
    numbers,
    habits,
    run,
    rearrangements: new Map(),
    // Elements that have come from outside hold the true doubles, and resemble the old ones only by those.
    scalarOf: numbers.returnsOutsideDoubles() ? numbers.doubleOf : (value: unknown) => value,
    get origins() {
      origins ??= new Origins(this.old.value, run.root, run);
      return origins;
    },
  };
  return {
    numbers,

    replace({ at, edit }: Change, opener: string): Decision {
      const keys = keysOf(at);
      run.spend(keys.length);
      const match = { oldValue: lookup(context.old.value, keys), value: lookup(numbers.newValue, keys) };
      return new Difference(context, edit).decide(match, opener);
    },

    decideInEarlierCopy(json: string, at: Location, edit: Edit): Decision | undefined {
      numbers.show('all');
      const next = valueFor(numbers.parse(json), at, edit);
      if (isUnchanged(next, numbers.parse(json), run) || isUnchanged(next, at.value, run)) return undefined;
      return { action: 'replace', value: new NewValue(toJson(next, run, (value) => numbers.digitsOf(value, edit))) };
    },
  };
}

/** Nodes whose `parent` has stand-ins. Most callbacks never ask for it. */
function nodeMakerFor(numbers: LongNumbers): MakeNode {
  const makeNode = createNodeMaker();
  const parentOf = (at: Location) => () => {
    numbers.show('all');
    return at.parent?.value;
  };
  if (!numbers.mayBeRounded) return makeNode;
  return (at, value, run) => Object.defineProperty(makeNode(at, value, run), 'parent', { get: parentOf(at) });
}

/** The schema's verdict is that on the true doubles, since a stand-in may lie just past one of its bounds. */
function schemaOutput(at: Location, outputOf: (at: Location) => unknown, numbers: LongNumbers, run: Run): unknown {
  const longCountIn = (value: unknown) =>
    [...numberCountsIn(value, run)].reduce((sum, [one, count]) => sum + (numbers.isLong(one) ? count : 0), 0);
  if (!numbers.byStandIn.size || !longCountIn(at.value)) return outputOf(at);
  const output = outputOf({ ...at, value: numbers.withDoubles(at.value) });
  try {
    const shown = outputOf(at);
    if (longCountIn(shown) >= longCountIn(output)) return shown;
  } catch {}
  return isUnchanged(output, numbers.withDoubles(at.value), run) ? at.value : output;
}
