import type { StreamMatch } from '../addons/stream/judge.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { keysOf, normalizedPath, pointerOf } from '../engine/model/location.js';
import type { Flags } from './arguments.js';
import { readMatches } from './input.js';
import { COMPACT, INDENTED, layOut, withPlainStrings } from './layout.js';
import { write } from './output.js';
import { FAILED, forEachFile } from './report.js';

const FLUSH_LENGTH = 65_536;

function formatterFor(flags: Flags): (match: StreamMatch) => string {
  const { isTTY } = process.stdout;
  const coloured = isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const layout = isTTY ? { ...INDENTED, newline: flags.array ? '\n  ' : '\n', coloured } : COMPACT;
  const spell = flags.paths ? normalizedPath : flags.pointers && pointerOf;
  return ({ location, text }) => {
    if (!spell) return flags.raw && text[0] === '"' ? JSON.parse(text) : layOut(withPlainStrings(text), layout);
    const place = spell(keysOf(location));
    return flags.array ? layOut(JSON.stringify(place), layout) : place;
  };
}

export async function printMatches(plan: Plan, files: readonly string[], flags: Flags): Promise<number> {
  const format = formatterFor(flags);
  const newline = process.stdout.isTTY ? '\n' : '';
  let printed = 0;
  const entryOf = (text: string) => (flags.array ? `${printed ? ',' : '['}${newline && '\n  '}${text}` : `${text}\n`);
  const isDone = () => !!flags.first && printed > 0;

  const status = await forEachFile(files, async (file) => {
    if (isDone()) return true;
    for await (const batch of readMatches(file, plan, flags.paths || flags.pointers ? 'none' : 'text', flags)) {
      let output = '';
      for (const match of flags.first ? batch.slice(0, 1) : batch) {
        const text = format(match);
        for (let turn = 0; turn < match.count && !isDone(); turn++) {
          output += entryOf(text);
          printed++;
          if (output.length < FLUSH_LENGTH) continue;
          await write(output);
          output = '';
        }
      }
      await write(output);
      if (isDone()) break;
    }
    return printed > 0;
  });
  // After an error the array stays open, so that no reader takes it for complete.
  if (flags.array) await write(status === FAILED ? (printed ? '\n' : '') : printed ? `${newline}]\n` : '[]\n');
  return status;
}
