// Turns the arguments of an edit into changes. The functions on values and the methods on text both come this way.

import { Run } from '../engine/budget/run.js';
import type { ValueFor } from '../engine/edit/apply.js';
import { nodeOfPlace } from '../engine/edit/direct-edit.js';
import { ChangeFinder, treeOf } from '../engine/edit/find-changes.js';
import { type Change, changeAtMatch, type Edit, type EditRequest, editOf } from '../engine/edit/model.js';
import type { PathTree } from '../engine/edit/path-tree.js';
import type { PlannedEdit, WriteOptions } from '../engine/edit/perform.js';
import { editError, returnedNothing } from '../engine/edit/refusals.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { DEFAULT_ENGINE, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { createNodeMaker, type MakeNode } from '../engine/evaluation/node-maker.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { isPromise } from '../engine/model/built-ins.js';
import { isContainer } from '../engine/model/data.js';
import type { Location } from '../engine/model/location.js';
import { checkedString } from '../engine/syntax/nodes.js';
import { planList, treeFor } from './path-lists.js';
import type { OptionalSchema } from './read-types.js';
import { outputReader } from './schema.js';

/** The options of all edits together, as they arrive at run time. */
export interface AnyEditOptions extends PathOptions, WriteOptions {
  readonly createParents?: boolean | undefined;
  readonly replaceNull?: boolean | undefined;
  readonly schema?: OptionalSchema;
  readonly when?: unknown;
}

const TAKES_A_LIST: Record<EditRequest['kind'], boolean> = {
  set: true,
  update: true,
  remove: true,
  insert: false,
  append: false,
  rename: false,
};

export const EDIT_OPTIONS: Record<EditRequest['kind'], readonly string[]> = {
  set: ['env', 'mutate', 'onPatch', 'createParents', 'replaceNull'],
  append: ['env', 'mutate', 'onPatch', 'createParents', 'replaceNull'],
  update: ['env', 'mutate', 'onPatch', 'schema'],
  remove: ['env', 'mutate', 'onPatch', 'when'],
  insert: ['env', 'mutate', 'onPatch'],
  rename: ['env', 'mutate', 'onPatch'],
};

/** The arguments of an edit, checked and compiled. */
interface EditCall {
  readonly edits: readonly Edit[];
  /** Set if the edit suits `DirectEdit`, which then has to perform it. */
  readonly tree: PathTree | undefined;
  readonly valueFor: ValueFor;
  readonly finder: ChangeFinder;
  /** Asks the option `when` about a match. */
  readonly isChosen: ((at: Location) => unknown) | undefined;
}

/** `given` is the value to write, the callback, or the new name. */
export function editCallOf(
  kind: EditRequest['kind'],
  data: unknown,
  path: unknown,
  given: unknown,
  options: AnyEditOptions | undefined,
  isOfText = false,
): EditCall {
  const env = engineIn(options, EDIT_OPTIONS[kind]);
  if (options?.onPatch !== undefined) checkedCallback(options.onPatch, 'onPatch to be a function');
  const plans = Array.isArray(path) && TAKES_A_LIST[kind] ? planList(path, env) : [planOf(path, env)];
  const request = requestOf(kind, given, options);
  const finder = new ChangeFinder(new Run(data, plans[0]?.context ?? env ?? DEFAULT_ENGINE, isOfText));
  const onlyWritesValues = kind === 'update' || (kind === 'set' && !request.createParents);
  const tree = onlyWritesValues && !options?.mutate && !options?.onPatch && !isOfText ? treeFor(plans) : undefined;
  const call = kind === 'update' && callerOf(given, finder, tree ? nodeOfPlace : createNodeMaker());
  const outputOf = options?.schema === undefined ? undefined : outputReader(options.schema);
  const valueFor = call ? updatedValue(call, outputOf) : givenValue(kind, given, plans[0]);
  const isChosen = options?.when === undefined ? undefined : chooserOf(options.when, finder);
  return { edits: plans.map((plan) => editOf(request, plan)), tree, valueFor, finder, isChosen };
}

export function planEdit({ edits, valueFor, finder, isChosen }: EditCall): PlannedEdit {
  const changes = isChosen ? chosenRemovals(edits, isChosen, finder) : finder.find(edits);
  return { edits, changes, valueFor, run: finder.run };
}

function requestOf(kind: EditRequest['kind'], given: unknown, options: AnyEditOptions | undefined): EditRequest {
  if (options?.replaceNull && !options.createParents) throw argumentError('replaceNull needs createParents');
  return {
    kind,
    createParents: options?.createParents,
    replaceNull: options?.replaceNull,
    newName: kind === 'rename' ? checkedString(given, 'the new name') : undefined,
  };
}

function givenValue(kind: EditRequest['kind'], given: unknown, plan: Plan | undefined): ValueFor {
  if (given === undefined && kind !== 'remove' && plan)
    throw editError(plan, 'the value is undefined. To delete, use remove().');
  return () => given;
}

/** `outputOf` takes a match through the schema. */
export function updatedValue(call: ReturnType<typeof callerOf>, outputOf?: (at: Location) => unknown): ValueFor {
  return (current, at, edit) => {
    const next = call(outputOf ? outputOf({ ...at, value: current }) : current, at);
    if (next !== undefined) return next;
    throw returnedNothing(edit.plan, at);
  };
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

function chooserOf(when: unknown, finder: ChangeFinder): (at: Location) => unknown {
  const ask = callerOf(when, finder, createNodeMaker());
  // A promise would count as yes, whatever it comes to.
  return (at) => checkedAnswer(ask(at.value, at), 'when');
}

/** The callback of `update`, unless it would write a promise. One that the data holds may be handed back. */
export function synchronous(change: unknown): unknown {
  const callback = checkedCallback(change);
  return (value: unknown, node: unknown) => {
    const next = callback(value, node);
    return next === value ? next : checkedAnswer(next, 'the callback');
  };
}

function checkedAnswer(answer: unknown, source: string): unknown {
  if (!isContainer(answer) || typeof answer.then !== 'function') return answer;
  // Nobody will await it, and an unhandled rejection would end the process.
  if (isPromise(answer)) answer.catch(() => {});
  throw argumentError(`An edit cannot wait, but ${source} returned a promise`, {
    advice: `Await your answers for the nodes() of the path first, and look them up in ${source}.`,
  });
}

function checkedCallback(callback: unknown, expected = 'a callback'): (...args: unknown[]) => unknown {
  if (typeof callback !== 'function') throw unexpectedArgument(expected, callback);
  return callback as (...args: unknown[]) => unknown;
}

/** Calls a user's callback with a value and its node. */
export function callerOf(
  given: unknown,
  finder: ChangeFinder,
  makeNode: MakeNode,
): (value: unknown, at: Location) => unknown {
  const callback = checkedCallback(given);
  return (value, at) => callback(value, makeNode(at, value, finder.run));
}
