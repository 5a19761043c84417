// The option { bigint: true } of whatever reads JSON text.

import type { PathBelow } from '../builder/stored-path-types.js';
import { unexpectedArgument } from '../engine/errors/errors.js';
import { isObject } from '../engine/model/data.js';
import type { Leaf } from '../types/evaluating/members.js';
import type { AnySteps } from '../types/steps.js';
import type { Anchored } from '../types/stored.js';
import type { Inferred, Match } from './read-types.js';

/** `Widened<{ id: number; kind: 1 | 2 }>` is `{ id: number | bigint; kind: 1 | 2 }`. */
export type Widened<Value> = unknown extends Value
  ? Value
  : Value extends number
    ? WidenedNumber<Value>
    : Value extends bigint
      ? Value | number
      : Value extends Leaf
        ? Value
        : Value extends readonly unknown[]
          ? WidenedArray<Value>
          : { [Name in keyof Value]: Widened<Value[Name]> };

/** Only a literal makes a key that is required, so `1` stays as it is, and a branded number does not. */
type WidenedNumber<Value extends number> = Record<never, never> extends Record<Value, 1> ? Value | bigint : Value;

// A mapped array is worked out at once, which a recursive type cannot bear. `Element[]` is put off.
type WidenedArray<Value extends readonly unknown[]> = Value[number][] extends Value
  ? Value extends unknown[]
    ? Widened<Value[number]>[]
    : readonly Widened<Value[number]>[]
  : { [Position in keyof Value]: Widened<Value[Position]> };

/** The data as it is read: `ReadAs<number[], true>` is `(number | bigint)[]`. */
export type ReadAs<Data, HasBigInts> = true extends HasBigInts ? Widened<Data> : Data;

/** A `SingularPathTo` goes by its own value and not by the data, so that is widened too. */
export type PathReadAs<Data, Path, HasBigInts> = true extends HasBigInts
  ? unknown extends Data
    ? Path
    : WidenedPath<Path>
  : Path;

export type WidenedPath<Path> =
  Path extends Anchored<infer Data, infer Start, infer Steps extends AnySteps>
    ? PathBelow<Widened<Data>, Widened<Start>, Steps>
    : Path extends readonly unknown[]
      ? { [Position in keyof Path]: WidenedPath<Path[Position]> }
      : Path;

/** One match in JSON text, with its integers as they are read. */
export type MatchAsRead<Claim, Data, Path, Schema, HasDialect, Value, HasBigInts> = Match<
  Claim,
  ReadAs<Data, HasBigInts>,
  PathReadAs<Data, Path, HasBigInts>,
  Schema,
  HasDialect,
  ReadAs<Value, HasBigInts>
>;

/** With a type argument written out, nothing is inferred. A claim about one match is then the caller's to get right. */
export type BigIntsAllowedBy<Claim> = [Claim] extends [Inferred] ? false : boolean;

/** `new JsonCrawler<Data>(…)` cannot infer that the option is on, so it is refused where `Data` would not hold. */
type CrawlerBigInts<Data, HasBigInts> = true extends HasBigInts
  ? true
  : [Widened<Data>] extends [Data]
    ? true
    : 'With bigint, a number may be a bigint: write new JsonCrawler<Data, true>(…) or new JsonText<Data, true>(…)';

export interface CrawlerOptions<Data, HasBigInts> {
  /** Reads integers beyond ±(2⁵³ − 1) as `bigint`, so that they keep their digits. */
  readonly bigint?: NoInfer<CrawlerBigInts<Data, HasBigInts>> | false | undefined;
}

export function wantsBigInts(options: unknown): boolean {
  if (options === undefined) return false;
  if (!isObject(options)) throw unexpectedArgument('options such as { bigint: true }', options);
  const { bigint = false } = options;
  if (typeof bigint !== 'boolean') throw unexpectedArgument('bigint to be true or false', bigint);
  return bigint;
}
