import { Reader } from '../../engine/syntax/reader.js';
import type { SyntaxContext } from '../../engine/syntax/well-typed.js';
import type { Step } from './ast.js';
import type { Evaluator } from './evaluate.js';
import { readPart } from './parser.js';
import { printInColumn } from './print.js';

interface Column {
  readonly header: string;
  readonly steps: readonly Step[];
}

const MIN_WIDTH = 6;
const PADDING = 3;
const ESCAPES: Record<string, string> = {
  '\x1b': '^[',
  '\r': '\\r',
  '\n': '\\n',
  '\t': '\\t',
  '\f': '\\f',
  '\v': '\\v',
};

/** A path whose braces and leading dot may be left out. */
export function readField(reader: Reader, text: RegExp): Step[] {
  const start = reader.offset;
  const field = reader.take(text) as string;
  const [, lead, path] = /^(\{\.?)([^{}]+)\}$/.exec(field) ?? /^(\.?)([^{}]+)$/.exec(field) ?? [];
  if (field && !path) reader.fail('Expected a path such as .metadata.name or {.metadata.name}', start);
  return readPart(reader, start + (lead?.length ?? 0) - 1, `.${path ?? ''}`);
}

export function parseColumns(specification: string, context: SyntaxContext): Column[] {
  const reader = new Reader(specification, context);
  const columns: Column[] = [];
  do {
    const header = reader.take(/[^:,]*/y) as string;
    if (!reader.eat(':')) reader.expected('a column such as NAME:.metadata.name');
    columns.push({ header, steps: readField(reader, /[^,]*/y) });
  } while (reader.eat(','));
  return columns;
}

export function printTable(columns: readonly Column[], items: readonly unknown[], evaluator: Evaluator): string {
  const { run } = evaluator;
  const cellOf = (item: unknown, { steps }: Column) => {
    const values = evaluator.apply(steps, [item]);
    const text = values.length ? values.map((value) => printInColumn(value, run)).join(',') : '<none>';
    return text.replace(/\p{Cc}/gu, (char) => ESCAPES[char] ?? char);
  };
  const rows = [
    columns.map(({ header }) => header),
    ...items.map((item) => columns.map((column) => cellOf(item, column))),
  ];
  const widthOf = (cell = '') => [...cell].length;
  const widths = columns
    .slice(0, -1)
    .map((_, at) => rows.reduce((width, row) => Math.max(width, widthOf(row[at]) + PADDING), MIN_WIDTH));
  run.spend(rows.length * widths.reduce((sum, width) => sum + width, 0));
  return rows
    .map(
      (row) => `${row.map((cell, at) => cell + ' '.repeat(Math.max(0, (widths[at] ?? 0) - widthOf(cell)))).join('')}\n`,
    )
    .join('');
}
