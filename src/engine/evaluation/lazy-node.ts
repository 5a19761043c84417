import type { Run } from '../budget/run.js';
import type { Key } from '../model/data.js';
import type { Location } from '../model/location.js';
import type { JsonPathNode, MakeNode } from './node-maker.js';

/** A node that works out its path only when asked, since most handlers never ask. */
export class LazyNode<Value = unknown> implements JsonPathNode<Value> {
  readonly value: Value;
  readonly parent: unknown;
  readonly key: Key | undefined;
  readonly #location: Location;
  readonly #run: Run;
  readonly #makeNode: MakeNode;
  #whole: JsonPathNode | undefined;
  #keys: readonly Key[] | undefined;

  constructor(location: Location, run: Run, makeNode: MakeNode) {
    this.value = location.value as Value;
    this.parent = location.parent?.value;
    this.key = location.key;
    this.#location = location;
    this.#run = run;
    this.#makeNode = makeNode;
  }

  get path(): string {
    return this.toJSON().path;
  }

  get pointer(): string {
    return this.toJSON().pointer;
  }

  get keys(): readonly Key[] {
    this.#keys ??= this.toJSON().keys;
    return this.#keys;
  }

  /** The plain node that `nodes` would give. */
  toJSON(): JsonPathNode<Value> {
    this.#whole ??= this.#makeNode(this.#location, this.value, this.#run);
    return this.#whole as JsonPathNode<Value>;
  }
}
