// What each kind of edit does to a match, and to a place where its path runs out. It is decided here and nowhere
// else. The writers only carry out the changes: on a copy, in place, as a patch, or on text.
import { quote } from '../errors/excerpt.js';
import type { Details } from '../errors/reason.js';
import { summarize } from '../evaluation/no-match.js';
import type { Plan } from '../evaluation/plan.js';
import { absoluteKey, isObject, type Key, member } from '../model/data.js';
import { DataLocation, type Location } from '../model/location.js';
import { isSingleValue } from '../model/single-values.js';
import { looseKeyOfSegment } from '../syntax/nodes.js';
import { isRecord } from './containers.js';
import { assertPatternsOf } from './guard.js';
import { mergedParents, type NewParents, newParentsOf } from './new-parents.js';
import { assertNotHidden, assertStored, editError, pathOf } from './refusals.js';

export interface EditRequest {
  readonly kind: 'set' | 'update' | 'insert' | 'append' | 'rename' | 'remove';
  readonly createParents?: boolean | undefined;
  readonly replaceNull?: boolean | undefined;
  /** For `rename`. */
  readonly newName?: string | undefined;
}

/** A request for one path. */
export interface Edit {
  readonly request: EditRequest;
  readonly plan: Plan;
  /** The last names and indices of the path, as far as the edit cares if they are missing. */
  readonly lastKeys: readonly Key[];
  /** How many segments come before those. With none, the path has to lead somewhere. */
  readonly leadLength: number;
}

/** One change to a document. It is a class for the same reason as `DataLocation`. */
export class Change {
  constructor(
    readonly edit: Edit,
    /** `add` makes a new member, or a new element before the one at that index. */
    readonly action: 'replace' | 'add' | 'rename' | 'remove',
    readonly at: Location,
    /** The containers to build around the value that is written. */
    readonly parents?: NewParents | undefined,
  ) {}
}

const NULL_PARENT: Details = { kind: 'null-parent', advice: 'Pass { replaceNull: true } too, to build over it.' };

const NO_KEYS: readonly Key[] = [];

/** Throws if the request can be refused without looking at any data. */
export function editOf(request: EditRequest, plan: Plan): Edit {
  assertPatternsOf(plan);
  const lastKeys = lastKeysFor(request, plan);
  return { request, plan, lastKeys, leadLength: plan.query.segments.length - lastKeys.length };
}

function lastKeysFor({ kind, createParents }: EditRequest, plan: Plan): readonly Key[] {
  switch (kind) {
    case 'update':
    case 'rename':
    case 'remove':
      return NO_KEYS;
    case 'append':
    case 'set': {
      const keys = trailingKeys(plan);
      if (createParents || keys.length === plan.query.segments.length) return keys;
      // After a segment that branches, only `set` adds anything, and that is a last name.
      return kind === 'set' && typeof keys.at(-1) === 'string' ? keys.slice(-1) : NO_KEYS;
    }
    case 'insert': {
      const keys = trailingKeys(plan);
      if (keys.length && keys.length === plan.query.segments.length) return keys;
      throw editError(plan, 'insert needs a singular path that ends in a name or an index');
    }
  }
}

function trailingKeys({ query }: Plan): Key[] {
  const keys = query.segments.map(looseKeyOfSegment);
  return keys.slice(keys.lastIndexOf(undefined) + 1) as Key[];
}

const countsAsMissing = ({ request }: Edit, value: unknown): boolean =>
  value === null && !!request.createParents && !!request.replaceNull;

/** The change at a match, if any. */
export function changeAtMatch(edit: Edit, at: Location): Change | undefined {
  const { plan, request } = edit;
  assertStored(plan, at);
  switch (request.kind) {
    case 'set':
    case 'update':
      return new Change(edit, 'replace', at);
    case 'remove':
      if (!at.parent) throw editError(plan, 'the root cannot be removed', { kind: 'root-removal' });
      return new Change(edit, 'remove', at);
    case 'insert':
      if (typeof at.key === 'string') throw editError(plan, 'that member exists already');
      return new Change(edit, 'add', at);
    case 'append':
      if (Array.isArray(at.value)) return new Change(edit, 'add', new DataLocation(undefined, at, at.value.length));
      if (countsAsMissing(edit, at.value)) return new Change(edit, 'replace', at, newParentsOf([0]));
      throw editError(
        plan,
        `${pathOf(at)} is ${isObject(at.value) ? 'an object' : summarize(at.value)}, and append needs an array`,
        at.value === null && request.createParents ? NULL_PARENT : undefined,
      );
    case 'rename':
      return renaming(edit, at);
  }
}

function renaming(edit: Edit, at: Location): Change | undefined {
  const { parent, key } = at;
  const newName = edit.request.newName as string;
  if (!parent) throw editError(edit.plan, 'the root has no name');
  if (typeof key !== 'string') throw editError(edit.plan, `${pathOf(at)} is an element, which has no name`);
  if (key === newName) return undefined;
  if (member(parent.value, newName) !== undefined) throw nameTaken(edit, parent);
  assertNotHidden(edit.plan, parent, newName);
  return new Change(edit, 'rename', at);
}

/** For a `rename` that would give two members of one object the same name. */
export const nameTaken = ({ plan, request }: Edit, object: Location): Error =>
  editError(plan, `${pathOf(object)} would have two members named ${quote(request.newName as string)}`);

/** The change, if any, where `parent` lacks `lastKeys[position]`. Of `parent`, only its kind and its length count. */
export function changeWhereMissing(edit: Edit, parent: Location, position: number): Change | undefined {
  const { plan, request, lastKeys, leadLength } = edit;
  const { value } = parent;
  const wanted = lastKeys[position] as Key;
  if (countsAsMissing(edit, value)) return new Change(edit, 'replace', parent, parentsFrom(edit, position));
  assertNotHidden(plan, parent, wanted);
  const isOfRightKind = typeof wanted === 'string' ? isRecord(value) : Array.isArray(value);
  // A wildcard or a filter selects values of every kind, and those that cannot hold the key are passed over.
  if (leadLength > 0 && position === 0 && (!isOfRightKind || isSingleValue(value as object))) return undefined;
  const key = absoluteKey(value, wanted);
  const length = Array.isArray(value) ? value.length : undefined;
  if (!isOfRightKind || (typeof key === 'number' && (key < 0 || key > (length as number))))
    throw noPlace(edit, parent, wanted);

  const at = new DataLocation(undefined, parent, key);
  const isLast = position === lastKeys.length - 1;
  if (request.kind === 'insert') {
    if (isLast) return new Change(edit, 'add', at);
    throw editError(plan, `${pathOf(at)} is missing`);
  }
  if (!isLast && !request.createParents)
    throw editError(plan, `${pathOf(at)} is missing`, {
      kind: 'parent-missing',
      advice: 'Pass { createParents: true } to build it.',
    });
  if (key === length && !request.createParents)
    throw editError(plan, `${pathOf(at)} is past the end`, {
      kind: 'past-the-end',
      advice: 'To append, use insert(), or append() on the array.',
    });
  // An element that is there but `undefined` is absent, and its place is simply filled.
  const fillsGap = typeof key === 'number' && key !== length;
  return new Change(edit, fillsGap ? 'replace' : 'add', at, parentsFrom(edit, position + 1));
}

function noPlace({ plan, request }: Edit, parent: Location, key: Key): Error {
  const { value } = parent;
  const actual = isObject(value) && !isRecord(value) ? 'a built-in object' : summarize(value);
  const problem = `${pathOf(parent)} is ${actual}, which has no place for ${typeof key === 'string' ? 'a member' : `index ${key}`}`;
  if (value === null && request.createParents) return editError(plan, problem, NULL_PARENT);
  if (key !== '-' || !Array.isArray(value)) return editError(plan, problem);
  return editError(plan, problem, {
    kind: 'pointer-past-the-end',
    advice: 'In place of "-" in a JSON Pointer, use append() on the array.',
  });
}

/** The containers for `lastKeys` from a position on, and for `append` the array itself. */
function parentsFrom({ plan, request, lastKeys }: Edit, position: number): NewParents | undefined {
  const keys = lastKeys.slice(position);
  if (keys.some((key) => typeof key === 'number' && key !== 0))
    throw editError(plan, 'a new array can only be given index 0');
  return newParentsOf(request.kind === 'append' ? [...keys, 0] : keys);
}

/** One change for a place that several paths reach, or one path in several ways. */
export function mergedChanges(one: Change | undefined, other: Change): Change {
  if (!one) return other;
  if (!one.parents) return one;
  const conflict = () =>
    editError(
      other.edit.plan,
      `at or below ${pathOf(other.at)}, one new parent would have to be both an object and an array`,
    );
  return new Change(one.edit, one.action, one.at, mergedParents(one.parents, other.parents, conflict));
}
