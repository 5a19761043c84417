import type { AnyArray, Leaf } from '../evaluating/members.js';
import type { IsSmall } from '../helpers/union-size.js';

/**
 * The data with any member or element possibly gone. Tuples become arrays, since elements close up.
 *
 * @example
 * type Card = Pruned<{ name: string; tags: [string, string] }>; // { name?: string; tags?: string[] }
 */
export type Pruned<Data> = unknown extends Data
  ? unknown
  : [Extract<Extract<Data, object>, Leaf | AnyArray>] extends [never]
    ? IsSmall<Data> extends true
      ? [Data] extends [object]
        ? PrunedMembers<Data>
        : PrunedEach<Data>
      : PrunedMembers<Data>
    : PrunedEach<Data>;

type PrunedEach<Data> = Data extends Leaf ? Data : Data extends AnyArray ? Pruned<Data[number]>[] : PrunedMembers<Data>;

/** Given a whole union, a mapped type keeps its name, so a declaration file does not spell out each member. */
export type PrunedMembers<Data> = { [Name in keyof Data]?: Pruned<Data[Name]> };
