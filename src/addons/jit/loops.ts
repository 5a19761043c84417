// Code for segments. Each one that branches is a function of `value`, which calls the next.

import { CHILD_STEPS, DESCENT_STEPS } from '../../engine/budget/costs.js';
import { limitError } from '../../engine/budget/limits.js';
import { type CompileContext, stepsOf } from '../../engine/evaluation/filter.js';
import { isLeaf } from '../../engine/evaluation/leaves.js';
import { compileSegment, contextIn } from '../../engine/evaluation/selectors.js';
import type { Key } from '../../engine/model/data.js';
import { sliceRange } from '../../engine/model/slice.js';
import type { Segment, Selector } from '../../engine/syntax/ast.js';
import { keyOfSegment } from '../../engine/syntax/nodes.js';
import { Conditions } from './conditions.js';
import { containerTest, lookupCode } from './lookups.js';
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

export class Loops {
  readonly #source: Source;
  readonly #context: CompileContext;

  constructor(source: Source, context: CompileContext) {
    this.#source = source;
    this.#context = context;
  }

  /** Statements that add the matches below `run.root` to `matches`. */
  collect(segments: readonly Segment[]): string {
    const source = this.#source;
    const context = this.#context;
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
    return `run.spend(${source.constant(rest.keys.length * CHILD_STEPS)});\n${this.#rest('run.root', rest)}`;
  }

  #segment(segment: Segment, rest: Rest): string {
    const { kind, selectors } = segment;
    const descends = kind === 'descendant';
    return this.#source.define('value, run, matches, depth', (self) => {
      const selections = selectors.map((selector) => this.#selector(selector, rest, contextIn(kind, this.#context)));
      if (descends) {
        const maxDepth = this.#source.constant(Math.min(MAX_RECURSION, this.#context.limits.maxDepth));
        selections.unshift(`if (depth >= ${maxDepth}) throw ${this.#source.constant(TOO_DEEP)};`);
        selections.push(`const children = isArray(value) ? value : Object.values(value);
          run.spend(children.length * ${CHILD_STEPS} + ${DESCENT_STEPS});
          for (let i = 0; i < children.length; i++) {
            if (t = children[i], ${containerTest('t')}) ${self}(t, run, matches, depth + 1);
          }`);
      }
      const { steps } = compileSegment(segment, this.#context);
      if (steps) selections.unshift(`run.spend(${this.#source.constant(steps)});`);
      const leafTest = descends ? this.#leafTest() : 'false';
      return `if (!(${containerTest('value')}) || ${leafTest}) return;\n${selections.join('\n')}`;
    });
  }

  #selector(selector: Selector, rest: Rest, context: CompileContext): string {
    const source = this.#source;
    const restSteps = rest.keys.length * CHILD_STEPS;
    switch (selector.kind) {
      case 'name':
      case 'index': {
        const key = selector.kind === 'name' ? selector.name : selector.index;
        return `if (${lookupCode(source, 'value', [key], context.onMiss)} !== undefined) {
          run.spend(${source.constant(restSteps)});
          ${this.#rest('t', rest)}
        }`;
      }
      case 'wildcard':
        return this.#eachChild(CHILD_STEPS + restSteps, this.#rest('item', rest));
      case 'filter': {
        const test = new Conditions(source, context).test(selector.condition);
        const body = `if (item !== undefined && ${test}) { selected++; ${this.#rest('item', rest)} }`;
        return `{
          let selected = 0;
          ${this.#eachChild(CHILD_STEPS + stepsOf(selector.condition), body)}
          run.spend(selected * ${source.constant(restSteps)});
        }`;
      }
      case 'slice':
        return `if (isArray(value)) {
          const { first, count, step } = ${source.constant(sliceRange)}(${source.constant(selector)}, value.length);
          run.spend(count * ${source.constant(CHILD_STEPS + restSteps)});
          for (let i = 0; i < count; i++) ${this.#rest('value[first + i * step]', rest)}
        }`;
      case 'extension':
        throw new Error("A dialect's selector needs the default back end");
    }
  }

  /** Runs `body` with each child as `item`. */
  #eachChild(stepsPerChild: number, body: string): string {
    const steps = this.#source.constant(stepsPerChild);
    return `if (isArray(value)) {
      run.spend(value.length * ${steps});
      for (let i = 0; i < value.length; i++) { const item = value[i]; ${body} }
    } else if (!${this.#leafTest()}) {
      let count = 0;
      for (const name in value) { count++; if (hasOwnProperty.call(value, name)) { const item = value[name]; ${body} } }
      run.spend(count * ${steps});
    }`;
  }

  /** An expression for whether `value` is a leaf. */
  #leafTest(): string {
    return `${this.#source.constant(isLeaf)}(value, run)`;
  }

  #rest(start: string, { keys, finish }: Rest): string {
    return `if (${lookupCode(this.#source, start, keys, this.#context.onMiss)} !== undefined) { ${finish} }`;
  }
}
