import type { Key } from '../model/data.js';
import type { Location } from '../model/location.js';
import { CHARACTERS_PER_STEP, FREE_TEXT_LENGTH } from './costs.js';
import { type Limits, limitError } from './limits.js';

export interface RunSettings {
  readonly limits: Limits;
  readonly onCycle: 'throw' | 'skip';
  readonly isLeaf: ((object: object) => boolean) | undefined;
  /** Without it, a pattern outside I-Regexp matches nothing. */
  readonly onInvalidPattern?: ((pattern: unknown) => never) | undefined;
}

/** Hears of what a read passes over, for a caller that may have to refuse it. */
export interface Guard {
  /** A child segment has asked for a name or an index in vain. */
  onMissingKey(parent: Location, key: Key): void;
  onInvalidPattern(pattern: unknown): never;
}

/**
 * All that the parts of one evaluation share. It is the one argument that every selector, filter and function gets, so it
 * holds the document, the budget of steps, and what the caller has to tell those parts.
 */
export class Run {
  readonly root: unknown;
  readonly settings: RunSettings;
  stepsLeft: number;
  /** The values of the operands that start at `$`, so that each is worked out once. */
  rootOperands: Map<unknown, unknown> | undefined;
  guard: Guard | undefined;

  constructor(root: unknown, settings: RunSettings) {
    this.root = root;
    this.settings = settings;
    this.stepsLeft = settings.limits.maxSteps;
  }

  /** Without a limit, steps are not counted. */
  get stepsSpent(): number {
    return this.stepsLeft === Infinity ? 0 : this.settings.limits.maxSteps - this.stepsLeft;
  }

  /** The same evaluation under other settings, with the steps that it has spent. */
  under(settings: RunSettings): Run {
    const run = new (this.constructor as typeof Run)(this.root, settings);
    run.spend(this.stepsSpent);
    return run;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw limitError('maxSteps', this.settings.limits);
  }

  spendOnText(length: number): void {
    this.spend(Math.floor(length / CHARACTERS_PER_STEP));
  }

  /** Adds to a list of matches, within `maxResults`. */
  addMatch<Match>(matches: Match[], match: Match): undefined {
    if (matches.length >= this.settings.limits.maxResults) throw limitError('maxResults', this.settings.limits);
    // V8 does not inline a `push` that has met several kinds of array.
    matches[matches.length] = match;
  }
}

/** A long name costs steps wherever it is copied or escaped. */
export function spendOnName(key: unknown, run: Run, copies = 1): void {
  if (typeof key === 'string' && key.length > FREE_TEXT_LENGTH) run.spendOnText(key.length * copies);
}
