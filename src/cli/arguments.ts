import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { addField, addLimit, addVariable, readIndent } from './flag-values.js';
import { EDITS, type Flags } from './flags.js';
import { HELP_CLOSING, HELP_OPENING } from './help.js';
import { write } from './output.js';

const PLACES = ['paths', 'pointers', 'keys'];
const OUTPUT = ['raw', 'array', 'first', 'count', 'field', 'keyField', 'csv', ...PLACES];

const ONE_EDIT = 'A command makes one edit. For another, run tjp again';
const ONE_CONDITION = 'Join the conditions with && or ||';

/** Throws a `CommanderError` once it has printed the help, the version or a mistake. */
export function parseArguments(argv: readonly string[]): { flags: Flags; operands: string[] } {
  const { version } = JSON.parse(readFileSync(`${import.meta.dirname}/../../package.json`, 'utf8'));
  const command: Command = new Command('tjp');
  const variables = new Map<string, string>();
  const add = (flags: string, description: string, conflicts: readonly string[] = []) => {
    const option = new Option(flags, description);
    command.addOption(option.conflicts(conflicts.filter((name) => name !== option.attributeName())));
    return option;
  };
  // Commander would let the last one win without a word.
  const once = (option: Option, advice: string) => {
    let uses = 0;
    command.on(`option:${option.name()}`, () => {
      if (uses++) command.error(`error: ${option.long} is given twice. ${advice}`);
    });
  };
  const addEdit = (flags: string, description: string) =>
    once(add(flags, description, [...OUTPUT, ...EDITS]), ONE_EDIT);
  command
    .description('Query and edit JSON and JSON Lines with JSONPath (RFC 9535).')
    .usage('[options] QUERY [FILE...]')
    .argument('[QUERY]', 'in single quotes, so that the shell leaves it alone')
    .argument('[FILE...]', 'plain or gzip; standard input if there is none, or for "-"');

  command.optionsGroup('Input:');
  once(add('--where <CONDITION>', 'work only on the records for which it holds'), ONE_CONDITION);
  add('--arg <NAME=TEXT>', 'make $NAME a string').argParser((text) => addVariable(variables, '--arg', text));
  add('--argjson <NAME=JSON>', 'make $NAME a JSON value').argParser((text) =>
    addVariable(variables, '--argjson', text),
  );
  add('--jsonc', 'allow comments and trailing commas');
  add('--skip-invalid', 'read one value a line, and pass over bad lines');

  command.optionsGroup('Output:');
  add('-r, --raw', 'print strings without quotes', ['array']);
  add('--array', 'print all matches as one array');
  add('--first', 'stop at the first match');
  add('--count', 'print the number of matches', ['array', 'field', 'keyField', ...PLACES]);
  add('--keys', 'print the name or index of each match', PLACES);
  add('--paths', 'print the Normalized Path of each match', PLACES);
  add('--pointers', 'print the JSON Pointer of each match');
  add('--indent <N>', 'indent by N spaces; 0 is compact').argParser(readIndent);
  add('--field <NAME=PATH>', 'print a row for each match; may be repeated', PLACES).argParser(addField);
  once(add('--key-field <NAME>', "start each row with the match's name or index", PLACES), 'A match has one key');
  add('--csv', 'print the rows as CSV', ['array', 'indent']);

  command.optionsGroup('Editing (JSON may be @FILE or $NAME):');
  addEdit('--set <JSON>', 'replace every match, or add the member');
  addEdit('--set-string <TEXT>', 'as --set, with the text exactly as given');
  addEdit('--insert <JSON>', 'add a member, or an element before an index');
  addEdit('--append <JSON>', 'add an element to the end of each matched array');
  addEdit('--rename <NAME>', 'give each matched member this name, or that in $NAME');
  addEdit('--delete', 'remove every match');
  add('--create-parents', 'build missing objects and arrays');
  add('-i, --in-place', 'write the edit back to each file');

  command.optionsGroup('Other syntaxes:');
  add('--legacy', 'read QUERY as jsonpath-plus does');
  const withQuery = [...OUTPUT, ...EDITS, 'indent', 'queryFile', 'check', 'legacy'];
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
    .addHelpText('before', HELP_OPENING)
    .addHelpText('after', HELP_CLOSING)
    .configureOutput({ writeOut: write, outputError: (message, print) => print(message.replace(/^error:/, 'tjp:')) })
    .exitOverride()
    .parse(argv, { from: 'user' });
  return { flags: { ...command.opts(), variables }, operands: command.args };
}
