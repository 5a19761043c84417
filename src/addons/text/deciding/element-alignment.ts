// Works out which old element each new one is: by identity, then by what it holds, and by position for what is left.
import type { Run } from '../../../engine/budget/run.js';
import { isContainer } from '../../../engine/model/data.js';
import { type Alignment, originsOf, pairChangedElements, unmovedAmong } from './alignment.js';
import { type OriginOf, resemblanceFinder, type Traits, traitSet, traitsOf } from './resemblance.js';

export class ElementAligner {
  readonly #origins: number[];
  readonly #used = new Set<number>();
  readonly #oldTraits: Traits[] = [];
  readonly #newTraits: Traits[] = [];
  /** Whether several new elements are like the same old one. */
  #hasRivals = false;
  readonly #old: readonly unknown[];
  readonly #next: readonly unknown[];
  readonly #originOf: OriginOf;
  readonly #run: Run;

  constructor(old: readonly unknown[], next: readonly unknown[], originOf: OriginOf, run: Run) {
    this.#old = old;
    this.#next = next;
    this.#originOf = originOf;
    this.#run = run;
    this.#origins = Array.from(next, () => -1);
  }

  align(): Alignment {
    const old = this.#old;
    const next = this.#next;
    const origins = this.#origins;
    this.#pairByIdentity();
    const hasMoved = origins.some((origin, position) => origin >= 0 && origin !== position);
    const hasUnpaired = this.#used.size < old.length && origins.includes(-1);
    if (hasUnpaired) {
      this.#pairByResemblance();
      this.#pairByEquality();
    }
    if (!hasMoved && this.#isPlainMap()) return { origins: [...next.keys()], unmoved: new Set(next.keys()) };
    const unmoved = unmovedAmong(origins);
    pairChangedElements(origins, unmoved, old.length);
    return { origins, unmoved };
  }

  #pairByIdentity(): void {
    const positions = new Map<unknown, number>();
    for (const [position, element] of this.#old.entries()) if (isContainer(element)) positions.set(element, position);
    for (const [position, element] of this.#next.entries())
      this.#pair(position, positions.get(this.#originOf(element)) ?? -1);
  }

  #pairByResemblance(): void {
    const old = this.#old;
    const next = this.#next;
    if (!old.some(isContainer) && !next.some(isContainer)) return;
    const find = resemblanceFinder(
      old.map((_, position) => this.#traitsOfOld(position)),
      this.#run,
    );
    const claims = this.#unpaired().flatMap((position) => {
      const found = find(this.#traitsOfNew(position));
      // Equal scalars are paired in their order instead.
      return found && (isContainer(next[position]) || isContainer(old[found.origin])) ? [{ ...found, position }] : [];
    });
    const distanceOf = ({ origin, position }: { origin: number; position: number }) => Math.abs(origin - position);
    claims.sort((one, other) => other.score - one.score || distanceOf(one) - distanceOf(other));
    for (const { position, origin } of claims) {
      this.#hasRivals ||= this.#used.has(origin);
      this.#pair(position, origin);
    }
  }

  #pairByEquality(): void {
    const olds = [...this.#old.keys()].filter((position) => !this.#used.has(position));
    const news = this.#unpaired();
    const oldIds = olds.map((position) => this.#traitsOfOld(position).signature);
    const newIds = news.map((position) => this.#traitsOfNew(position).signature);
    // What is the same at the start and at the end comes first, so that of two equal elements the right one stays.
    let [start, fromEnd] = [0, 0];
    const shorter = Math.min(olds.length, news.length);
    while (start < shorter && oldIds[start] === newIds[start]) start++;
    while (start + fromEnd < shorter && oldIds.at(-1 - fromEnd) === newIds.at(-1 - fromEnd)) fromEnd++;
    for (const [at, position] of news.entries())
      if (at >= news.length - fromEnd) this.#pair(position, olds.at(at - news.length) as number);
    const rest = originsOf(oldIds.slice(0, olds.length - fromEnd), newIds.slice(0, news.length - fromEnd));
    for (const [at, origin] of rest.entries()) this.#pair(news[at] as number, olds[origin] ?? -1);
  }

  /** Whether the elements are best read as what `map` gives, although some may look like one at another position. */
  #isPlainMap(): boolean {
    const old = this.#old;
    const next = this.#next;
    const origins = this.#origins;
    if (old.length !== next.length) return false;
    const displaced = [...origins.keys()].filter((at) => origins[at] !== -1 && origins[at] !== at);
    if (!displaced.length) return true;
    const isShownBy = (kind: 'telling' | 'numbers') =>
      displaced.some((at) => {
        const [own, atPlace] = [traitSet(this.#traitsOfNew(at)), traitSet(this.#traitsOfOld(at))];
        return this.#traitsOfOld(origins[at] as number)[kind].some((trait) => own.has(trait) && !atPlace.has(trait));
      });
    const eachKeepsSomething = () =>
      origins.every((_, at) => {
        const own = traitSet(this.#traitsOfNew(at));
        return [...traitSet(this.#traitsOfOld(at))].some((trait) => own.has(trait));
      });
    if (isShownBy('telling')) return this.#hasRivals && eachKeepsSomething();
    if (!isShownBy('numbers')) return true;
    const amounts = origins.map((_, at) => [this.#traitsOfOld(at).amounts, this.#traitsOfNew(at).amounts] as const);
    return origins.includes(-1) && (eachKeepsSomething() || isShiftedOrScaled(amounts));
  }

  #pair(position: number, origin: number): void {
    if (origin < 0 || this.#used.has(origin)) return;
    this.#origins[position] = origin;
    this.#used.add(origin);
  }

  #unpaired(): number[] {
    return [...this.#origins.keys()].filter((position) => this.#origins[position] === -1);
  }

  #traitsOfOld(position: number): Traits {
    this.#oldTraits[position] ??= traitsOf(this.#old[position], (same) => same, this.#run);
    return this.#oldTraits[position];
  }

  #traitsOfNew(position: number): Traits {
    this.#newTraits[position] ??= traitsOf(this.#next[position], this.#originOf, this.#run);
    return this.#newTraits[position];
  }
}

/** Whether each number of every element is the old one plus, or times, the same amount as in the other elements. */
function isShiftedOrScaled(elements: readonly (readonly [before: number[], after: number[]])[]): boolean {
  const columns = [...(elements[0]?.[0] ?? []).keys()];
  const isUniform = (column: number) => {
    const pairs = elements.map((sides) => sides.map((amounts) => amounts[column] ?? Number.NaN) as [number, number]);
    const differences = pairs.map(([before, after]) => after - before);
    const ratios = pairs.filter((pair) => pair.some((one) => one !== 0)).map(([before, after]) => after / before);
    return [differences, ratios].some((steps) => steps.every((step) => step === steps[0]));
  };
  return columns.length > 0 && columns.every(isUniform);
}
