// Checks the arguments of an edit. The functions on values and the methods on text both come this way.

import type { EditRequest } from '../engine/edit/model.js';
import type { Callback, EditCall, WriteOptions } from '../engine/edit/planning.js';
import { editError } from '../engine/edit/refusals.js';
import { argumentError, unexpectedArgument } from '../engine/errors/errors.js';
import { checkedFlag } from '../engine/errors/options.js';
import { DEFAULT_ENGINE, engineIn, type PathOptions } from '../engine/evaluation/engine.js';
import type { JsonPathNode } from '../engine/evaluation/node-maker.js';
import { planOf } from '../engine/evaluation/plan-of.js';
import { isPromise, isThenable } from '../engine/model/built-ins.js';
import { checkedString } from '../engine/syntax/nodes.js';
import { planList } from './path-lists.js';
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

/** `given` is the value to write, the callback, or the new name. */
export function editCallOf(
  kind: EditRequest['kind'],
  path: unknown,
  given: unknown,
  options: AnyEditOptions | undefined,
): EditCall {
  const env = engineIn(options, EDIT_OPTIONS[kind]);
  if (options?.onPatch !== undefined) checkedCallback(options.onPatch, 'onPatch to be a function');
  const plans = Array.isArray(path) && TAKES_A_LIST[kind] ? planList(path, env) : [planOf(path, env)];
  const request = requestOf(kind, given, options);
  if (kind === 'update') checkedCallback(given);
  else if (given === undefined && kind !== 'remove' && plans[0])
    throw editError(plans[0], 'the value is undefined. To delete, use remove().');
  return {
    request,
    plans,
    context: plans[0]?.context ?? env ?? DEFAULT_ENGINE,
    given,
    outputOf: options?.schema === undefined ? undefined : outputReader(options.schema),
    when: options?.when === undefined ? undefined : checkedWhen(options.when),
    mutate: checkedFlag(options?.mutate, 'mutate'),
    onPatch: options?.onPatch,
  };
}

function requestOf(kind: EditRequest['kind'], given: unknown, options: AnyEditOptions | undefined): EditRequest {
  if (options?.replaceNull && !options.createParents) throw argumentError('replaceNull needs createParents');
  return {
    kind,
    createParents: checkedFlag(options?.createParents, 'createParents'),
    replaceNull: checkedFlag(options?.replaceNull, 'replaceNull'),
    newName: kind === 'rename' ? checkedString(given, 'the new name') : undefined,
  };
}

function checkedWhen(when: unknown): Callback {
  const ask = checkedCallback(when);
  // A promise would count as yes, whatever it comes to.
  return (value, node) => checkedAnswer(ask(value, node), 'when');
}

/** The callback of `update`, unless it would write a promise. One that the data holds may be handed back. */
export function synchronous(change: unknown): unknown {
  const callback = checkedCallback(change);
  return (value: unknown, node: JsonPathNode) => {
    const next = callback(value, node);
    return next === value ? next : checkedAnswer(next, 'the callback');
  };
}

function checkedAnswer(answer: unknown, source: string): unknown {
  if (!isThenable(answer)) return answer;
  // Nobody will await it, and an unhandled rejection would end the process.
  if (isPromise(answer)) answer.catch(() => {});
  throw argumentError(`An edit cannot wait, but ${source} returned a promise`, {
    advice: `Await your answers for the nodes() of the path first, and look them up in ${source}.`,
  });
}

function checkedCallback(callback: unknown, expected = 'a callback'): Callback {
  if (typeof callback !== 'function') throw unexpectedArgument(expected, callback);
  return callback as Callback;
}
