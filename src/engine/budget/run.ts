import { type Limits, limitError } from './limits.js';

export interface RunSettings {
  readonly limits: Limits;
  readonly onCycle: 'throw' | 'skip';
}

/** The state of one evaluation. */
export class Run {
  readonly root: unknown;
  readonly settings: RunSettings;
  stepsLeft: number;
  /** Operands that start at `$`, each worked out once. */
  memo: Map<unknown, unknown> | undefined;

  /** Whether the data was read from JSON text, where a `bigint` or `Infinity` stands for a long number. */
  readonly isOfText: boolean;

  constructor(root: unknown, settings: RunSettings, isOfText = false) {
    this.isOfText = isOfText;
    this.root = root;
    this.settings = settings;
    this.stepsLeft = settings.limits.maxSteps;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw limitError('maxSteps', this.settings.limits);
  }

  /** Reading eight characters takes about as long as visiting a node. */
  spendOnText(length: number): void {
    this.spend(length >> 3);
  }

  hold<Match>(matches: Match[], match: Match): undefined {
    if (matches.length >= this.settings.limits.maxResults) throw limitError('maxResults', this.settings.limits);
    // V8 does not inline a `push` that has met several kinds of array.
    matches[matches.length] = match;
  }
}

/** A long name costs steps wherever it is copied or escaped. A short one costs no more than the step that reached it. */
export function spendOnName(key: unknown, run: Run, copies = 1): void {
  if (typeof key === 'string' && key.length > 64) run.spendOnText(key.length * copies);
}
