// What an edit may write, and what it leaves.
import type { Reach } from './descendants.js';
import type { Apply, Walk } from './evaluate.js';
import type { AnyArray, Leaf, MemberKeys, Names, Present, Spelling } from './members.js';
import type { Narrow } from './narrow.js';
import type { StepsOf } from './path.js';
import type { AnySteps, Key, LookingAhead, Unfiltered } from './steps.js';
import type { IsLiteral } from './text.js';

/** One kind of place that a path can select. A function type, so that a union of them gives an intersection. */
type Slot<Value, Removable> = (value: Value) => Removable;

type AnySlot = Slot<unknown, false>;

export type Slots<Data, Steps> = Steps extends [...infer Before, infer Last]
  ? SlotsIn<Walk<Data, LookingAhead<Before, 'write'>>, Last>
  : Steps extends []
    ? Slot<unknown extends Data ? unknown : Data, false>
    : AnySlot;

type SlotsIn<Parent, Step> = unknown extends Parent
  ? AnySlot
  : Step extends ['..', infer Selector]
    ? SlotsIn<Reach<Parent>, Selector>
    : Step extends [',', infer Selectors extends AnySteps]
      ? SlotsIn<Parent, Selectors[number]>
      : Parent extends Leaf
        ? never
        : SlotAt<Parent, KeysFor<AllKeys<Parent>, Step>, Step> | SlotAt<Parent, KeysFor<Names<Parent>, Step>, Step>;

/** Those of a container's keys that a selector may touch. Its declared names count beside an index signature's `string`. */
type KeysFor<Keys, Step> = Step extends Key
  ? IsLiteral<Step> extends true
    ? Step
    : Extract<Keys, Step extends string ? string : number>
  : Step extends [':', ...unknown[]]
    ? Extract<Keys, number>
    : Keys;

type AllKeys<Parent> = Parent extends AnyArray
  ? number extends Parent['length']
    ? number
    : IndexOf<keyof Parent>
  : [keyof Parent] extends [never]
    ? string
    : Spelling<MemberKeys<Parent>>;

type IndexOf<Position> = Position extends `${infer Index extends number}` ? Index : never;

// A filter decides which slots count, but a slot holds its whole declared type, not the narrowed one.
type SlotAt<Parent, At, Step> = At extends unknown
  ? [
      Step extends ['?', infer Test] ? Narrow<Present<Apply<Parent, At>>, Test, true> : Present<Apply<Parent, At>>,
    ] extends [never]
    ? never
    : Slot<Present<Apply<Parent, At>>, IsRemovable<Parent, At>>
  : never;

type IsRemovable<Parent, At> = Parent extends AnyArray
  ? Parent[number][] extends Parent
    ? true
    : false
  : undefined extends Apply<Parent, At>
    ? true
    : false;

/**
 * The value that `set` accepts at a path: one that fits every place the path can select.
 *
 * @example
 * function write<const Path extends PathLike>(path: PathArgument<Shop, Path>, value: PathInput<Shop, Path>) {
 *   return set(shop, path, value);
 * }
 */
export type PathInput<Data, Path> = [Slots<Data, StepsOf<Path>>] extends [Slot<infer Value, unknown>] ? Value : never;

/** What `update` may return: a value that fits one of those places, since it can tell them apart. */
export type Replacement<Data, Path> = Held<Slots<Data, StepsOf<Path>>>;

export type Held<Slots> = Slots extends Slot<infer Value, unknown> ? Value : never;

/** The data's own type, unless the path is not known: then anything may have been written anywhere. */
export type Written<Data, Steps> = unknown extends Data
  ? unknown
  : Steps extends AnySteps
    ? number extends Steps['length']
      ? unknown
      : Data
    : never;

/** The parents that `createParents` builds have one child each, which their declared types may not allow. */
export type AfterSet<Data, Path, CreatesParents> = true extends CreatesParents
  ? Written<false extends BuildsWhole<Data, StepsOf<Path>, PathInput<Data, Path>> ? Pruned<Data> : Data, StepsOf<Path>>
  : Written<Data, StepsOf<Path>>;

export type BuildsWhole<Parent, Steps, Value> = Steps extends [
  infer Step,
  ...infer Rest extends [unknown, ...unknown[]],
]
  ? FitsIfMissing<Apply<Parent, Step>, Built<Rest, Value>> | BuildsWhole<Present<Apply<Parent, Step>>, Rest, Value>
  : true;

type FitsIfMissing<Declared, New> = undefined extends Declared ? ([New] extends [Declared] ? true : false) : true;

/** `Built<['a', 0], 1>` is `{ a: [1] }`. */
type Built<Steps, Value> = Steps extends [infer Step, ...infer Rest]
  ? Step extends string
    ? { [_ in Step]: Built<Rest, Value> }
    : [Built<Rest, Value>]
  : Value;

/** Where the places differ in type, what fits one of them may have gone into another. */
export type AfterUpdate<Data, Path> = [Replacement<Data, Path>] extends [PathInput<Data, Path>]
  ? Written<Data, StepsOf<Path>>
  : unknown;

/** In a tuple, a new element moves the later ones out of their declared positions. */
export type AfterInsertion<Data, Path, Steps = StepsOf<Path>> = Written<
  Steps extends [...infer Before, infer Last]
    ? false extends (Last extends number ? CanGrow<Walk<Data, Before>> : true)
      ? Pruned<Data>
      : Data
    : Data,
  Steps
>;

type CanGrow<List> = List extends AnyArray ? ([List[number], ...List] extends List ? true : false) : true;

/**
 * The data's own type if it allows every match to be missing, else a pruned one. An existence test makes a
 * member look required, so the path is also tried without its filters.
 */
export type AfterRemoval<Data, Path> = true extends
  | AreRemovable<Slots<Data, StepsOf<Path>>>
  | AreRemovable<Slots<Data, Unfiltered<StepsOf<Path>>>>
  ? Data
  : Pruned<Data>;

export type AreRemovable<Slots> = [Slots] extends [Slot<never, true>] ? true : false;

/**
 * The data with any member or element possibly gone. Tuples become arrays, since elements close up.
 *
 * @example
 * type Card = Pruned<{ name: string; tags: [string, string] }>; // { name?: string; tags?: string[] }
 */
export type Pruned<Data> = unknown extends Data
  ? unknown
  : [Extract<Extract<Data, object>, Leaf | AnyArray>] extends [never]
    ? PrunedMembers<Data>
    : PrunedEach<Data>;

type PrunedEach<Data> = Data extends Leaf ? Data : Data extends AnyArray ? Pruned<Data[number]>[] : PrunedMembers<Data>;

/** Given a whole union, a mapped type keeps its name, so a declaration file does not spell out each member. */
export type PrunedMembers<Data> = { [Name in keyof Data]?: Pruned<Data[Name]> };
