#!/usr/bin/env node
import { CommanderError } from 'commander';
import { printQuery } from '../engine/syntax/printer.js';
import { parseArguments } from './arguments.js';
import { isEdit, isKubectl, usageProblem } from './flags.js';
import { inputSettings } from './input/input.js';
import { stop, write } from './output.js';
import { Queries } from './queries.js';
import { FAILED, FOUND, report } from './report.js';

// Each kind of work is set up when it is asked for, since a script may start the command very often.
async function main(): Promise<number> {
  const { flags, operands } = parseArguments(process.argv.slice(2));
  const query = isKubectl(flags) || flags.queryFile !== undefined ? undefined : operands.shift();
  const problem = usageProblem(flags, operands);
  if (problem) throw new Error(problem);
  const files = operands.length ? operands : ['-'];
  const queries = await Queries.create(flags);
  const settings = inputSettings(flags, await queries.where());

  if (isKubectl(flags))
    return (await import('./print/kubectl.js')).printAsKubectl(queries.engine, files, flags, settings);
  const plan = await queries.main(query);
  if (flags.check) {
    await write(`${printQuery(plan.query)}\n`);
    return FOUND;
  }
  if (isEdit(flags)) return (await import('./edit/edit-files.js')).editFiles(plan, files, flags, settings);
  const [{ printMatches }, { formatFor }] = await Promise.all([
    import('./print/matches.js'),
    import('./print/formats.js'),
  ]);
  return printMatches(plan, files, await formatFor(flags, await queries.fields()), !!flags.first, settings);
}

process.stdout.on('error', stop);
// Warnings that nobody reads are no reason to stop the work.
process.stderr.on('error', () => {});
// Node also exits when nothing is left to wait for, which must not look like success.
process.exitCode = FAILED;
main()
  .catch((error) => {
    if (error instanceof CommanderError) return error.exitCode && FAILED;
    report(error);
    return FAILED;
  })
  .then((status) => {
    process.exitCode = status;
  });
