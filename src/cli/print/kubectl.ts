import { renderColumns, renderTemplate } from '../../addons/kubectl/index.js';
import { parseTemplate } from '../../addons/kubectl/parser.js';
import { itemsOf } from '../../addons/kubectl/values.js';
import type { Engine } from '../../engine/evaluation/engine.js';
import type { Flags } from '../flags.js';
import { type InputSettings, readMatches } from '../input/input.js';
import { write } from '../output.js';
import { FAILED, forEachFile } from '../report.js';

type DocumentsIn = (file: string) => AsyncIterable<unknown>;

export function printAsKubectl(
  env: Engine,
  files: readonly string[],
  { template = '', columns, sortBy }: Flags,
  settings: InputSettings,
): Promise<number> {
  async function* documentsIn(file: string): AsyncGenerator<unknown> {
    for await (const batch of readMatches(file, env.planOf('$'), 'value', settings))
      for (const { location } of batch) yield location.value;
  }
  if (columns !== undefined)
    return printTable(files, documentsIn, (rows) => renderColumns(rows, columns, { env, sortBy }));
  // A mistake in the template is not the first file's fault.
  parseTemplate(template, env);
  return printEach(files, documentsIn, (document) => renderTemplate(document, template, { env, sortBy }));
}

function printEach(
  files: readonly string[],
  documentsIn: DocumentsIn,
  render: (document: unknown) => string,
): Promise<number> {
  return forEachFile(files, async (file) => {
    let isFound = false;
    for await (const document of documentsIn(file)) {
      const text = render(document);
      isFound ||= text !== '';
      await write(text);
    }
    return isFound;
  });
}

/** One table for all files. */
async function printTable(
  files: readonly string[],
  documentsIn: DocumentsIn,
  render: (rows: unknown[]) => string,
): Promise<number> {
  const headerAlone = render([]);
  const rows: unknown[] = [];
  const status = await forEachFile(files, async (file) => {
    for await (const document of documentsIn(file)) {
      for (const row of itemsOf(document) ?? [document]) rows.push(row);
    }
    return rows.length > 0;
  });
  if (rows.length || status !== FAILED) await write(rows.length ? render(rows) : headerAlone);
  return status;
}
