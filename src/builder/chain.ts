// The builder at run time. Its types are in chain-types.ts.

import { argumentError } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import type { Expression, Segment, Selector } from '../engine/syntax/ast.js';
import { checkedInteger, indexSelector, nameSelector, WILDCARD } from '../engine/syntax/nodes.js';
import { RefusedByDrivers } from './drivers.js';
import { namesReadBy } from './member-reader.js';

/**
 * Segments as a list linked backwards: a step costs the same however long the prefix it shares. The empty list is `null`,
 * since some tests of deep equality take `undefined` for a member that is not there.
 */
export type SegmentList = { readonly segment: Segment; readonly before: SegmentList } | null;

export function segmentsOf(list: SegmentList): Segment[] {
  const segments: Segment[] = [];
  for (let link = list; link; link = link.before) segments.push(link.segment);
  return segments.reverse();
}

export const withSegments = (list: SegmentList, segments: readonly Segment[]): SegmentList =>
  segments.reduce<SegmentList>((before, segment) => ({ segment, before }), list);

const optionalInteger = (value: unknown) => (value === undefined ? value : checkedInteger(value));

abstract class Selecting<Next> extends RefusedByDrivers {
  abstract extended(selectors: Selector[], kind?: Segment['kind']): Next;

  abstract conditionOf(source: unknown): Expression;

  key(name: unknown): Next {
    return this.extended([nameSelector(name)]);
  }

  keys(...names: unknown[]): Next {
    if (!names.length) throw argumentError('keys() needs at least one name');
    return this.extended(names.map(nameSelector));
  }

  index(index: unknown): Next {
    return this.extended([indexSelector(index)]);
  }

  indices(...indices: unknown[]): Next {
    if (!indices.length) throw argumentError('indices() needs at least one index');
    return this.extended(indices.map(indexSelector));
  }

  first(): Next {
    return this.index(0);
  }

  last(): Next {
    return this.index(-1);
  }

  slice(start?: unknown, end?: unknown, step?: unknown): Next {
    return this.extended([
      { kind: 'slice', start: optionalInteger(start), end: optionalInteger(end), step: optionalInteger(step) },
    ]);
  }

  all(): Next {
    return this.extended([WILDCARD]);
  }

  filter(source: unknown): Next {
    return this.extended([{ kind: 'filter', condition: this.conditionOf(source) }]);
  }

  toPostgres(): never {
    throw argumentError('A database cannot take a path as a parameter or a filter', {
      advice: 'To run it there, print it with typed-jsonpath/print. To store it, pass String(path).',
    });
  }
}

export abstract class Chain<Next> extends Selecting<Next> {
  abstract readonly env: Engine;

  at(read: unknown): Next {
    return namesReadBy(read).reduce<unknown>((chain, name) => (chain as this).key(name), this) as Next;
  }

  deepScan(...name: unknown[]): Next | PendingScan<Next> {
    const scan = new PendingScan(this);
    return name.length ? scan.key(name[0]) : scan;
  }
}

export class PendingScan<Next> extends Selecting<Next> {
  readonly #chain: Chain<Next>;

  constructor(chain: Chain<Next>) {
    super();
    this.#chain = chain;
  }

  extended(selectors: Selector[]): Next {
    return this.#chain.extended(selectors, 'descendant');
  }

  conditionOf(source: unknown): Expression {
    return this.#chain.conditionOf(source);
  }

  planFor(): never {
    throw argumentError('deepScan() needs a selector after it, such as key() or all()');
  }

  override toString(): never {
    return this.planFor();
  }

  toJSON(): never {
    return this.planFor();
  }
}
