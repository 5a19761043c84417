const utf16le = (text) => Buffer.from(text, 'utf16le');

/** The ways people save a text. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE with a BOM': (text) => utf16le(`\ufeff${text}`),
  'UTF-16BE with a BOM': (text) => utf16le(`\ufeff${text}`).swap16(),
};

const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character: string) => character.codePointAt(0)).buffer);

/** Those that are not read. The text must have a letter such as é. */
export const OTHER_ENCODINGS = {
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE without a BOM': utf16le,
  'UTF-16BE without a BOM': (text) => utf16le(text).swap16(),
  'UTF-16LE that is cut short': (text) => utf16le(`\ufeff${text}`).subarray(0, -1),
  'UTF-32LE': (text) => utf32le(`\ufeff${text}`),
  'UTF-32BE': (text) => utf32le(`\ufeff${text}`).swap32(),
};
