// Works out which old element each new one is: by identity, then by what it holds, and by position for what is left.
import type { Run } from '../../../engine/budget/run.js';
import { isContainer, type Members } from '../../../engine/model/data.js';
import { type Alignment, originsOf, pairChangedElements, unmovedAmong } from './alignment.js';
import type { Origins } from './origins.js';
import { resemblanceFinder, type Traits, traitSet, traitsOf } from './resemblance.js';

type Evidence = 'identity' | 'resemblance' | 'equality';

export function alignElements(old: readonly unknown[], next: readonly unknown[], known: Origins, run: Run): Alignment {
  return new ElementAligner(old, next, known, run).align();
}

class ElementAligner {
  readonly #origins: number[];
  /** Why each new element is taken for its origin. */
  readonly #evidence: (Evidence | undefined)[] = [];
  readonly #used = new Set<number>();
  readonly #oldTraits: Traits[] = [];
  readonly #newTraits: Traits[] = [];
  /** Whether several new elements are like the same old one. */
  #hasRivals = false;

  constructor(
    private readonly old: readonly unknown[],
    private readonly next: readonly unknown[],
    private readonly known: Origins,
    private readonly run: Run,
  ) {
    this.#origins = Array.from(next, () => -1);
  }

  align(): Alignment {
    const { old, next, known } = this;
    const origins = this.#origins;
    this.#pairByIdentity();
    if (this.#used.size < old.length && origins.includes(-1)) {
      this.#pairByResemblance();
      this.#pairByEquality();
    }
    const wasReordered = known.wasReordered(old);
    if (!wasReordered && this.#isPlainMap()) {
      const positions = Array.from(next, (_, position) => position);
      return { origins: positions, unmoved: new Set(positions), isCertain: () => true };
    }
    const unmoved = unmovedAmong(origins);
    const keepsOrder = !wasReordered && unmoved.size === this.#used.size;
    pairChangedElements(origins, unmoved, old.length);
    return { origins, unmoved, isCertain: this.#certainty(keepsOrder, unmoved.size === old.length) };
  }

  #pairByIdentity(): void {
    const positions = new Map<unknown, number>();
    for (const [position, element] of this.old.entries()) if (isContainer(element)) positions.set(element, position);
    for (const [position, element] of this.next.entries())
      this.#pair(position, positions.get(this.known.of(element)) ?? -1, 'identity');
  }

  #pairByResemblance(): void {
    const { old, next } = this;
    if (!old.some(isContainer) && !next.some(isContainer)) return;
    const find = resemblanceFinder(
      old.map((_, position) => this.#traitsOfOld(position)),
      this.run,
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
      this.#pair(position, origin, 'resemblance');
    }
  }

  #pairByEquality(): void {
    const olds = [...this.old.keys()].filter((position) => !this.#used.has(position));
    const news = this.#unpaired();
    const oldIds = olds.map((position) => this.#traitsOfOld(position).signature);
    const newIds = news.map((position) => this.#traitsOfNew(position).signature);
    // What is the same at the start and at the end comes first, so that of two equal elements the right one stays.
    let [start, fromEnd] = [0, 0];
    const shorter = Math.min(olds.length, news.length);
    while (start < shorter && oldIds[start] === newIds[start]) start++;
    while (start + fromEnd < shorter && oldIds.at(-1 - fromEnd) === newIds.at(-1 - fromEnd)) fromEnd++;
    for (const [at, position] of news.entries())
      if (at >= news.length - fromEnd) this.#pair(position, olds.at(at - news.length) as number, 'equality');
    const rest = originsOf(oldIds.slice(0, olds.length - fromEnd), newIds.slice(0, news.length - fromEnd));
    for (const [at, origin] of rest.entries()) this.#pair(news[at] as number, olds[origin] ?? -1, 'equality');
  }

  /** Whether the elements are best read as what `map` gives, although some may look like one at another position. */
  #isPlainMap(): boolean {
    const { old, next } = this;
    const origins = this.#origins;
    if (old.length !== next.length) return false;
    const displaced = [...origins.keys()].filter((at) => origins[at] !== -1 && origins[at] !== at);
    if (!displaced.length) return true;
    if (displaced.some((at) => this.#evidence[at] === 'identity')) return false;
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

  /** Equal looks and positions leave no doubt only if nothing that the element could be mistaken for has moved or gone. */
  #certainty(keepsOrder: boolean, keepsAll: boolean): (position: number) => boolean {
    const origins = this.#origins;
    const evidence = this.#evidence;
    const surplusOf = new Map<unknown, number>();
    for (const element of this.old) surplusOf.set(element, (surplusOf.get(element) ?? 0) - 1);
    for (const element of this.next) surplusOf.set(element, (surplusOf.get(element) ?? 0) + 1);
    // Where a run has more new elements than old ones, any of them may be the new one.
    const isInLongerRun: boolean[] = [];
    for (let at = origins.length - 1; at >= 0; at--)
      isInLongerRun[at] = origins[at] === -1 || (!evidence[at] && !!isInLongerRun[at + 1]);
    return (position) => {
      const element = this.next[position];
      if (!evidence[position]) return keepsOrder && keepsAll && !isInLongerRun[position];
      if (evidence[position] !== 'equality') return true;
      return keepsOrder && (isContainer(element) ? keepsAll : !surplusOf.get(element));
    };
  }

  #pair(position: number, origin: number, evidence: Evidence): void {
    if (origin < 0 || this.#used.has(origin)) return;
    this.#origins[position] = origin;
    this.#evidence[position] = evidence;
    this.#used.add(origin);
  }

  #unpaired(): number[] {
    return [...this.#origins.keys()].filter((position) => this.#origins[position] === -1);
  }

  #traitsOfOld(position: number): Traits {
    this.#oldTraits[position] ??= traitsOf(this.old[position], (container) => container as Members, this.run);
    return this.#oldTraits[position];
  }

  #traitsOfNew(position: number): Traits {
    this.#newTraits[position] ??= traitsOf(this.next[position], (container) => this.known.of(container), this.run);
    return this.#newTraits[position];
  }
}

/** Whether each number of every element is the old one plus, or times, the same amount as in the other elements. */
function isShiftedOrScaled(elements: readonly (readonly [before: number[], after: number[]])[]): boolean {
  return (
    (elements[0]?.[0] ?? []).every((_, column) => {
      const pairs = elements.map(
        ([before, after]) => [before[column] ?? Number.NaN, after[column] ?? Number.NaN] as const,
      );
      const differences = pairs.map(([before, after]) => after - before);
      const ratios = pairs
        .filter(([before, after]) => before !== 0 || after !== 0)
        .map(([before, after]) => after / before);
      return [differences, ratios].some((steps) => steps.every((step) => step === steps[0]));
    }) && !!elements[0]?.[0].length
  );
}
