import { StreamingDecider } from '../../addons/text/deciding/while-streaming.js';
import { NewValue } from '../../addons/text/writing/new-value.js';
import { changeAtMatch, type EditRequest, editOf } from '../../engine/edit/model.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { rootLocation } from '../../engine/model/location.js';
import type { Flags } from '../flags.js';
import { Input, type InputSettings } from '../input/input.js';
import { write } from '../output.js';
import { forEachFile } from '../report.js';
import { EditedInput } from './edit-input.js';
import { newName, valueToWrite } from './value-flag.js';

/** Output is held back up to this size, so that a small edit which fails prints nothing. */
const HELD_BYTES = 1_000_000;
/** A pipe may stay open for good, so its output is held no longer than this. */
const HELD_MILLISECONDS = 500;

function kindOf(flags: Flags): EditRequest['kind'] {
  if (flags.delete) return 'remove';
  return (['insert', 'append', 'rename'] as const).find((flag) => flags[flag] !== undefined) ?? 'set';
}

export async function editFiles(
  plan: Plan,
  files: readonly string[],
  flags: Flags,
  settings: InputSettings,
): Promise<number> {
  const edit = editOf({ kind: kindOf(flags), createParents: flags.createParents, newName: newName(flags) }, plan);
  const json = await valueToWrite(flags);
  // The root can never be renamed, and only --where can drop it. That is not the first file's fault.
  const dropsRoot = edit.request.kind === 'remove' && !settings.where;
  if (!plan.query.segments.length && (dropsRoot || edit.request.kind === 'rename'))
    changeAtMatch(edit, rootLocation(null));
  const editedInput = (input: Input) => {
    const whereCheck = input.whereCheck(plan);
    // A `NewValue` remembers how it was laid out, which holds for one file.
    return new EditedInput(input, new StreamingDecider(edit, new NewValue(json), whereCheck?.test), whereCheck);
  };
  if (flags.inPlace) return (await import('./in-place.js')).editInPlace(files, settings, editedInput);
  // What the output so far needs before the next file, which must not run on in a comment or a number.
  let lineEnd: Uint8Array = new Uint8Array();
  return forEachFile(files, async (file) => {
    const input = await Input.open(file, settings);
    const edited = editedInput(input);
    let hasStarted = false;
    await print(edited.chunks(), input.isRegularFile, (bytes) => {
      if (!bytes.length) return;
      const output = hasStarted ? bytes : Buffer.concat([lineEnd, bytes]);
      hasStarted = true;
      lineEnd = edited.lineEndAfter(bytes);
      return write(output);
    });
    return edited.isFound;
  });
}

async function print(
  chunks: AsyncIterable<Uint8Array>,
  isRegularFile: boolean,
  send: (bytes: Buffer) => unknown,
): Promise<void> {
  const held: Uint8Array[] = [];
  let room = HELD_BYTES;
  let timer: NodeJS.Timeout | undefined;
  const release = () => {
    room = 0;
    return send(Buffer.concat(held.splice(0)));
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
