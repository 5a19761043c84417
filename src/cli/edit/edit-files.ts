import type { Plan } from '../../engine/evaluation/plan.js';
import type { Flags } from '../flags.js';
import { Input, type InputSettings } from '../input/input.js';
import { write } from '../output.js';
import { forEachFile } from '../report.js';
import { EditedInput } from './edit-input.js';
import { Guide } from './guide.js';
import { NewValue } from './new-value.js';
import { valueToWrite } from './value-flag.js';

/** Output is held back up to this size, so that a small edit which fails prints nothing. */
const HELD_BYTES = 1_000_000;
/** A pipe may stay open for good, so its output is held no longer than this. */
const HELD_MILLISECONDS = 500;

export async function editFiles(
  plan: Plan,
  files: readonly string[],
  flags: Flags,
  settings: InputSettings,
): Promise<number> {
  const kind = (['delete', 'insert', 'append'] as const).find((flag) => flags[flag] !== undefined) ?? 'set';
  const guide = new Guide({ kind, plan, createParents: !!flags.createParents }, settings.where);
  const value = new NewValue(await valueToWrite(flags));
  const editOf = (input: Input) => new EditedInput(input, guide, value);
  if (flags.inPlace) return (await import('./in-place.js')).editInPlace(files, settings, editOf);
  return forEachFile(files, async (file) => {
    const input = await Input.open(file, settings);
    const edited = editOf(input);
    await print(edited.chunks(), input.isRegularFile);
    return edited.isFound;
  });
}

async function print(chunks: AsyncIterable<Uint8Array>, isRegularFile: boolean): Promise<void> {
  const held: Uint8Array[] = [];
  let room = HELD_BYTES;
  let timer: NodeJS.Timeout | undefined;
  const release = () => {
    room = 0;
    return write(Buffer.concat(held.splice(0)));
  };
  try {
    for await (const chunk of chunks) {
      held.push(chunk);
      room -= chunk.length;
      if (room <= 0) await release();
      else if (!isRegularFile) timer ??= setTimeout(release, HELD_MILLISECONDS);
    }
    await release();
  } finally {
    clearTimeout(timer);
  }
}
