import type { Detail, StreamMatch } from '../../addons/stream/judge.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import type { Key } from '../../engine/model/data.js';
import { keysOf, type Location, normalizedPath, pointerOf } from '../../engine/model/location.js';
import type { Flags } from '../flags.js';
import { COMPACT, INDENTED, type Layout, layOut, withPlainStrings } from '../layout.js';
import { rowMaker } from './fields.js';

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
  const coloured = isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const spaces = indent ?? (isTTY ? INDENTED.indent.length : 0);
  return spaces ? { ...INDENTED, indent: ' '.repeat(spaces), coloured } : { ...COMPACT, coloured };
}

function keyOf({ key }: Location): Key {
  if (key === undefined) throw new Error("the root has no name or index. For those of its children, use '$.*' --keys");
  return key;
}

function placeSpeller({ paths, pointers, keys }: Flags): ((location: Location) => Key) | undefined {
  if (paths) return (location) => normalizedPath(keysOf(location));
  if (pointers) return (location) => pointerOf(keysOf(location));
  return keys && keyOf;
}

export async function formatFor(flags: Flags, fields: ReadonlyMap<string, Plan>): Promise<Format> {
  if (flags.count) return COUNT;
  if (flags.csv) return (await import('./csv.js')).csvFormat(fields);
  const layout = layoutFor(flags);
  const spell = placeSpeller(flags);
  const detail = spell ? 'none' : 'text';
  const rowOf = fields.size ? rowMaker(fields) : undefined;
  const jsonOf = ({ location, text }: StreamMatch) =>
    spell ? JSON.stringify(spell(location)) : (rowOf ?? withPlainStrings)(text);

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
    if (spell) return spell(match.location);
    return flags.raw && !rowOf && match.text[0] === '"' ? JSON.parse(match.text) : layOut(jsonOf(match), layout);
  };
  return { detail, entryOf: (match) => `${lineOf(match)}\n`, opening: '', separator: '', closing: () => '' };
}
