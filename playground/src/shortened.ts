export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** For names and paths, which often differ only at the end. */
export const withoutMiddle = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length / 2)}…${text.slice(-length / 2)}` : text;

/** The characters that a panel shows. Its button copies all of the text. */
export const MAX_SHOWN = 100_000;
