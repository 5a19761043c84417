// Finds what is wrong with a step, as a sentence. `never` means that nothing is.
import type { Reach } from './descendants.js';
import type { Apply, Walk } from './evaluate.js';
import type { AnyArray, Children, IsAbsent, Leaf, MemberKeys, Objects, Present } from './members.js';
import type { MayEqual } from './overlap.js';
import type { AnySteps, Key } from './steps.js';
import type { IsLiteral } from './text.js';
import type { IsHuge, Overloads } from './union-size.js';

/** `PathMistake<{ a: 1 }, ['b']>` is `"Unknown member 'b': the members here are 'a'."`. */
export type PathMistake<Value, Steps> = Steps extends [infer Step, ...infer Rest]
  ? [StepMistake<Value, Step>] extends [never]
    ? PathMistake<Apply<Value, Step>, Rest>
    : StepMistake<Value, Step>
  : never;

// A step such as `0 | '0'`, from a pointer, is right if either reading is.
export type StepMistake<Value, Step, Readings = Step> = unknown extends Value
  ? never
  : [Value] extends [undefined]
    ? never
    : Step extends Key
      ? IsAbsent<Apply<Value, Step | Extract<Readings, Step extends string ? number : string>>> extends true
        ? KeyMistake<Exclude<Value, undefined>, Step>
        : never
      : BranchingMistake<Exclude<Value, undefined>, Step>;

type KeyMistake<Value, Step> = Step extends string
  ? NameMistake<Value, IsLiteral<Step> extends true ? `member '${Step}'` : 'member'>
  : IndexMistake<Extract<Value, AnyArray>, Value, Step & number>;

type NameMistake<Value, Subject extends string> = [Objects<Value>] extends [never]
  ? [Extract<Value, AnyArray>] extends [never]
    ? `Unknown ${Subject}: this is ${Described<Value>}, which has no members.`
    : `Unknown ${Subject}: this is an array, so select its elements with an index, a slice, a wildcard or a filter.`
  : `Unknown ${Subject}: the members here are ${Listed<Names<Value>>}.`;

// An empty array literal is `never[]`, and indexing it is no mistake.
type IndexMistake<Lists extends AnyArray, Value, Index extends number> = [Lists] extends [never]
  ? `An index needs an array, but this is ${Described<Value>}.`
  : number extends Lists['length'] | Index
    ? never
    : `Index ${Index} is past the end of this tuple.`;

type BranchingMistake<Value, Step> = [Value] extends [Leaf]
  ? `There is nothing to select in ${Described<Value>}.`
  : Step extends [',', infer Selectors extends AnySteps]
    ? StepMistake<Value, Selectors[number]>
    : Step extends ['?', infer Test]
      ? TestMistake<Present<Children<Value>>, Test, []>
      : Step extends ['..', infer Selector]
        ? DescendantMistake<Reach<Value>, Selector>
        : Step extends [':', ...unknown[]]
          ? StepMistake<Value, number> extends never
            ? never
            : `A slice needs an array, but this is ${Described<Value>}.`
          : never;

type DescendantMistake<Containers, Selector> = [StepMistake<Containers, Selector>] extends [never]
  ? never
  : Selector extends string
    ? `Unknown member '${Selector}': at any depth, the members are ${Listed<Names<Containers>>}.`
    : StepMistake<Containers, Selector>;

type TestMistake<Item, Test, Depth extends 0[]> = Depth['length'] extends 8
  ? never
  : Test extends ['!', infer Inner]
    ? TestMistake<Item, Inner, [...Depth, 0]>
    : Test extends ['&&' | '||', infer Tests extends unknown[]]
      ? { [Position in keyof Tests]: TestMistake<Item, Tests[Position], [...Depth, 0]> }[number]
      : Test extends [string, infer Keys, ...unknown[]]
        ? [PathMistake<Item, Keys>] extends [never]
          ? ComparisonMistake<Present<Walk<Item, Keys>>, Test>
          : PathMistake<Item, Keys>
        : never;

type ComparisonMistake<Value, Test> = Test extends ['in', unknown, infer Others extends readonly unknown[]]
  ? NeverEqualLiteral<Value, Others[number]>
  : Test extends ['orders', unknown, infer Other]
    ? NoOrder<Value, Other>
    : never;

/** A value of type `never` comes from a step that was already blamed. */
export type NeverEqual<Value, Other, Subject extends string = Described<Other>> = [Value] extends [never]
  ? never
  : MayEqual<Value, Other> extends true
    ? never
    : `This is ${Described<Value>} that can never equal ${Subject}.`;

/** Each literal of a union is judged on its own, and anything may be tested for `null`. */
export type NeverEqualLiteral<Value, Literal> = Literal extends null
  ? never
  : NeverEqual<Value, Literal, Shown<Literal>>;

type Shown<Literal> = Literal extends string
  ? string extends Literal
    ? 'a string'
    : `'${Literal}'`
  : Described<Literal>;

export type NoOrder<Value, Other> = [Value] extends [never]
  ? never
  : [Orderable<Value> & Orderable<Other>] extends [never]
    ? `Only two numbers or two strings have an order, but these are ${Described<Value>} and ${Described<Other>}.`
    : never;

/** `Orderable<1 | 'a' | null>` is `number | string`. */
type Orderable<Value> =
  (MayEqual<Value, number> extends true ? number : never) | (MayEqual<Value, string> extends true ? string : never);

/** The names to offer for a value: `Names<{ a: 1; 2: 2 } | string[]>` is `'a' | '2'`. */
export type Names<Value> = LiteralsAmong<MemberKeys<Objects<Value>>>;

type LiteralsAmong<Name> = Name extends Key ? (IsLiteral<Name> extends true ? `${Name}` : never) : never;

/** `Listed<'a' | 'b'>` is `"'a', 'b'"`. It stops after twelve, since editors cut long messages. */
type Listed<Name> = [Name] extends [never]
  ? 'none with a fixed name'
  : IsHuge<Name> extends true
    ? 'too many to list'
    : Join<Name, '', []>;

type Join<Name, Text extends string, Count extends 0[]> = [Name] extends [never]
  ? Text
  : Count['length'] extends 12
    ? `${Text} and more`
    : Overloads<Name> extends (member: infer Last extends string) => void
      ? Join<Exclude<Name, Last>, Text extends '' ? `'${Last}'` : `'${Last}', ${Text}`, [...Count, 0]>
      : Text;

/** `Described<string | null>` is `'a string'`. */
export type Described<Value, Given = NonNullable<Value>> = [Given] extends [never]
  ? 'null'
  : [Given] extends [string]
    ? 'a string'
    : [Given] extends [number]
      ? 'a number'
      : [Given] extends [boolean]
        ? 'a boolean'
        : [Given] extends [AnyArray]
          ? 'an array'
          : [Given] extends [Leaf]
            ? 'a plain value'
            : 'an object';
