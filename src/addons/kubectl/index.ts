/**
 * Prints kubectl's templates and custom columns.
 *
 * @module typed-jsonpath/kubectl
 */

import { Run } from '../../engine/budget/run.js';
import { unexpectedArgument } from '../../engine/errors/errors.js';
import type { PathOptions } from '../../engine/evaluation/engine.js';
import { DEFAULT_ENGINE, type Engine, engineIn } from '../../engine/evaluation/engine.js';
import { parseColumns, printTable } from './columns.js';
import { Evaluator } from './evaluate.js';
import { parseTemplate } from './parser.js';
import { sortItems } from './sort.js';
import { Renderer } from './template.js';
import { itemsOf } from './values.js';

interface ColumnOptions extends PathOptions {
  /** A path to order a List's `items` by, as `--sort-by` takes it. */
  readonly sortBy?: string | undefined;
}

interface TemplateOptions extends ColumnOptions {
  /** With `false`, a key that is not there throws a `JsonPathNotFoundError`. The default is `true`. */
  readonly allowMissingKeys?: boolean | undefined;
}

/**
 * What `kubectl -o jsonpath=` prints.
 *
 * @param data A Kubernetes object, or any other JSON value.
 * @param template A template in kubectl's own syntax.
 * @param options How to sort, and what to do about a missing key.
 * @returns The text.
 * @throws `JsonPathSyntaxError` if the template is not valid, and `JsonPathError` where kubectl fails on the data.
 * @example
 * renderTemplate(pods, '{range .items[*]}{.metadata.name}{"\\t"}{.status.phase}{"\\n"}{end}');
 */
export function renderTemplate(data: unknown, template: string, options?: TemplateOptions): string {
  const engine = engineIn(options, ['env', 'sortBy', 'allowMissingKeys']) ?? DEFAULT_ENGINE;
  const actions = parseTemplate(checkedText(template, 'a template'), engine);
  const run = new Run(data, engine);
  const sorted = sortedList(data, options?.sortBy, run, engine);
  const renderer = new Renderer(actions, new Evaluator(run, options?.allowMissingKeys ?? true));
  renderer.render(sorted);
  return renderer.text;
}

/**
 * The table that `kubectl -o custom-columns=` prints: a row for each of a List's `items`, or of an array's
 * elements, or one row for any other object.
 *
 * @param data A Kubernetes object, or any other JSON value.
 * @param columns Pairs of `HEADING:path`, with commas between them.
 * @param options How to sort.
 * @returns The table, with a line end after each row.
 * @throws `JsonPathSyntaxError` if the columns are not valid, and `JsonPathError` where kubectl fails on the data.
 * @example
 * renderColumns(pods, 'NAME:.metadata.name,NODE:.spec.nodeName', { sortBy: '.metadata.name' });
 */
export function renderColumns(data: unknown, columns: string, options?: ColumnOptions): string {
  const engine = engineIn(options, ['env', 'sortBy']) ?? DEFAULT_ENGINE;
  const parsed = parseColumns(checkedText(columns, 'columns'), engine);
  const run = new Run(data, engine);
  return printTable(
    parsed,
    itemsOf(sortedList(data, options?.sortBy, run, engine)) ?? [data],
    new Evaluator(run, true),
  );
}

function checkedText(text: unknown, role: string): string {
  if (typeof text !== 'string' || !text) throw unexpectedArgument(`${role} as a string that is not empty`, text);
  return text;
}

function sortedList(data: unknown, sortBy: string | undefined, run: Run, engine: Engine): unknown {
  if (sortBy === undefined) return data;
  const items = itemsOf(data);
  const sorted = sortItems(items ?? [], checkedText(sortBy, 'sortBy'), run, engine);
  if (!items) return data;
  return items === data ? sorted : { ...(data as object), items: sorted };
}
