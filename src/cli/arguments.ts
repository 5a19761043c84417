import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_LIMITS, isLimit, type Limits } from '../engine/budget/limits.js';

export interface Flags {
  readonly raw?: true;
  readonly array?: true;
  readonly first?: true;
  readonly paths?: true;
  readonly pointers?: true;
  readonly queryFile?: string;
  readonly check?: true;
  readonly set?: string;
  readonly insert?: string;
  readonly delete?: true;
  readonly createParents?: true;
  readonly inPlace?: true;
  readonly legacy?: true;
  readonly template?: string;
  readonly columns?: string;
  readonly sortBy?: string;
  readonly limit?: Partial<Limits & { maxBufferLength: number }>;
}

const OUTPUT = ['raw', 'array', 'first', 'paths', 'pointers'];
const EDITS = ['set', 'insert', 'delete'];
const LIMIT_NAMES = [...Object.keys(DEFAULT_LIMITS), 'maxBufferLength'];

const EXAMPLES = `
Examples:
  tjp '$.store.book[?@.price < 10].title' shop.json
  tjp -r '$..email' users.jsonl
  tjp '$.version' --set '"2.0.0"' -i package.json
  tjp '$..[?@ == null]' --delete data.json
  tjp --legacy 'store.book[(@.length-1)]' shop.json
  tjp --columns 'NAME:.metadata.name,PHASE:.status.phase' pods.json

Exit status: 0 with matches, 1 with none, 2 on an error.`;

function addLimit(text: string, limits: Flags['limit']): Flags['limit'] {
  const [, name = '', value] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (LIMIT_NAMES.includes(name) && isLimit(Number(value))) return { ...limits, [name]: Number(value) };
  throw new InvalidArgumentError(`Write NAME=NUMBER or NAME=Infinity. The names are ${LIMIT_NAMES.join(', ')}.`);
}

/** Throws a `CommanderError` once it has printed the help, the version or a mistake. */
export function parseArguments(argv: readonly string[]): { flags: Flags; operands: string[] } {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const command: Command = new Command('tjp');
  const add = (flags: string, description: string, conflicts: string[] = []) =>
    command.addOption(new Option(flags, description).conflicts(conflicts));
  command
    .description('Query and edit JSON and JSON Lines with JSONPath (RFC 9535).')
    .usage('[options] QUERY [FILE...]')
    .argument('[QUERY]', 'in single quotes, so that the shell leaves it alone')
    .argument('[FILE...]', 'standard input if there is none, or for "-"');

  command.optionsGroup('Output:');
  add('-r, --raw', 'print strings without quotes', ['array']);
  add('--array', 'print all matches as one array');
  add('--first', 'stop at the first match');
  add('--paths', 'print the Normalized Path of each match', ['pointers']);
  add('--pointers', 'print the JSON Pointer of each match');

  command.optionsGroup('Editing (JSON may be @FILE):');
  add('--set <JSON>', 'replace every match, or add the member', [...OUTPUT, 'insert', 'delete']);
  add('--insert <JSON>', 'add a member, or an element before an index', [...OUTPUT, 'delete']);
  add('--delete', 'remove every match', OUTPUT);
  add('--create-parents', 'with --set, build missing objects and arrays');
  add('-i, --in-place', 'write the edit back to each file');

  command.optionsGroup('Other syntaxes:');
  add('--legacy', 'read QUERY as jsonpath-plus does');
  const withQuery = [...OUTPUT, ...EDITS, 'queryFile', 'check', 'legacy'];
  add('--template <TEMPLATE>', 'instead of QUERY, as kubectl -o jsonpath', [...withQuery, 'columns']);
  add('--columns <COLUMNS>', 'instead of QUERY, as kubectl -o custom-columns', withQuery);
  add('--sort-by <PATH>', 'order the items for --columns or --template');

  command.optionsGroup('General:');
  add('--query-file <FILE>', 'read QUERY from a file');
  add('--check', 'validate QUERY, and print its canonical form', [...OUTPUT, ...EDITS]);
  command
    .option('--limit <NAME=NUMBER>', 'change a limit; may be repeated', addLimit)
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'tjp:')) })
    .exitOverride()
    .parse(argv, { from: 'user' });
  return { flags: command.opts(), operands: command.args };
}

export const isEdit = (flags: Flags): boolean => (flags.set ?? flags.insert ?? flags.delete) !== undefined;

export const isKubectl = (flags: Flags): boolean => (flags.template ?? flags.columns) !== undefined;

/** What is wrong with flags that need one another, if anything. */
export function usageProblem(flags: Flags, files: readonly string[]): string | undefined {
  if (flags.inPlace && !isEdit(flags)) return '-i needs --set, --insert or --delete';
  if (flags.inPlace && (!files.length || files.includes('-'))) return '-i needs files, and cannot edit standard input';
  if (flags.createParents && flags.set === undefined) return '--create-parents needs --set';
  if (flags.sortBy !== undefined && !isKubectl(flags)) return '--sort-by needs --columns or --template';
  if (flags.check && files.length) return '--check reads no files';
  const readers = [
    flags.queryFile === '-',
    flags.set === '@-',
    flags.insert === '@-',
    !flags.check && (!files.length || files.includes('-')),
  ];
  return readers.filter(Boolean).length > 1 ? 'standard input can be read only once' : undefined;
}
