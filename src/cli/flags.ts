import type { Limits } from '../engine/budget/limits.js';

export interface Flags {
  readonly raw?: true;
  readonly array?: true;
  readonly first?: true;
  readonly count?: true;
  readonly paths?: true;
  readonly pointers?: true;
  readonly keys?: true;
  readonly indent?: number;
  /** The path of each field, by its name. */
  readonly field?: ReadonlyMap<string, string>;
  readonly keyField?: string;
  readonly csv?: true;
  readonly where?: string;
  /** The JSON text of each `--arg` and `--argjson`, by its name. */
  readonly variables: ReadonlyMap<string, string>;
  readonly jsonc?: true;
  readonly skipInvalid?: true;
  readonly queryFile?: string;
  readonly check?: true;
  readonly set?: string;
  readonly setString?: string;
  readonly insert?: string;
  readonly append?: string;
  readonly rename?: string;
  readonly delete?: true;
  readonly createParents?: true;
  readonly inPlace?: true;
  readonly legacy?: true;
  readonly template?: string;
  readonly columns?: string;
  readonly sortBy?: string;
  readonly limit?: Partial<Limits & { maxBufferLength: number }>;
}

export const EDITS = ['set', 'setString', 'insert', 'append', 'rename', 'delete'] as const;

export const isEdit = (flags: Flags): boolean => EDITS.some((name) => flags[name] !== undefined);

export const isKubectl = (flags: Flags): boolean => (flags.template ?? flags.columns) !== undefined;

/** What is wrong with flags that need one another, if anything. */
export function usageProblem(flags: Flags, files: readonly string[]): string | undefined {
  const readsStandardInput = !files.length || files.includes('-');
  if (flags.inPlace && !isEdit(flags)) return '-i needs --set, --set-string, --insert, --append, --rename or --delete';
  if (flags.inPlace && readsStandardInput) return '-i needs files, and cannot edit standard input';
  if (flags.createParents && (flags.set ?? flags.setString ?? flags.append) === undefined)
    return '--create-parents needs --set, --set-string or --append';
  if (flags.indent !== undefined && isEdit(flags))
    return "an edit keeps the file's layout. To lay it out anew, pipe the result to: tjp '$' --indent N";
  if (flags.keyField !== undefined && flags.field?.has(flags.keyField)) return '--key-field has the name of a --field';
  if (flags.csv && !flags.field && flags.keyField === undefined)
    return "--csv needs its columns, as in: --field 'name=$.name'";
  if (flags.sortBy !== undefined && !isKubectl(flags)) return '--sort-by needs --columns or --template';
  if (flags.check && files.length) return '--check reads no files';
  const readers = [
    flags.queryFile === '-',
    (flags.set ?? flags.insert ?? flags.append) === '@-',
    !flags.check && readsStandardInput,
  ];
  return readers.filter(Boolean).length > 1 ? 'standard input can be read only once' : undefined;
}
