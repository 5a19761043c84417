// Earlier names. Declaration files that were emitted with an earlier version may refer to them through internal.ts.
import type { ComparisonArgument } from './builder/operand-types.js';
import type { AssumedInput } from './types/edits/generic-values.js';
import type { FitsOne, Places } from './types/edits/places.js';
import type { ContainersBelow } from './types/evaluating/descendants.js';
import type { NameInData } from './types/evaluating/members.js';
import type { NarrowByFact } from './types/evaluating/narrow-member.js';
import type { ComparedAs } from './types/evaluating/overlap.js';
import type { OnlyWhileGeneric } from './types/helpers/generic-code.js';
import type { AnyUnlessNever } from './types/mistakes/checked.js';
import type { OneOrMany, ResultDeclaration, StepsOf, TypedChain } from './types/path.js';
import type { AnySteps, JoinedTests, LiteralValue, NonNarrowingTest } from './types/steps.js';
import type { DeclaresResult } from './types/stored.js';

/** @deprecated Use `OnlyWhileGeneric`. */
export type AcceptedWhileGeneric<Data, Accepted> = OnlyWhileGeneric<Data | Accepted, Accepted>;
/** @deprecated Use `TypedChain`. */
export type Carrier<Kind = unknown, Root = unknown, Start = unknown, Steps extends AnySteps = AnySteps> = TypedChain<
  Kind,
  Root,
  Start,
  Steps
>;
/** @deprecated Use `DeclaresResult`. */
export type Declared<Data, Result> = DeclaresResult<Data, Result>;
/** @deprecated Use `AnyUnlessNever`. */
export type Found<Sentence> = AnyUnlessNever<Sentence>;
/** @deprecated Use `AssumedInput`. */
export type GenericInput<Data, Path> = AssumedInput<Data, Path>;
/** @deprecated Use `FitsOne`. */
export type Held<Union> = FitsOne<Union>;
/** @deprecated Use `JoinedTests`. */
export type Junction<Operator, Left, Right> = JoinedTests<Operator, Left, Right>;
/** @deprecated Use `LiteralValue`. */
export type Literal = LiteralValue;
/** @deprecated Use `NarrowByFact`. */
export type Keep<Value, Keys, Fact, Lookahead> = NarrowByFact<Value, Keys, Fact, Lookahead>;
/** @deprecated Use `ComparisonArgument`. */
export type Offered = ComparisonArgument;
/** @deprecated Use `NonNarrowingTest`. */
export type Opaque<Term> = NonNarrowingTest<Term>;
/** @deprecated Use `ResultDeclaration`. */
export type Outcome<Data, Steps> = ResultDeclaration<Data, Steps>;
/** @deprecated Use `ComparedAs`. */
export type Plain<Value> = ComparedAs<Value>;
/** @deprecated Use `ContainersBelow`. */
export type Reach<Value> = ContainersBelow<Value>;
/** @deprecated Use `OneOrMany`. */
export type Shaped<Path, Match, Steps = StepsOf<Path>> = OneOrMany<Path, Match, Steps>;
/** @deprecated Use `Places`. */
export type Slots<Data, Steps> = Places<Data, Steps>;
/** @deprecated Use `NameInData`. */
export type Spelling<Key> = NameInData<Key>;
/** @deprecated Use `AfterSet`. */
export type Written<Data, Steps> = unknown extends Data
  ? unknown
  : Steps extends AnySteps
    ? number extends Steps['length']
      ? unknown
      : Data
    : never;
