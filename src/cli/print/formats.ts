import type { Detail, StreamMatch } from '../../addons/stream/buffered-value.js';
import { INDENTED, type Layout, layOut } from '../../addons/text/writing/layout.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import type { Key } from '../../engine/model/data.js';
import { keysOf, type Location, normalizedPath, pointerOf } from '../../engine/model/location.js';
import type { Flags } from '../flags.js';
import { columnsOf, keyOf, rowMaker } from './fields.js';
import { COMPACT, coloured, withPlainStrings } from './json.js';

/** How the matches of all the files are printed. */
export interface Format {
  readonly detail: Detail;
  entryOf(match: StreamMatch): string;
  /** What goes before the first entry, and before each later one. */
  readonly opening: string;
  readonly separator: string;
  closing(count: number, hasFailed: boolean): string;
}

const COUNT: Format = {
  detail: 'none',
  entryOf: () => '',
  opening: '',
  separator: '',
  // A script would take the count of a part for that of the whole.
  closing: (count, hasFailed) => (hasFailed ? '' : `${count}\n`),
};

function layoutFor({ indent }: Flags): Layout {
  const { isTTY } = process.stdout;
  const paint = isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb' ? coloured : undefined;
  const spaces = indent ?? (isTTY ? INDENTED.indent.length : 0);
  return spaces ? { ...INDENTED, indent: ' '.repeat(spaces), paint } : { ...COMPACT, paint };
}

function placePrinter({ paths, pointers, keys }: Flags): ((location: Location) => Key) | undefined {
  if (paths) return (location) => normalizedPath(keysOf(location));
  if (pointers) return (location) => pointerOf(keysOf(location));
  return keys && keyOf;
}

export async function formatFor(flags: Flags, fields: ReadonlyMap<string, Plan>): Promise<Format> {
  if (flags.count) return COUNT;
  const columns = columnsOf(fields, flags.keyField);
  if (flags.csv) return (await import('./csv.js')).csvFormat(columns);
  const layout = layoutFor(flags);
  const printPlace = placePrinter(flags);
  const detail = printPlace ? 'none' : 'text';
  const rowOf = columns.names.length ? rowMaker(columns) : undefined;
  const jsonOf = (match: StreamMatch) => {
    if (printPlace) return JSON.stringify(printPlace(match.location));
    return rowOf ? rowOf(match) : withPlainStrings(match.text);
  };

  if (flags.array) {
    const inner = { ...layout, newline: layout.newline + layout.indent };
    return {
      detail,
      entryOf: (match) => layOut(jsonOf(match), inner),
      opening: `[${inner.newline}`,
      separator: `,${inner.newline}`,
      // After an error the array stays open, so that no reader takes it for complete.
      closing: (count, hasFailed) => (hasFailed ? (count ? '\n' : '') : count ? `${layout.newline}]\n` : '[]\n'),
    };
  }
  const lineOf = (match: StreamMatch): Key => {
    if (printPlace) return printPlace(match.location);
    return flags.raw && !rowOf && match.text[0] === '"' ? JSON.parse(match.text) : layOut(jsonOf(match), layout);
  };
  return { detail, entryOf: (match) => `${lineOf(match)}\n`, opening: '', separator: '', closing: () => '' };
}
