import { JsonCrawler } from 'typed-jsonpath';

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** The text of a file. It need not be valid JSON, since the editor is the place to mend that. */
export function decode(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (text.includes('\0')) throw new Error('It is not a text file.');
    if (!text.trim()) throw new Error('It is empty.');
    return text;
  } catch (error) {
    // The library gives no text, but its error names the cause and the line.
    new JsonCrawler(bytes);
    throw error;
  }
}
