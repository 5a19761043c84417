import type { Plan } from '../../engine/evaluation/plan.js';
import { type InputSettings, readMatches } from '../input/input.js';
import { write } from '../output.js';
import { FAILED, forEachFile } from '../report.js';
import type { Format } from './formats.js';

const FLUSH_LENGTH = 65_536;

export async function printMatches(
  plan: Plan,
  files: readonly string[],
  format: Format,
  onlyFirst: boolean,
  settings: InputSettings,
): Promise<number> {
  let printed = 0;
  const isDone = () => onlyFirst && printed > 0;

  const status = await forEachFile(files, async (file) => {
    if (isDone()) return true;
    for await (const batch of readMatches(file, plan, format.detail, settings)) {
      let output = '';
      for (const match of onlyFirst ? batch.slice(0, 1) : batch) {
        const entry = format.entryOf(match);
        for (let turn = 0; turn < match.count && !isDone(); turn++) {
          output += (printed++ ? format.separator : format.opening) + entry;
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
  await write(format.closing(printed, status === FAILED));
  return status;
}
