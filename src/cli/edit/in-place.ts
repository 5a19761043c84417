import { gzipped } from '../input/gzip.js';
import { Input, type InputSettings } from '../input/input.js';
import { about, FAILED, FOUND, NOT_FOUND, report } from '../report.js';
import { type EditedInput, EditFailure } from './edit-input.js';
import { FileReplacement, handleSignals } from './replacement.js';

/** No file is changed until all of them have been read. One where the edit itself fails does not stop the others. */
export async function editInPlace(
  files: readonly string[],
  settings: InputSettings,
  editOf: (input: Input) => EditedInput,
): Promise<number> {
  const replacements = new Map<string, FileReplacement>();
  const ready: FileReplacement[] = [];
  let hasFailed = false;
  let isStopped = false;
  const attempt = (file: string, action: () => unknown) =>
    about(file, action).catch((error) => {
      report(error);
      hasFailed = true;
      isStopped ||= !(error instanceof EditFailure);
    });

  for (const file of files) {
    await attempt(file, () => {
      const replacement = new FileReplacement(file);
      if (!replacements.has(replacement.target)) replacements.set(replacement.target, replacement);
    });
  }
  try {
    for (const replacement of replacements.values()) {
      if (isStopped) break;
      await attempt(replacement.file, async () => {
        const input = await Input.open(replacement.file, settings);
        const edited = editOf(input);
        await replacement.write(input.isGzip ? gzipped(edited.chunks()) : edited.chunks());
        if (edited.isFound) ready.push(replacement);
        else replacement.discard();
      });
    }
    if (!isStopped) {
      const differing: FileReplacement[] = [];
      for (const one of ready) await attempt(one.file, () => one.differs() && differing.push(one));
      // A signal ends the command before the first file is changed, or else after the last.
      await handleSignals();
      for (const replacement of differing) await attempt(replacement.file, () => replacement.commit());
      await handleSignals();
    } else if (replacements.size && files.length > 1) report(new Error('no file was changed'));
  } finally {
    for (const replacement of replacements.values()) replacement.discard();
  }
  return hasFailed ? FAILED : ready.length ? FOUND : NOT_FOUND;
}
