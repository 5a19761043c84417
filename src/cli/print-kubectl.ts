import { renderColumns, renderTemplate } from '../addons/kubectl/index.js';
import { itemsOf } from '../addons/kubectl/values.js';
import { writeChild } from '../engine/edit/containers.js';
import type { Engine } from '../engine/evaluation/engine.js';
import { createTextScanner } from '../engine/json/document.js';
import { child, type Key } from '../engine/model/data.js';
import type { Flags } from './arguments.js';
import { readMatches } from './input.js';
import { write } from './output.js';
import { FAILED, forEachFile } from './report.js';

/** As `JSON.parse`, but an integer that a double would round becomes a `bigint`. */
function parseExactly(text: string): unknown {
  const holder = [JSON.parse(text)];
  if (!/\d{16}/.test(text)) return holder[0];
  const open: [container: unknown, key: Key][] = [];
  const scanner = createTextScanner({
    begin(key, opener) {
      const outer = open.at(-1);
      open.push([outer ? child(...outer) : holder, key ?? 0]);
      return /[-\d]/.test(opener) ? 'record' : 'enter';
    },
    end(_, digits = '') {
      const [container, key] = open.pop() as [object, Key];
      const isRounded = /^-?\d+$/.test(digits) && !Number.isSafeInteger(+digits);
      if (isRounded && child(container, key) === +digits) writeChild(container, key, BigInt(digits));
    },
  });
  scanner.write(text);
  scanner.end();
  return holder[0];
}

async function* documentsIn(file: string, env: Engine, flags: Flags): AsyncGenerator<unknown> {
  for await (const batch of readMatches(file, env.planOf('$'), 'text', flags))
    for (const { text } of batch) yield parseExactly(text);
}

export function printTemplate(template: string, env: Engine, files: readonly string[], flags: Flags): Promise<number> {
  return forEachFile(files, async (file) => {
    let isFound = false;
    for await (const document of documentsIn(file, env, flags)) {
      const text = renderTemplate(document, template, { env, sortBy: flags.sortBy });
      isFound ||= text !== '';
      await write(text);
    }
    return isFound;
  });
}

/** One table for all files. */
export async function printColumns(
  columns: string,
  env: Engine,
  files: readonly string[],
  flags: Flags,
): Promise<number> {
  const render = (rows: unknown[]) => renderColumns(rows, columns, { env, sortBy: flags.sortBy });
  const headerAlone = render([]);
  const rows: unknown[] = [];
  const status = await forEachFile(files, async (file) => {
    for await (const document of documentsIn(file, env, flags)) {
      for (const row of itemsOf(document) ?? [document]) rows.push(row);
    }
    return rows.length > 0;
  });
  if (rows.length || status !== FAILED) await write(rows.length ? render(rows) : headerAlone);
  return status;
}
