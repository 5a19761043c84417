// Turns the arguments of an edit into changes. The functions on values and the methods on text both come this way.

import { Run } from '../engine/budget/run.js';
import type { ValueFor } from '../engine/edit/apply.js';
import { ChangeFinder, treeOf } from '../engine/edit/find-changes.js';
import { type Change, changeAtMatch, type EditRequest, editOf } from '../engine/edit/model.js';
import type { PlannedEdit, WriteOptions } from '../engine/edit/perform.js';
import { editError, pathOf } from '../engine/edit/refusals.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { DEFAULT_ENGINE, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import { createNodeMaker } from '../engine/evaluation/node-maker.js';
import type { Plan } from '../engine/evaluation/plan.js';
import type { Location } from '../engine/model/location.js';
import { checkedString } from '../engine/syntax/nodes.js';
import { planList, planPath } from './path-lists.js';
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

/** `given` is the value to write, the callback, or the new name. */
export function planEdit(
  kind: EditRequest['kind'],
  data: unknown,
  path: unknown,
  given: unknown,
  options: AnyEditOptions | undefined,
  isOfText = false,
): PlannedEdit {
  const env = engineIn(options);
  if (options?.onPatch !== undefined) checkedCallback(options.onPatch, 'onPatch to be a function');
  const paths = Array.isArray(path) && TAKES_A_LIST[kind] ? planList(path, env) : planPath(path, env);
  const plans = kind === 'update' ? paths.callbackOrder : paths.plans;
  const request = requestOf(kind, given, options);
  const finder = new ChangeFinder(new Run(data, plans[0]?.context ?? env ?? DEFAULT_ENGINE, isOfText));
  const valueFor = valueSource(kind, given, plans, finder, options?.schema);
  const edits = plans.map((plan) => editOf(request, plan));
  const changes =
    kind === 'remove' && options?.when !== undefined ? chosenRemovals(plans, options.when, finder) : finder.find(edits);
  return { edits, changes, valueFor, run: finder.run, hasSeparatePaths: paths.areSeparate };
}

function requestOf(kind: EditRequest['kind'], given: unknown, options: AnyEditOptions | undefined): EditRequest {
  const builds = kind === 'set' || kind === 'append';
  if (builds && options?.replaceNull && !options.createParents) throw argumentError('replaceNull needs createParents');
  return {
    kind,
    createParents: builds && options?.createParents,
    replaceNull: options?.replaceNull,
    newName: kind === 'rename' ? checkedString(given, 'the new name') : undefined,
  };
}

function valueSource(
  kind: EditRequest['kind'],
  given: unknown,
  plans: readonly Plan[],
  finder: ChangeFinder,
  schema: OptionalSchema,
): ValueFor {
  if (kind !== 'update') {
    if (given === undefined && kind !== 'remove' && plans[0])
      throw editError(plans[0], 'the value is undefined. To delete, use remove().');
    return () => given;
  }
  const call = callerOf(given, finder);
  const outputOf = schema === undefined ? undefined : outputReader(schema);
  return (current, { at, edit }) => {
    const next = call(outputOf ? outputOf({ ...at, value: current }) : current, at);
    if (next !== undefined) return next;
    throw editError(edit.plan, `the callback returned undefined for ${pathOf(at)}. To delete, use remove().`);
  };
}

/** `when` is asked once about each place, after all the matches have been found. */
function chosenRemovals(plans: readonly Plan[], when: unknown, finder: ChangeFinder): Change[] {
  const isChosen = callerOf(when, finder);
  const matches = finder.find(plans.map((plan) => editOf({ kind: 'update' }, plan)));
  const tree = treeOf(matches);
  return matches
    .filter((match) => tree.branchAt(match.at).mark === match && isChosen(match.at.value, match.at))
    .flatMap(({ edit, at }) => changeAtMatch(editOf({ kind: 'remove' }, edit.plan), at) ?? []);
}

function checkedCallback(callback: unknown, expected = 'a callback'): (...args: unknown[]) => unknown {
  if (typeof callback !== 'function') throw unexpectedArgument(expected, callback);
  return callback as (...args: unknown[]) => unknown;
}

/** Calls a user's callback with a value and its node. */
function callerOf(given: unknown, finder: ChangeFinder): (value: unknown, at: Location) => unknown {
  const callback = checkedCallback(given);
  const makeNode = createNodeMaker();
  return (value, at) => callback(value, makeNode(at, value, finder.run));
}
