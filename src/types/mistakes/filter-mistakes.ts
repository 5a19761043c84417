// Finds what is wrong in a filter, as a sentence. A value of type `never` comes from a step that was
// reported already, and so causes no second sentence.

import type { Walk } from '../evaluating/evaluate.js';
import type { AnyArray, Present } from '../evaluating/members.js';
import type { MayEqual } from '../evaluating/overlap.js';
import type { KnownTests } from '../steps.js';
import type { Described, Shown } from './describe.js';
import type { PathMistake } from './mistakes.js';

/** Tests nested deeper than this would exhaust the compiler, and are not checked. */
export type MaxNesting = 12;

/** `TestMistake<{ a: 1 }, ['has', ['b']], Root, []>` is `"Unknown member 'b': …"`. */
export type TestMistake<Item, Test, Root, Depth extends 0[]> = Depth['length'] extends MaxNesting
  ? never
  : Test extends ['!', infer Inner]
    ? TestMistake<Item, Inner, Root, [...Depth, 0]>
    : Test extends ['&&' | '||', infer Tests extends unknown[]]
      ? TestMistake<Item, KnownTests<Tests>, Root, [...Depth, 0]>
      : Test extends { term: infer Term }
        ? TermMistake<Item, Term, Root, [...Depth, 0]>
        : Test extends [string, infer Keys, ...unknown[]]
          ? [PathMistake<Item, Keys>] extends [never]
            ? SubjectMistake<Present<Walk<Item, Keys>>, Test>
            : PathMistake<Item, Keys>
          : never;

/** What is wrong with testing a value of this type: `SubjectMistake<number, ['text', []]>` says that it is no string. */
type SubjectMistake<Value, Test> = Test extends ['in', unknown, infer Others extends AnyArray]
  ? NeverEqualLiteral<Value, Others[number]>
  : Test extends ['orders', unknown, infer Other]
    ? NoOrder<Value, Other>
    : Test extends ['includes', unknown, infer Element]
      ? NeverIncluded<Value, Element>
      : Test extends ['text', unknown]
        ? NotText<Value>
        : never;

type TermMistake<Item, Term, Root, Depth extends 0[]> = Term extends [infer From extends '@' | '$', infer Steps]
  ? PathMistake<From extends '@' ? Item : Root, Steps, Root, Depth>
  : Term extends ['call', infer Arguments extends unknown[], ...unknown[]]
    ? TestMistake<Item, KnownTests<Arguments>, Root, Depth>
    : Term extends [infer Operator, infer Left, infer Right]
      ? [TermMistake<Item, Left | Right, Root, Depth>] extends [never]
        ? ComparisonMistake<Operator, TermValue<Item, Left, Root>, TermValue<Item, Right, Root>, Right>
        : TermMistake<Item, Left | Right, Root, Depth>
      : never;

/** `TermValue<Book, ['@', ['price']], Shop>` is `number`. */
type TermValue<Item, Term, Root> = Term extends [infer From extends '@' | '$', infer Steps]
  ? Present<Walk<From extends '@' ? Item : Root, Steps>>
  : Term extends ['literal', infer Value]
    ? Value
    : unknown;

type ComparisonMistake<Operator, Value, Other, OtherTerm> = Operator extends '<'
  ? NoOrder<Value, Other>
  : OtherTerm extends ['literal', unknown]
    ? NeverEqualLiteral<Value, Other>
    : NeverEqual<Value, Other>;

/** `NeverEqual<number, string>` is `'This is a number that can never equal a string.'`. */
export type NeverEqual<Value, Other, Subject extends string = Described<Other>> = [Value] extends [never]
  ? never
  : [Other] extends [never]
    ? never
    : MayEqual<Value, Other> extends true
      ? never
      : `This is ${Described<Value>} that can never equal ${Subject}.`;

/** The same for a literal. Each one of a union is checked separately, and any value may be compared with `null`. */
export type NeverEqualLiteral<Value, Literal> = Literal extends null
  ? never
  : NeverEqual<Value, Literal, Shown<Literal>>;

/** `NoOrder<number, string>` is a sentence; `NoOrder<number, 1>` is `never`. */
export type NoOrder<Value, Other> = [Value] extends [never]
  ? never
  : [Other] extends [never]
    ? never
    : [OrderOf<Value> & OrderOf<Other>] extends [never]
      ? `Only two numbers or two strings have an order, but these are ${Described<Value>} and ${Described<Other>}.`
      : never;

/** `OrderOf<1 | 'a' | null>` is `'numbers' | 'strings'`. */
type OrderOf<Value> =
  | (MayEqual<Value, number> extends true ? 'numbers' : never)
  | (MayEqual<Value, string> extends true ? 'strings' : never)
  | (Value extends Date ? 'dates' : Date extends Value ? 'dates' : never);

/** `NotText<number>` is a sentence; `NotText<string | null>` is `never`. */
export type NotText<Value> = [Value] extends [never]
  ? never
  : MayEqual<Value, string> extends true
    ? never
    : [Value] extends [AnyArray | null]
      ? 'This test needs a string, but this is an array. To look for an element, use includes().'
      : `This test needs a string, but this is ${Described<Value>}.`;

/** `NeverIncluded<string[], 1>` is a sentence; `NeverIncluded<string[], 'a'>` is `never`. */
export type NeverIncluded<Value, Element> = [Value] extends [never]
  ? never
  : never[] extends Value
    ? NeverEqualLiteral<ElementsOf<Value>, Element>
    : [Extract<Value, AnyArray>] extends [never]
      ? [Value] extends [string | null]
        ? 'includes() needs an array, but this is a string. To look for text, use contains().'
        : `includes() needs an array, but this is ${Described<Value>}.`
      : NeverEqualLiteral<ElementsOf<Value>, Element>;

export type ElementsOf<Value> = Value extends AnyArray
  ? Present<Value[number]>
  : never[] extends Value
    ? unknown
    : never;
