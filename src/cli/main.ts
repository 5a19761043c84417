#!/usr/bin/env node
import { CommanderError } from 'commander';
import { parseTemplate } from '../addons/kubectl/parser.js';
import { extraFunctions, legacy } from '../addons/legacy/index.js';
import { createEnvironment } from '../api/environment.js';
import { JsonPathSyntaxError } from '../engine/errors/errors.js';
import type { Engine } from '../engine/evaluation/engine.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { printQuery } from '../engine/syntax/printer.js';
import { type Flags, isEdit, isKubectl, parseArguments, usageProblem } from './arguments.js';
import { editFiles } from './edit-files.js';
import { readText } from './input.js';
import { stop, write } from './output.js';
import { printColumns, printTemplate } from './print-kubectl.js';
import { printMatches } from './print-matches.js';
import { blaming, FAILED, FOUND, report } from './report.js';

function engineFor(flags: Flags): Engine {
  const { maxBufferLength: _, ...limits } = flags.limit ?? {};
  return createEnvironment({ limits, ...(flags.legacy && { dialect: legacy, functions: extraFunctions }) }) as Engine;
}

async function planFor(query: string | undefined, engine: Engine, { queryFile }: Flags): Promise<Plan> {
  if (queryFile !== undefined)
    return blaming(queryFile, async () => {
      const text = await readText(queryFile);
      if (!text) throw new Error('is empty, and should hold a query');
      return engine.planOf(text);
    });
  if (query === undefined)
    throw new Error("a query is needed, as in: tjp '$.name' package.json\nFor more, see tjp --help");
  try {
    return engine.planOf(query);
  } catch (error) {
    if (error instanceof JsonPathSyntaxError && /\.json\w*$/.test(query) && !error.offset)
      error.message += '\nThe query comes before the files';
    throw error;
  }
}

async function main(): Promise<number> {
  const { flags, operands } = parseArguments(process.argv.slice(2));
  const query = isKubectl(flags) || flags.queryFile !== undefined ? undefined : operands.shift();
  const problem = usageProblem(flags, operands);
  if (problem) throw new Error(problem);
  const files = operands.length ? operands : ['-'];
  const engine = engineFor(flags);

  if (flags.columns !== undefined) return printColumns(flags.columns, engine, files, flags);
  if (flags.template !== undefined) {
    // A mistake in the template is not the first file's fault.
    parseTemplate(flags.template, engine);
    return printTemplate(flags.template, engine, files, flags);
  }
  const plan = await planFor(query, engine, flags);
  if (!flags.check) return (isEdit(flags) ? editFiles : printMatches)(plan, files, flags);
  await write(`${printQuery(plan.query)}\n`);
  return FOUND;
}

process.stdout.on('error', stop);
process.exitCode = await main().catch((error) => {
  if (error instanceof CommanderError) return error.exitCode && FAILED;
  report(error);
  return FAILED;
});
