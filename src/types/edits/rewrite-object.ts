// The part of rewrite.ts that rewrites objects.

import type { NameOfMember } from '../evaluating/members.js';
import type { IsLiteral } from '../helpers/text.js';
import type { IsSmall } from '../helpers/union-size.js';
import type { Key } from '../steps.js';
import type { AddedNames, AddedValue } from './adding.js';
import type { IsSurelyPicked } from './picking.js';
import type { ChildMatch, NewChild } from './rewrite.js';
import type { HasDeepScan, StepsLeft, SureRoute } from './routes.js';

/**
 * An object is spelt out, so that a hover shows its members. It keeps a name if it is large, or if `..` may lead
 * through a recursive type for ever.
 */
export type RewrittenObject<Value, Routes, Change> = [
  HasDeepScan<StepsLeft<Routes>>,
  IsSmall<keyof Value & Key>,
] extends [false, true]
  ? { [Name in keyof NewKeys<Value, Routes, Change>]: NewMember<Value, Name, Routes, Change> }
  : Edited<Value, Routes, Change>;

/** An object after an edit: `Edited<User, SureRoute<[['..', 'token']]>, ['remove']>` has an optional `token` at any depth. */
export type Edited<Value, Routes, Change> = {
  [Name in keyof NewKeys<Value, Routes, Change>]: NewMember<Value, Name, Routes, Change>;
};

/** Whether a member is a match: `'always'`, `'maybe'` or `'never'`. */
type MemberMatch<Value, Name extends keyof Value, Routes> = [NameOfMember<Value, Name>] extends [never]
  ? 'never'
  : ChildMatch<Value[Name], NameOfMember<Value, Name>, Routes>;

/**
 * An object type with the keys of the new object, in order and with their modifiers. In an intersection, a member is
 * optional only if it is optional in each part that has it.
 */
type NewKeys<Value, Routes, Change> = Change extends ['remove']
  ? OptionalKeys<Value> & {
      [Name in keyof Value as MemberMatch<Value, Name, Routes> extends 'never' ? Name : never]: unknown;
    }
  : Change extends ['pick']
    ? OptionalKeys<Value> & {
        [Name in keyof Value as true extends IsSurelyPicked<Value, Name, Routes> ? Name : never]: unknown;
      }
    : Change extends ['rename', infer NewName extends string]
      ? RenamedKeys<Value, Routes, NewName>
      : Change extends ['set', unknown, infer CreatesParents]
        ? { [Name in keyof Value]: unknown } & {
            [Name in AddedNames<Value, Extract<Routes, SureRoute>, CreatesParents, 'surely'>]: unknown;
          } & { [Name in AddedNames<Value, Routes, CreatesParents>]?: unknown }
        : Value;

type OptionalKeys<Value> = { [Name in keyof Value]?: unknown };

/** A member that is surely renamed gives its place to the new name. If it only may be, both names are optional. */
type RenamedKeys<Value, Routes, NewName extends string> = {
  [Name in keyof Value as RenameMatch<Value, Name, Routes> extends 'always' ? NewName : Name]?: unknown;
} & {
  [Name in keyof Value as KeptOrRenamed<Name, RenameMatch<Value, Name, Routes>, NewName>]: unknown;
} & { [Name in [keyof MatchedMembers<Value, Routes>] extends [never] ? never : NewName]?: unknown };

/** An index signature may stand for no member at all, so it never makes the new name required. */
type RenameMatch<Value, Name extends keyof Value, Routes> = [
  MemberMatch<Value, Name, Routes>,
  IsLiteral<Name & Key>,
] extends ['always', false]
  ? 'maybe'
  : MemberMatch<Value, Name, Routes>;

type KeptOrRenamed<Name, Match, NewName> = Match extends 'always' ? NewName : Match extends 'never' ? Name : never;

/** The members that may be a match, each with its new type. */
type MatchedMembers<Value, Routes, Change = never> = {
  [Name in keyof Value as MemberMatch<Value, Name, Routes> extends 'never' ? never : Name]: OldMember<
    Value,
    Name,
    Routes,
    Change
  >;
};

/** The type of one member of the new object. */
type NewMember<Value, Name, Routes, Change> = Change extends ['rename', infer NewName]
  ? Name extends NewName
    ? RenamedValue<MatchedMembers<Value, Routes, Change>, OldMember<Value, Name, Routes, Change>>
    : OldMember<Value, Name, Routes, Change>
  : Change extends ['set', infer Written, infer CreatesParents]
    ? [Name & AddedNames<Value, Routes, CreatesParents>] extends [never]
      ? OldMember<Value, Name, Routes, Change>
      : AddedValue<Routes, Name, Written>
    : OldMember<Value, Name, Routes, Change>;

/** What the new name holds: a renamed member, or the member that had this name before. */
type RenamedValue<Matched, Before> = [keyof Matched] extends [never]
  ? Before
  : Matched[keyof Matched] | Exclude<Before, undefined>;

/** The new type of a member that the object had before the edit. */
type OldMember<Value, Name, Routes, Change> = Name extends keyof Value
  ? [NameOfMember<Value, Name>] extends [never]
    ? Value[Name]
    : NewChild<Value[Name], NameOfMember<Value, Name>, Routes, Change>
  : never;
