import { limitError } from '../../engine/budget/limits.js';
import type { Action } from './ast.js';
import type { Evaluator } from './evaluate.js';
import { printInTemplate } from './print.js';

/** Runs a template's actions. They are a flat list, because kubectl accepts a range that has no end. */
export class Renderer {
  text = '';
  /** The position of the last `{end}` that was reached. */
  #lastEnd = -1;
  readonly #actions: readonly Action[];
  readonly #evaluator: Evaluator;

  constructor(actions: readonly Action[], evaluator: Evaluator) {
    this.#actions = actions;
    this.#evaluator = evaluator;
  }

  /** Renders from a position to the end of the range that it is in. */
  render(data: unknown, from = 0, depth = 0, isSilent = false): void {
    const actions = this.#actions;
    const evaluator = this.#evaluator;
    const { run } = evaluator;
    if (depth > run.settings.limits.maxQueryNesting) throw limitError('maxQueryNesting', run.settings.limits);
    for (let position = from; position < actions.length; position++) {
      const action = actions[position] as Action;
      run.spend(1);
      const values = evaluator.apply(action.steps, [data]);
      if (action.role === 'end') {
        if (!depth) action.refuse();
        this.#lastEnd = position;
        return;
      }
      if (action.role === 'print') {
        if (!isSilent) this.text += values.map((value) => printInTemplate(value, run)).join(' ');
        continue;
      }
      for (const value of values) this.render(value ?? undefined, position + 1, depth + 1, isSilent);
      // An empty range is still gone through once, to find its end.
      if (!values.length) this.render(undefined, position + 1, depth + 1, true);
      position = Math.max(position, this.#lastEnd);
    }
  }
}
