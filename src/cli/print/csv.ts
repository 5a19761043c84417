import { type Options, stringify } from 'csv-stringify/sync';
import type { Columns } from './fields.js';
import type { Format } from './formats.js';
import { compact } from './json.js';

/** A negative number as it is written. As a string, it would be taken for a formula. */
interface Negative {
  readonly digits: string;
}

function cellOf(json: string | undefined): string | Negative | null {
  if (json === undefined || json === 'null') return null;
  if (json[0] === '"') return JSON.parse(json);
  return json[0] === '-' ? { digits: json } : compact(json);
}

/** RFC 4180, with a header even if there are no rows. */
export function csvFormat({ names, cellsOf }: Columns): Format {
  const options: Options = {
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    // A row of one empty cell would be a blank line, which readers pass over.
    ...(names.length === 1 && { quoted_empty: true }),
    escape_formulas: true,
    cast: { object: (cell) => ({ value: String(cell.digits), escape_formulas: false }) },
  };
  const header = stringify([names], options);
  return {
    detail: 'text',
    entryOf: (match) => stringify([cellsOf(match).map(cellOf)], options),
    opening: header,
    separator: '',
    closing: (count, hasFailed) => (count || hasFailed ? '' : header),
  };
}
