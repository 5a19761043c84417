// The types in which a path is stored, and what `concat` and `parent` make of them.
import type { Defined } from '../types/evaluating/generic-data.js';
import type { PathValue, Singularity, StepsOf, TypedChain } from '../types/path.js';
import type { AnySteps } from '../types/steps.js';
import type {
  Anchored,
  anchor,
  ChainOf,
  DeclaresBelow,
  DeclaresResult,
  DeclaresSingular,
  DeclaresWrites,
  EachMatch,
} from '../types/stored.js';
import type { Chain, KindOf, RootOf, StartOf, StepsIn, ValueAt, WithSteps } from './chain-types.js';
import type { JsonPath } from './json-path-types.js';

/** Every path fits this, and no string. The compiler then prints it, with its sentence. */
export interface Built<_Sentence> {
  readonly isSingular: boolean;
}

export type StoredPath = Built<'A stored path is no string: make one with JsonPath.parse().'> & JsonPath;

/**
 * A built path that can be stored with no type parameter. `get` with it gives `Result`.
 *
 * @example
 * const columns: PathTo<Book, string | undefined>[] = [new JsonPath<Book>().key('title'), JsonPath.parse('$.isbn')];
 * columns.map((path) => get(book, path)); // (string | undefined)[]
 */
export type PathTo<Data, Result> = StoredPath & DeclaresResult<Data, Result>;

/**
 * A built path that can be stored with no type parameter, and written through. Every match of it is a `Value`, and
 * every place that it selects accepts any `Value`. So `set` checks its value and gives `Data`.
 *
 * @example
 * const field: WritablePathTo<Shop, number> = new JsonPath<Shop>().key('budget');
 * set(shop, field, 20); // Shop
 * getAll(shop, field); // number[]
 */
export type WritablePathTo<Data, Value> = StoredPath & DeclaresWrites<Data, Value>;

/**
 * A stored singular path that gives a `Value`, takes one, and goes on as a chain does. For a place that may be missing or
 * `null`, see `OptionalPathTo`.
 *
 * @example
 * const moved = <Form>(form: Form, address: SingularPathTo<Form, Address>): Form =>
 *   set(form, address.key('city'), 'Oslo');
 * moved(order, new JsonPath<Order>().key('billing'));
 */
export type SingularPathTo<Data, Value> = StoredPath & DeclaresSingular<Data, Value>;

/**
 * A stored singular path to a `Value` that may be missing or `null`. It takes a required, an optional and a nullable
 * place alike. So a read may give `null` or `undefined`, and `set` takes only a `Value`. To make one of a string, call
 * `JsonPath.parse`.
 *
 * @example
 * const amountIn = <Form>(form: Form, money: OptionalPathTo<Form, Money>) => get(form, money.key('amount'));
 * amountIn(order, new JsonPath<Order>().key('discount')); // number | undefined
 */
export type OptionalPathTo<Data, Value> =
  SingularPathTo<Data, Value | undefined> | SingularPathTo<Data, Value | null | undefined>;

/** A `SingularPathTo<Data, Start>` with further steps. */
export type PathBelow<Data, Start, Steps extends AnySteps> = StoredPath & DeclaresBelow<Data, Start, Steps>;

/**
 * Is always `unknown`. It infers `Mark` from a path that has an anchor, and leaves it `unknown` for any other. A test on the
 * path's own type would have to wait in a function that is generic in it, and `concat` could then not be chained there.
 */
export type InferredIfAnchored<Mark> = [NoInfer<Mark>] extends [unknown] ? unknown : { readonly [anchor]?: Mark };

/** What the argument of `concat` is checked against. A stored path may follow a value that is missing or not known. */
export type ConcatSubject<Self extends TypedChain, Mark> = unknown extends Mark
  ? ValueAt<Self>
  : IsTyped<Self> extends true
    ? PathValue<StartOf<Self>, ChainOf<StepsIn<Self>>>
    : never;

/** The result of `concat` where a path has an anchor. The last anchor counts. */
export type AnchoredConcat<Self extends TypedChain, Other> =
  Other extends Anchored<infer Data, infer Start, infer Steps extends AnySteps>
    ? IsTyped<Self> extends false
      ? JsonPath<RootOf<Self>>
      : Singularity<StepsIn<Self>> extends true
        ? PathBelow<RootOf<Self>, Start | MissingUnless<Self, Data>, Steps>
        : PathBelow<RootOf<Self>, { match: Start & Defined }, [EachMatch, ...Steps]>
    : WithSteps<Self, StepsOf<Other>>;

/** Whether it is known where a path ends. */
type IsTyped<Self extends TypedChain> = number extends StepsIn<Self>['length']
  ? false
  : Self extends Anchored
    ? true
    : { root: unknown } extends { root: RootOf<Self> }
      ? false
      : true;

/** `undefined`, unless a chain ends at a `Data`. Between objects, the test need not wait for a type parameter. */
export type MissingUnless<Self extends TypedChain, Data> = {
  value: StepsIn<Self> extends [] ? StartOf<Self> : ValueAt<Self>;
} extends { value: Data }
  ? never
  : undefined;

/** The result of `parent`: `ParentOf<JsonPath<Shop, ['a', 0]>>` is `JsonPath<Shop, ['a']>`. */
export type ParentOf<Self extends TypedChain> = Self extends unknown
  ? StepsIn<Self> extends [...infer Before, infer Last]
    ? [KindOf<Self>, Before] extends ['stored', []]
      ? Last extends EachMatch
        ? JsonPath<RootOf<Self>>
        : SingularPathTo<RootOf<Self>, StartOf<Self>>
      : Chain<KindOf<Self>, RootOf<Self>, StartOf<Self>, Before>
    : [KindOf<Self>, StepsIn<Self>] extends ['path', []]
      ? undefined
      : JsonPath<RootOf<Self>> | undefined
  : never;
