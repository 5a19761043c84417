// Compiles what the user has written in JSONPath: the query, the fields and the condition.

import { createEnvironment } from '../api/environment.js';
import { bindParameters } from '../builder/parameters.js';
import { JsonPathSyntaxError } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { compileTest } from '../engine/evaluation/filter.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { assertValidPatterns } from '../engine/evaluation/strict-patterns.js';
import { parseExactly } from '../engine/json/exact.js';
import { TextRun } from '../engine/json/text-run.js';
import type { Query } from '../engine/syntax/ast.js';
import { queryOf } from '../engine/syntax/nodes.js';
import { type Flags, isEdit } from './flags.js';
import { readText } from './input/bytes.js';
import type { Where } from './input/where-check.js';
import { about, describeError } from './report.js';

export class Queries {
  static async create(flags: Flags): Promise<Queries> {
    const { maxBufferLength: _, ...limits } = flags.limit ?? {};
    const addon = flags.legacy && (await import('../addons/legacy/index.js'));
    const dialect = addon && { dialect: addon.legacy, functions: addon.extraFunctions };
    // A bad pattern in the data costs a read some matches, but could make an edit remove the wrong things.
    const onInvalidPattern = isEdit(flags) ? 'throw' : 'no-match';
    return new Queries(flags, createEnvironment({ limits, ...dialect, onInvalidPattern }) as Engine);
  }

  readonly #params: Record<string, unknown>;
  readonly #flags: Flags;

  private constructor(
    flags: Flags,
    readonly engine: Engine,
  ) {
    this.#flags = flags;
    this.#params = Object.fromEntries([...flags.variables].map(([name, json]) => [name, parseExactly(json)]));
  }

  async main(query: string | undefined): Promise<Plan> {
    const { queryFile } = this.#flags;
    if (queryFile !== undefined)
      return about(queryFile, async () => {
        const text = await readText(queryFile);
        if (!text) throw new Error('is empty, and should hold a query');
        return this.#compile(text);
      });
    if (query === undefined)
      throw new Error("a query is needed, as in: tjp '$.name' package.json\nFor more, see tjp --help");
    try {
      return this.#compile(query);
    } catch (error) {
      if (error instanceof JsonPathSyntaxError && /\.(?:nd)?json\w*(?:\.gz)?$/.test(query) && !error.offset)
        throw new Error(`${describeError(error)}\nThe query comes before the files`);
      throw error;
    }
  }

  async fields(): Promise<Map<string, Plan>> {
    const plans = new Map<string, Plan>();
    for (const [name, path] of this.#flags.field ?? [])
      plans.set(name, await about(`--field ${name}`, () => this.#compile(path)));
    return plans;
  }

  /** In the condition, `$` is the top-level value too. */
  async where(): Promise<Where | undefined> {
    const { engine } = this;
    const { where } = this.#flags;
    if (where === undefined) return undefined;
    const condition = await about('--where', () => {
      const { segments } = this.#compileStandard(`$[?${where}]`).query;
      const [filter, ...others] = segments.flatMap(({ selectors }) => selectors);
      if (filter?.kind !== 'filter' || others.length) throw new Error('Expected one condition, as in @.level == "ok"');
      return filter.condition;
    });
    const test = compileTest(condition, engine);
    return { condition, test: (value) => test(value, new TextRun(value, engine)) };
  }

  #compile(text: string): Plan {
    return this.#flags.legacy ? this.#planFor(this.engine.parse(text)) : this.#compileStandard(text);
  }

  #compileStandard(text: string): Plan {
    return this.#planFor(queryOf('$', bindParameters(text, this.#params, this.engine)));
  }

  #planFor(query: Query): Plan {
    assertValidPatterns(query);
    return this.engine.compile(query);
  }
}
