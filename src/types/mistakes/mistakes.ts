// Finds what is wrong with a step, as a sentence. `never` means that nothing is.
import type { FilterItemsAmong, SelectAmong } from '../evaluating/deep-scan.js';
import type { ContainersBelow } from '../evaluating/descendants.js';
import type { Apply } from '../evaluating/evaluate.js';
import type {
  AnyArray,
  Children,
  IsAbsent,
  IsSingleValue,
  Leaf,
  Names,
  Objects,
  Present,
} from '../evaluating/members.js';
import type { IsLiteral } from '../helpers/text.js';
import type { AnySteps, Key } from '../steps.js';
import type { Described, Listed } from './describe.js';
import type { TestMistake } from './filter-mistakes.js';

/**
 * `PathMistake<{ a: 1 }, ['b']>` is `"Unknown member 'b': the members here are 'a'."`. `Root` is what `$` means
 * in a filter, and `Depth` counts the tests around this path.
 */
export type PathMistake<Value, Steps, Root = Value, Depth extends 0[] = []> = Steps extends [infer Step, ...infer Rest]
  ? [StepMistake<Value, Step, Root, Depth>] extends [never]
    ? PathMistake<Apply<Value, Step>, Rest, Root, Depth>
    : StepMistake<Value, Step, Root, Depth>
  : never;

/**
 * `StepMistake<string[], 'a', Root>` says that an array has no members. A pointer's token gives a step such as `0 | '0'`,
 * which is right if either the index or the name is.
 */
export type StepMistake<Value, Step, Root, Depth extends 0[] = [], Readings = Step> = unknown extends Value
  ? Step extends Key
    ? never
    : unknown extends Root
      ? never
      : BranchingMistake<unknown, Step, Root, Depth>
  : [Value] extends [undefined]
    ? never
    : Step extends Key
      ? IsAbsent<Apply<Value, Step | Extract<Readings, Step extends string ? number : string>>> extends true
        ? KeyMistake<Exclude<Value, undefined>, Step>
        : never
      : BranchingMistake<Exclude<Value, undefined>, Step, Root, Depth>;

/** The sentence for a name or an index that finds nothing. */
type KeyMistake<Value, Step> = Step extends string
  ? [Value] extends [null]
    ? NameMistake<Value, Step, NamedInSentence<Step>>
    : [Step, Value] extends ['length', AnyArray | string | null]
      ? `In JSONPath ${Described<Value>} has no member 'length': read the length of the result, or in a filter write length(@.name).`
      : [Value] extends [ArrayBufferView | null]
        ? `A typed array or a Buffer inherits '${Step}', and a path finds only own members: read it from the result.`
        : NameMistake<Value, Step, NamedInSentence<Step>>
  : IndexMistake<Extract<Value, AnyArray>, Value, Step & number>;

type NamedInSentence<Name extends string> = IsLiteral<Name> extends true ? `member '${Name}'` : 'member';

type NameMistake<Value, Name extends string, Subject extends string> = [Objects<Value>] extends [never]
  ? [Extract<Value, AnyArray>] extends [never]
    ? `Unknown ${Subject}: this is ${Described<Value>}, which has no members.`
    : `Unknown ${Subject}: this is an array, so select its elements with an index, a slice, a wildcard or a filter.`
  : Name extends Names<Value>
    ? `The ${Subject} is undefined here, so a path finds nothing there.`
    : `Unknown ${Subject}: the members here are ${Listed<Names<Value>, Name>}.`;

// An empty array literal is `never[]`, and indexing it is no mistake.
type IndexMistake<Lists extends AnyArray, Value, Index extends number> = [Lists] extends [never]
  ? `An index needs an array, but this is ${Described<Value>}.`
  : number extends Lists['length'] | Index
    ? never
    : `Index ${Index} is past the end of this tuple.`;

/** The mistake in a step that may select several children: a wildcard, a slice, a list, a filter or `..`. */
type BranchingMistake<Value, Step, Root, Depth extends 0[]> = [Value] extends [Leaf]
  ? `There is nothing to select in ${Described<Value>}.`
  : Step extends [',', infer Selectors extends AnySteps]
    ? SelectorMistake<Value, Selectors[number], Root, Depth>
    : IsSingleValue<Value> extends true
      ? 'This is a single value, which *, .. and filters do not enter.'
      : Step extends ['?', infer Test]
        ? TestMistake<Present<Children<Value>>, Test, Root, Depth>
        : Step extends ['..', infer Selector]
          ? DescendantMistake<ContainersBelow<Value>, Selector, Root, Depth>
          : Step extends [':', ...unknown[]]
            ? StepMistake<Value, number, Root> extends never
              ? never
              : `A slice needs an array, but this is ${Described<Value>}.`
            : never;

type SelectorMistake<Value, Selector, Root, Depth extends 0[]> = Selector extends unknown
  ? StepMistake<Value, Selector, Root, Depth>
  : never;

/** The mistake in the selector after `..`. */
type DescendantMistake<Containers, Selector, Root, Depth extends 0[]> = unknown extends Containers
  ? StepMistake<unknown, Selector, Root, Depth>
  : [Containers] extends [never]
    ? never
    : Selector extends string
      ? IsAbsent<SelectAmong<Containers, Selector>> extends true
        ? `Unknown member '${Selector}': at any depth, the members are ${Listed<Names<Containers>, Selector>}.`
        : never
      : Selector extends [',', infer Selectors extends AnySteps]
        ? DescendantMistake<Containers, Selectors[number], Root, Depth>
        : Selector extends ['?', infer Test]
          ? TestMistake<FilterItemsAmong<Containers>, Test, Root, Depth>
          : StepMistake<Containers, Selector, Root, Depth>;
