import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';

function textOf(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of a file. It need not be valid JSON, since the editor is the place to mend that. */
export function decode(bytes: Uint8Array): string {
  const text = textOf(bytes);
  if (text === undefined || text.includes('\0')) throw new Error('If it is text, save it as UTF-8.');
  if (!text.trim()) throw new Error('It is empty.');
  return text;
}
