// Compiles what the user has written in JSONPath: the query, the fields and the condition.
import { createEnvironment } from '../api/environment.js';
import { Run } from '../engine/budget/run.js';
import { JsonPathSyntaxError } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { compileTest, type Test } from '../engine/evaluation/filter.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { parseCondition } from '../engine/syntax/parser.js';
import type { Flags } from './flags.js';
import { readText } from './input/bytes.js';
import { about } from './report.js';

export class Queries {
  static async create(flags: Flags): Promise<Queries> {
    const { maxBufferLength: _, ...limits } = flags.limit ?? {};
    const addon = flags.legacy && (await import('../addons/legacy/index.js'));
    const dialect = addon && { dialect: addon.legacy, functions: addon.extraFunctions };
    return new Queries(flags, createEnvironment({ limits, ...dialect }) as Engine);
  }

  private constructor(
    private readonly flags: Flags,
    readonly engine: Engine,
  ) {}

  async main(query: string | undefined): Promise<Plan> {
    const { queryFile } = this.flags;
    if (queryFile !== undefined)
      return about(queryFile, async () => {
        const text = await readText(queryFile);
        if (!text) throw new Error('is empty, and should hold a query');
        return this.compile(text);
      });
    if (query === undefined)
      throw new Error("a query is needed, as in: tjp '$.name' package.json\nFor more, see tjp --help");
    try {
      return this.compile(query);
    } catch (error) {
      if (error instanceof JsonPathSyntaxError && /\.(?:nd)?json\w*(?:\.gz)?$/.test(query) && !error.offset)
        error.message += '\nThe query comes before the files';
      throw error;
    }
  }

  async fields(): Promise<Map<string, Plan>> {
    const plans = new Map<string, Plan>();
    for (const [name, path] of this.flags.field ?? [])
      plans.set(name, await about(`--field ${name}`, () => this.compile(path)));
    return plans;
  }

  /** In the condition, `$` is the top-level value too. */
  async where(): Promise<Test | undefined> {
    const { engine } = this;
    const { where } = this.flags;
    if (where === undefined) return undefined;
    const test = await about('--where', () => compileTest(parseCondition(where, engine), engine));
    return (value) => test(value, new Run(value, engine));
  }

  private compile(text: string): Plan {
    return this.engine.planOf(text);
  }
}
