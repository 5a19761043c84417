/** An integer literal that a double cannot hold. It is exact beside a bigint, and a double anywhere else. */
export class LongInteger {
  readonly #exact: bigint;
  readonly #rounded: number;

  constructor(exact: bigint) {
    this.#exact = exact;
    this.#rounded = Number(exact);
  }

  negated(): LongInteger {
    return new LongInteger(-this.#exact);
  }

  /** A value as it counts beside another. Only a long integer changes. */
  static valueBeside(value: unknown, other?: unknown): unknown {
    if (!(value instanceof LongInteger)) return value;
    return typeof other === 'bigint' ? value.#exact : value.#rounded;
  }
}

export const scriptNumberOf = (text: string): number | LongInteger =>
  !Number.isSafeInteger(+text) && /^(?:\d+|0x.*)$/i.test(text) ? new LongInteger(BigInt(text)) : +text;
