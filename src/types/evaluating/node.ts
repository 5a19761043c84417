// The types of a node's `parent` and `key`.

import type { AllKeys } from '../edits/places.js';
import type { AsStandard, EachPath, StepsOf } from '../path.js';
import type { AnySteps, Key, LookingAhead } from '../steps.js';
import type { Declaring, IgnoresSignatures } from './declared.js';
import type { CandidatesAmong } from './deep-scan.js';
import type { ContainersBelow } from './descendants.js';
import type { Apply, Walk } from './evaluate.js';
import type { AnyArray, IsAbsent, Leaf, NameInData } from './members.js';

/** `PathParent<Shop, '$.store.book[*].title'>` is `Book`. */
export type PathParent<Data, Path, Env = unknown> = WholeParent<Data, StepsOf<EachPath<AsStandard<Path, Env>>>>;

/** It waits as a whole for generic data, and so keeps its name in a declaration file. */
export type WholeParent<Data, Steps> = [ParentAt<Data, Steps>] extends [unknown] ? ParentAt<Data, Steps> : never;

/** `PathKey<Shop, '$.store.book[*].title'>` is `'title'`. */
export type PathKey<Data, Path, Env = unknown> = Extract<
  KeyAt<Data, StepsOf<EachPath<AsStandard<Path, Env>>>>,
  Key | undefined
>;

export type ParentAt<Data, Steps> = Steps extends [...infer Before, infer Last]
  ? Last extends ['..', infer Selector]
    ? WithMatchAmong<ContainersBelow<Walk<Data, LookingAhead<Before>>>, Selector>
    : WithMatch<Walk<Data, LookingAhead<Before>>, Last>
  : Steps extends []
    ? undefined
    : unknown;

/** The containers in which a selector may find something: `WithMatch<Book | Book[], 0>` is `Book[]`. */
type WithMatch<Containers, Selector> = unknown extends Containers
  ? unknown
  : Containers extends Leaf
    ? never
    : IsAbsent<Apply<Containers, Selector>> extends true
      ? never
      : Containers;

/** The same after `..`, where a filter rules out the containers that hold no item that may pass it. */
type WithMatchAmong<Containers, Selector> = unknown extends Containers
  ? unknown
  : Selector extends ['?', infer Test]
    ? WithCandidate<Containers, Test, IgnoresSignatures<Containers>>
    : WithMatch<Declaring<Containers, Selector>, Selector>;

type WithCandidate<Container, Test, Ignores> = Container extends unknown
  ? [CandidatesAmong<Container, Test, Ignores>] extends [never]
    ? never
    : Container
  : never;

export type KeyAt<Data, Steps> = Steps extends [...unknown[], infer Last]
  ? Last extends string
    ? NameInData<Last>
    : SelectedKey<ParentAt<Data, Steps>, Last>
  : Steps extends []
    ? undefined
    : Key | undefined;

type SelectedKey<Parent, Selector> = Selector extends string
  ? NameInData<Selector>
  : Selector extends number | [':', ...unknown[]]
    ? number
    : Selector extends ['..', infer Inner]
      ? SelectedKey<Parent, Inner>
      : Selector extends [',', infer Selectors extends AnySteps]
        ? SelectedKey<Parent, Selectors[number]>
        : AnyKeyOf<Parent>;

/** `AnyKeyOf<{ a: 1 } | string[]>` is `'a' | number`. */
type AnyKeyOf<Parent> = Parent extends AnyArray ? number : [keyof Parent] extends [never] ? Key : AllKeys<Parent>;
