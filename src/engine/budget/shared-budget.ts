import { limitError } from './limits.js';
import { Run, type RunSettings } from './run.js';

/** One budget for the evaluations of one call. Each has what its own limits leave of it. */
export class SharedBudget {
  #steps = 0;
  #results = 0;

  /** Runs one evaluation, and counts its steps and the matches it gives. */
  evaluate<Match>(root: unknown, settings: RunSettings, find: (run: Run) => Match[]): Match[] {
    const run = new Run(root, settings);
    run.spend(this.#steps + 1);
    const matches = find(run);
    this.#steps = run.stepsSpent;
    this.#results += matches.length;
    if (this.#results > settings.limits.maxResults) throw limitError('maxResults', settings.limits);
    return matches;
  }

  /** For work that needs no run of its own. */
  spend(steps: number, { limits }: RunSettings): void {
    this.#steps += steps;
    if (this.#steps > limits.maxSteps) throw limitError('maxSteps', limits);
  }
}
