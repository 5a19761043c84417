/** One UTF-16 code unit, written by its code: `<` becomes `\u003c`. */
export const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
