// Verdicts for an edit that needs its one path to lead somewhere. Where the path ends early, the library's rules
// decide, on a skeleton of the document that has only the way there.
import type { Target } from '../../engine/edit/targets.js';
import { JsonPathEditError } from '../../engine/errors/errors.js';
import type { Key } from '../../engine/model/data.js';
import { byTargets } from './by-targets.js';
import { type Edit, standInFor, targetsIn } from './edit.js';
import { type Addition, type Inside, isContainerOpener, type Verdict } from './verdict.js';

/** As many as a message lists. */
const NAMES_KEPT = 20;

const containerWith = (key: Key, value: unknown): object =>
  typeof key === 'number' ? Object.assign([], { [key]: value }) : { [key]: value };

/** One of these serves one top-level value. */
export class ByKeys {
  /** It waits for the end of the value, since a later copy of a repeated name is the one that counts. */
  private refusal: JsonPathEditError | undefined;

  constructor(
    private readonly edit: Edit,
    private readonly keys: readonly Key[],
  ) {}

  verdictAt(depth: number, opener: string): Verdict {
    const { kind } = this.edit;
    const key = this.keys[depth];
    this.refusal = undefined;
    if (key === undefined) {
      if (kind === 'set') return 'replace';
      if (kind === 'insert' && typeof this.keys.at(-1) === 'number') return 'precede';
      if (kind === 'append' && opener === '[') return { child: () => 'keep', addition: (length) => ({ key: length }) };
    } else if (opener === '[' && typeof key === 'number' && key < 0) {
      return (text, start) => byTargets(this.targetsWith(depth, JSON.parse(text)), text, start, depth);
    } else if (isContainerOpener(opener)) return this.inside(depth, key, opener === '[');
    this.targetsWith(depth, standInFor(opener));
    return 'keep';
  }

  private inside(depth: number, wanted: Key, isArray: boolean): Inside {
    const names: Key[] = [];
    let isFound = false;
    const additionFor = (length: number): Addition | undefined => {
      const isPlainMember = !isArray && typeof wanted === 'string' && depth === this.keys.length - 1;
      if (isPlainMember && this.edit.kind !== 'append') return { key: wanted };
      const elements = length ? containerWith(length - 1, null) : [];
      const [target] = this.targetsWith(depth, isArray ? elements : Object.fromEntries(names.map((name) => [name, 0])));
      return target && { key: target.at.key as Key, missing: target.missing };
    };
    return {
      child: (key, opener) => {
        if (!isArray && names.length < NAMES_KEPT) names.push(key);
        isFound ||= key === wanted;
        return key === wanted ? this.verdictAt(depth + 1, opener) : 'keep';
      },
      addition: (length) => {
        const addition = isFound ? undefined : additionFor(length);
        if (!depth && this.refusal) throw this.refusal;
        return addition;
      },
    };
  }

  /** The targets in a document that has `value` after the first `depth` keys. */
  private targetsWith(depth: number, value: unknown): Target[] {
    const skeleton = this.keys.slice(0, depth).reduceRight((inner, key) => containerWith(key, inner), value);
    try {
      return targetsIn(this.edit, skeleton);
    } catch (error) {
      if (!depth || !(error instanceof JsonPathEditError)) throw error;
      this.refusal = error;
      return [];
    }
  }
}
