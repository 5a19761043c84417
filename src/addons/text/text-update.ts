import { applyChanges } from '../../engine/edit/apply.js';
import { CopyWriter } from '../../engine/edit/copy-writer.js';
import type { ChangeFinder, ChangeTree } from '../../engine/edit/find-changes.js';
import type { Change, Edit } from '../../engine/edit/model.js';
import { type EditCall, valueSourceOf } from '../../engine/edit/planning.js';
import { isUnchanged } from '../../engine/evaluation/compare.js';
import { createNodeMaker, type MakeNode } from '../../engine/evaluation/node-maker.js';
import { parseExactly } from '../../engine/json/exact.js';
import { isContainer, lookup } from '../../engine/model/data.js';
import { keysOf, type Location } from '../../engine/model/location.js';
import type { Decision } from './deciding/decision.js';
import { Difference } from './deciding/from-difference.js';
import { OldDocument } from './deciding/old-document.js';
import { Origins } from './deciding/origins.js';
import { LongDecimals, mayHoldLongDecimal } from './long-decimals.js';
import type { WrittenValue } from './outline.js';
import type { EditSource } from './text-edit.js';
import { toJson } from './to-json.js';
import type { Habits } from './writing/habits.js';
import { NewValue } from './writing/new-value.js';

interface UpdateCall extends EditCall {
  readonly edits: readonly Edit[];
  readonly finder: ChangeFinder;
}

export function performUpdate(source: EditSource, tree: ChangeTree, call: UpdateCall, habits: () => Habits) {
  const { run } = call.finder;
  const branches = tree.levels.flat();
  // Callbacks that get only scalars seldom need origins. Others need them before anything can move.
  const getsContainers = branches.some(({ mark, location }) => mark && isContainer(location.value));
  let origins = getsContainers ? new Origins(source.value, run.root, run) : undefined;
  const [firstEdit] = call.edits;
  const decimals =
    firstEdit && mayHoldLongDecimal(source.json) ? new LongDecimals(source.json, firstEdit, run) : undefined;
  const assertExact = (value: unknown) => decimals?.assertExact(value);
  const readParents = new Set<unknown>();

  const validated = call.outputOf;
  const outputOf = (at: Location) => {
    const output = validated?.(at);
    origins?.addCopy(output, tree.branchAt(at).location.value);
    return output;
  };
  const makeNode = decimals ? notingParents(readParents) : createNodeMaker();
  const valueFor = valueSourceOf({ ...call, outputOf: validated && outputOf }, call.finder, makeNode);
  const newValue = applyChanges(tree, new CopyWriter(), (current, at, edit) => {
    const result = valueFor(current, at, edit);
    if (isContainer(result)) origins?.addResult(result, at.value);
    return result;
  });
  for (const { copy, location } of branches) origins?.addCopy(copy, location.value);
  if (tree.root) decimals?.seeAll(tree.root, ({ mark, location }) => !!mark || readParents.has(location.value));

  const context = {
    old: new OldDocument(source.text, source.value, run),
    assertExact,
    habits,
    run,
    rearrangements: new Map(),
    get origins() {
      origins ??= new Origins(source.value, run.root, run);
      return origins;
    },
  };
  return {
    newValue,

    replace({ at }: Change, opener: string): Decision {
      const keys = keysOf(at);
      run.spend(keys.length);
      return new Difference(context).decide(
        { oldValue: lookup(source.value, keys), value: lookup(newValue, keys) },
        opener,
      );
    },

    decideInEarlierCopy(written: WrittenValue, at: Location, edit: Edit): Decision | undefined {
      const parsed = () => parseExactly(source.json.slice(written.start, written.end));
      const next = valueFor(parsed(), at, edit);
      decimals?.see(written.parent && readParents.delete(at.parent?.value) ? written.parent : written);
      if (isUnchanged(next, parsed(), run) || isUnchanged(next, at.value, run)) return undefined;
      return { action: 'replace', value: new NewValue(toJson(next, run, assertExact)) };
    },
  };
}

/** Through a node's `parent`, a callback sees numbers outside its match. Most never ask for it. */
function notingParents(readParents: Set<unknown>): MakeNode {
  const makeNode = createNodeMaker();
  return (at, value, run) =>
    Object.defineProperty(makeNode(at, value, run), 'parent', {
      get() {
        readParents.add(at.parent?.value);
        return at.parent?.value;
      },
    });
}
