// Turns the checked arguments of an edit into changes, for a value and for a text alike.
import type { Run } from '../budget/run.js';
import { createNodeMaker, type JsonPathNode, type MakeNode } from '../evaluation/node-maker.js';
import type { Plan, PlanContext } from '../evaluation/plan.js';
import type { Location } from '../model/location.js';
import type { ValueFor } from './apply.js';
import { ChangeFinder, treeOf } from './find-changes.js';
import { type Change, changeAtMatch, type Edit, type EditRequest, editOf } from './model.js';
import type { PatchOperation } from './patch.js';
import { returnedNothing } from './refusals.js';

export type Callback = (value: unknown, node: JsonPathNode) => unknown;

export interface WriteOptions {
  readonly mutate?: boolean | undefined;
  readonly onPatch?: ((patch: PatchOperation[], inverse: PatchOperation[]) => unknown) | undefined;
}

export interface EditCall extends WriteOptions {
  readonly request: EditRequest;
  readonly plans: readonly Plan[];
  readonly context: PlanContext;
  /** The value to write, the callback, or the new name. */
  readonly given: unknown;
  /** Takes a match through the schema. */
  readonly outputOf: ((at: Location) => unknown) | undefined;
  readonly when: Callback | undefined;
}

interface PlannedEdit {
  readonly edits: readonly Edit[];
  readonly changes: readonly Change[];
  readonly finder: ChangeFinder;
  /** Asks the option `when` about a match. */
  readonly isChosen: ((at: Location) => unknown) | undefined;
}

export const editsOf = ({ request, plans }: EditCall): Edit[] => plans.map((plan) => editOf(request, plan));

export function planEdit(call: EditCall, run: Run): PlannedEdit {
  const edits = editsOf(call);
  const finder = new ChangeFinder(run);
  const { when } = call;
  if (!when) return { edits, changes: finder.find(edits), finder, isChosen: undefined };
  const makeNode = createNodeMaker();
  const isChosen = (at: Location) => when(at.value, makeNode(at, at.value, finder.run));
  return { edits, changes: chosenRemovals(edits, isChosen, finder), finder, isChosen };
}

/** `when` is asked once about each place, after all the matches have been found. */
function chosenRemovals(
  removals: readonly Edit[],
  isChosen: (at: Location) => unknown,
  finder: ChangeFinder,
): Change[] {
  const matches = finder.find(removals.map(({ plan }) => editOf({ kind: 'update' }, plan)));
  const tree = treeOf(matches);
  return matches
    .filter((match) => tree.branchAt(match.at).mark === match && isChosen(match.at))
    .flatMap(({ edit, at }) => changeAtMatch(editOf({ kind: 'remove' }, edit.plan), at) ?? []);
}

/** What to write at each change: the given value, or for `update` what its callback returns. */
export function valueSourceOf(
  { request, given, outputOf }: EditCall,
  finder: ChangeFinder,
  makeNode?: MakeNode,
): ValueFor {
  if (request.kind !== 'update') return () => given;
  const nodeOf = makeNode ?? createNodeMaker();
  return (current, at, edit) => {
    const value = outputOf ? outputOf({ ...at, value: current }) : current;
    const next = (given as Callback)(value, nodeOf(at, value, finder.run));
    if (next !== undefined) return next;
    throw returnedNothing(edit.plan, at);
  };
}
