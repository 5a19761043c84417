// The numbers of a text that JavaScript would write in another way, such as `1.50` or an id of 19 digits.
import type { WrittenValue } from '../outline.js';
import { countBelow } from './alignment.js';
import type { OldDocument } from './old-document.js';

/** These two spare most texts the scan. A double holds 15 digits, and exponents of two. */
const MAY_BE_ROUNDED = /(?:^|[\s[:,/])-?(?:[\d.]{16}|[\d.]+[eE][+-]?\d{3})/;
const MAY_BE_RESPELT = /(?:^|[\s[:,/])-?\d+(?:\.\d*0(?![\d."])|\.0{6}|(?:\.\d+)?[eE][+-]?\d)/;

/** The same text for two spellings of one number, as for `1.50` and `15e-1`. It leaves out the sign. */
function exactValueOf(spelling: string): string {
  const [, whole = '', fraction = '', exponent = '0'] = /(\d+)\.?(\d*)(?:[eE](.*))?/.exec(spelling) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end ? `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length}` : '0';
}

/** Every place where one double is written. */
export class Occurrences {
  readonly places: WrittenValue[] = [];
  readonly #starts: number[] = [];
  /** For each place, how often the exact value has changed from one place to the next so far. */
  readonly #changes: number[] = [];
  #latest: string | undefined;

  add(place: WrittenValue, spelling: string): void {
    const exact = exactValueOf(spelling);
    this.#changes.push((this.#changes.at(-1) ?? 0) + Number(exact !== this.#latest));
    this.#latest = exact;
    this.places.push(place);
    this.#starts.push(place.start);
  }

  /** Those inside a value, or in the whole text. They `agree` if they are all one number, and not just one double. */
  within(value?: WrittenValue): { first: WrittenValue | undefined; count: number; agree: boolean } {
    const [from, to] = [countBelow(this.#starts, value?.start ?? 0), countBelow(this.#starts, value?.end ?? Infinity)];
    const first = from < to ? this.places[from] : undefined;
    return { first, count: to - from, agree: !first || this.#changes[from] === this.#changes[to - 1] };
  }
}

export class Spellings {
  readonly #mayBeRounded: boolean;
  #byDouble: Map<number, Occurrences> | undefined;
  #hasRivals: boolean | undefined;

  /** With `readsBigInts`, a long integer is no double, and needs none of this. */
  constructor(
    private readonly old: OldDocument,
    private readonly readsBigInts: boolean,
  ) {
    this.#mayBeRounded = MAY_BE_ROUNDED.test(old.text);
  }

  /** Whether two different numbers of the text are the same double. */
  get hasRivals(): boolean {
    this.#hasRivals ??= this.#mayBeRounded && [...this.#index().values()].some((all) => !all.within().agree);
    return this.#hasRivals;
  }

  /** The objects that have such a number as a member. */
  get holdersOfRivals(): Set<unknown> {
    const rivals = this.hasRivals ? [...this.#index().values()].filter((all) => !all.within().agree) : [];
    const members = rivals.flatMap(({ places }) => places).filter(({ key }) => typeof key === 'string');
    return new Set(members.map(({ parent }) => this.old.containerAt(parent)));
  }

  /** It gives nothing for a number that the text has only as JavaScript writes it. */
  of(double: number): Occurrences | undefined {
    return this.#index().get(double);
  }

  #index(): Map<number, Occurrences> {
    if (this.#byDouble) return this.#byDouble;
    const { old } = this;
    this.#byDouble = new Map();
    if (!this.#mayBeRounded && !MAY_BE_RESPELT.test(old.text)) return this.#byDouble;
    const isBigInt = (text: string) => this.readsBigInts && /^-?\d+$/.test(text) && !Number.isSafeInteger(+text);
    const numbers = old.values
      .filter(({ start }) => /[-\d]/.test(old.text[start] as string))
      .map((place) => ({ place, text: old.textOf(place) }))
      .filter(({ text }) => text[0] !== '-' || +text !== 0)
      .filter(({ text }) => !isBigInt(text));
    for (const { text } of numbers) if (`${+text}` !== text) this.#byDouble.set(+text, new Occurrences());
    for (const { place, text } of numbers) this.#byDouble.get(+text)?.add(place, text);
    return this.#byDouble;
  }
}
