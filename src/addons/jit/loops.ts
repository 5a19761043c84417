// Code for segments. Each one that branches is a function of `value`, which calls the next.

import { limitError } from '../../engine/budget/limits.js';
import type { Run } from '../../engine/budget/run.js';
import { type CompileContext, costOf } from '../../engine/evaluation/filter.js';
import type { Key } from '../../engine/model/data.js';
import { sliceRange } from '../../engine/model/slice.js';
import type { Segment, Selector } from '../../engine/syntax/ast.js';
import { keyOfSegment, keyOfSelector } from '../../engine/syntax/nodes.js';
import { isContainer, lookupCode } from './access.js';
import { Conditions } from './conditions.js';
import type { Source } from './source.js';

/** Generated code descends by recursion and looks for no cycles, so at this depth it gives up. */
const MAX_RECURSION = 100;

/** Thrown by generated code at that depth, or at `maxDepth`. */
export const TOO_DEEP = Symbol('too deep');

/** What happens to a selected value: single keys are followed, and then `finish` gets it as `t`. */
interface Rest {
  readonly keys: readonly Key[];
  readonly finish: string;
}

/** Generated code calls this and not the method, whose name the build shortens. */
const spend = (run: Run, steps: number) => run.spend(steps);

export class Loops {
  constructor(
    private readonly source: Source,
    private readonly context: CompileContext,
  ) {}

  get #spend(): string {
    return this.source.constant(spend);
  }

  /** Statements that add the matches below `run.root` to `matches`. */
  collect(segments: readonly Segment[]): string {
    const { source, context } = this;
    const refuse = source.constant(() => limitError('maxResults', context.limits));
    let rest: Rest = {
      keys: [],
      finish: `if (matches.push(t) > ${source.constant(context.limits.maxResults)}) throw ${refuse}();`,
    };
    for (const segment of [...segments].reverse()) {
      const key = keyOfSegment(segment);
      rest =
        key === undefined
          ? { keys: [], finish: `${this.#segment(segment, rest)}(t, run, matches, 0);` }
          : { ...rest, keys: [key, ...rest.keys] };
    }
    return `${this.#spend}(run, ${source.constant(rest.keys.length)});\n${this.#continue('run.root', rest)}`;
  }

  #segment({ kind, selectors }: Segment, rest: Rest): string {
    const descends = kind === 'descendant';
    return this.source.define('value, run, matches, depth', (self) => {
      const selections = selectors.map((selector) => this.#selector(selector, rest));
      if (descends) {
        const maxDepth = this.source.constant(Math.min(MAX_RECURSION, this.context.limits.maxDepth));
        selections.unshift(`if (depth >= ${maxDepth}) throw ${this.source.constant(TOO_DEEP)};`);
        selections.push(`const children = isArray(value) ? value : Object.values(value);
          ${this.#spend}(run, children.length + 1);
          for (let i = 0; i < children.length; i++) {
            if (t = children[i], ${isContainer('t')}) ${self}(t, run, matches, depth + 1);
          }`);
      }
      if (selectors.length > 1) selections.unshift(`${this.#spend}(run, ${this.source.constant(selectors.length)});`);
      return `if (!(${isContainer('value')})) return;\n${selections.join('\n')}`;
    });
  }

  #selector(selector: Selector, rest: Rest): string {
    const { source } = this;
    const cost = 1 + rest.keys.length;
    switch (selector.kind) {
      case 'wildcard':
        return this.#eachChild(cost, () => this.#continue('item', rest));
      case 'filter':
        return this.#eachChild(cost + costOf(selector.condition), (varied) => {
          const test = new Conditions(source, this.context).filter(selector.condition, !varied);
          return `if (item !== undefined && ${test}) ${this.#continue('item', rest)}`;
        });
      case 'slice':
        return `if (isArray(value)) {
          const [first, count, step] = ${source.constant(sliceRange)}(${source.constant(selector)}, value.length);
          ${this.#spend}(run, count * ${source.constant(cost)});
          for (let i = 0; i < count; i++) ${this.#continue('value[first + i * step]', rest)}
        }`;
      default: {
        const keys = [keyOfSelector(selector) as Key, ...rest.keys];
        return `${this.#spend}(run, ${source.constant(cost)});\n${this.#continue('value', { ...rest, keys })}`;
      }
    }
  }

  #eachChild(cost: number, bodyFor: (anyShape: boolean) => string): string {
    const steps = this.source.constant(cost);
    return `if (isArray(value)) {
      ${this.#spend}(run, value.length * ${steps});
      for (let i = 0; i < value.length; i++) { const item = value[i]; ${bodyFor(false)} }
    } else {
      let count = 0;
      for (const name in value) { count++; if (hasOwnProperty.call(value, name)) { const item = value[name]; ${bodyFor(true)} } }
      ${this.#spend}(run, count * ${steps});
    }`;
  }

  #continue(start: string, { keys, finish }: Rest): string {
    return `if (${lookupCode(this.source, start, keys)} !== undefined) { ${finish} }`;
  }
}
