const utf16le = (text) => Buffer.from(text, 'utf16le');

/** The ways people save a text. */
export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16le,
  'UTF-16LE with a BOM': (text) => utf16le(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16le(text).swap16(),
  'UTF-16BE with a BOM': (text) => utf16le(`\ufeff${text}`).swap16(),
};
