const AVERAGE_KEY_LENGTH = 256;

/**
 * A cache bounded in entries and in the total length of its keys. When full it starts afresh, so
 * a hit costs no bookkeeping.
 */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  #keyLength = 0;

  readonly #maxEntries: number;

  constructor(maxEntries: number) {
    this.#maxEntries = maxEntries;
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  add(key: string, value: Value): Value {
    this.#keyLength += key.length;
    if (this.#entries.size >= this.#maxEntries || this.#keyLength > this.#maxEntries * AVERAGE_KEY_LENGTH) {
      this.#entries.clear();
      this.#keyLength = key.length;
    }
    this.#entries.set(key, value);
    return value;
  }
}

/** Gives each owner a cache of its own, which lives as long as the owner does. */
export function cachePerOwner<Value>(maxEntries: number): (owner: object) => BoundedCache<Value> {
  const caches = new WeakMap<object, BoundedCache<Value>>();
  return (owner) => {
    let cache = caches.get(owner);
    if (!cache) {
      cache = new BoundedCache(maxEntries);
      caches.set(owner, cache);
    }
    return cache;
  };
}
