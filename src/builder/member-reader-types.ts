// What the callback of `at` reads. Each type of object is mapped over its own keys, which links a name to its declaration,
// so that an editor can rename and follow it.
import type { AnyArray, Member, Names, Objects } from '../types/evaluating/members.js';
import type { AssumedWhileGeneric } from '../types/helpers/generic-code.js';
import type { Mistake } from '../types/mistakes/checked.js';
import type { types } from '../types/path.js';

/** What has been read by these names. The inner name is a sentence, since the compiler prints it when two differ. */
export interface OneMember<Steps> {
  readonly [types]: { readonly 'at() must return one member, with no ? : or ??': Steps };
}

/**
 * To `??` and `||` the second alternative may be missing, and yet it needs no `?.`. So `o.a ?? o.b` has the steps of both
 * sides, and is refused. At run time nothing would show, since the right side is never read.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: see above
export type MemberAt<Value, Steps extends string[]> = MembersOf<Value, Steps> | (MembersOf<Value, Steps> & void);

/** `MembersOf<Shop>['store']` is a `OneMember<['store']>`, which has the members of the store. */
export type MembersOf<Value, Steps extends string[] = []> = OneMember<Steps> &
  AssumedWhileGeneric<Value, MembersOfConstraint<Value, Steps>, AllMembers<Value, Steps>>;

/** For a type parameter, the compiler reads a distributive type at its constraint. */
export type MembersOfConstraint<Value, Steps extends string[]> = Value extends null | undefined
  ? never
  : AllMembers<Value, Steps>;

/** The members of all the alternatives of a union, as `key` takes them. A `-?` here would strip the `void` of `MemberAt`. */
export type AllMembers<Value, Steps extends string[], Keys = KeysOfAll<Value>> = {
  readonly [Name in keyof Keys]: Name extends Exclude<Names<Value>, `${number}`>
    ? MemberAt<Member<Value, Name>, [...Steps, Name]>
    : Mistake<NotDeclared<Value>>;
};

export type NotDeclared<Value> = unknown extends Value
  ? 'at() needs to know the type here: give the chain a type argument, or go on with key().'
  : 'at() reads only declared names: go on with index(), key() or length().';

/** Only the keys are intersected. With the members, the compiler would unfold a recursive union such as estree's for seconds. */
export type KeysOfAll<Value> = (Value extends unknown ? (keys: KeysOfOne<Value>) => void : never) extends (
  keys: infer All,
) => void
  ? All
  : never;

/** What is no object gets the keys that someone may try, so that they lead to a sentence. */
export type KeysOfOne<Value> = unknown extends Value
  ? Record<string, unknown>
  : Value extends Objects<Value>
    ? { [Name in keyof Value]-?: unknown }
    : Value extends AnyArray | string
      ? Record<number | 'length', unknown>
      : unknown;
