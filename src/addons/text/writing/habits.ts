// What a whole file shows about how its owner lays it out. `style.ts` looks at the neighbours of an edit.

export interface Habits {
  /** Whether an array that is short enough goes on one line, as Prettier has it. `JSON.stringify` spreads them all. */
  readonly fitsArrays: boolean;
  /** How long such a line may be. */
  readonly width: number;
  /** What stands inside the braces of an object on one line, if the file has one. */
  readonly padding: '' | ' ' | undefined;
  readonly hasTrailingCommas: boolean;
  readonly lineEnd: string;
  /** Whether the file holds only `{}` or `[]`, and so has no layout yet. */
  readonly isBlank: boolean;
}

export const NO_HABITS: Habits = {
  fitsArrays: false,
  width: 80,
  padding: undefined,
  hasTrailingCommas: false,
  lineEnd: '\n',
  isBlank: false,
};

/** How much of a file is looked at. */
export const SAMPLE_LENGTH = 1_000_000;
/** Formatters are set to 80, 100 or 120 columns. */
const WIDTH_STEP = 20;
/** An array that is this short would fit on its line in any file. */
const SHORT_ARRAY = 40;

/** Most files that programs write have none of this, even in their strings, and need no closer look. */
const MAY_SHOW_HABIT = /[[{][^\r\n\]}]|\/[/*]|,\s*[\]}]|\d, |\n\r?\n|^\s*[[{]\s*[\]}]/;
const STRING_OR_COMMENT = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|\/\/[^\r\n]*|\/\*.*?(?:\*\/|$)/gs;
/** As in `["a"]` and `[[]]`, or the row `1, 2` of a long list of numbers. */
const ARRAY_ON_ONE_LINE = /\[ *[^\s[\]/][^\r\n[\]]*\]|\[\[\]|\d, -?\d/;
const SPREAD_ARRAY = /\[[\r\n][^[\]{}/]*\]/g;

/** The text with only quotes in its strings, and one slash for each comment. It may be cut off anywhere. */
export const skeletonOf = (text: string): string =>
  text.replace(STRING_OR_COMMENT, (found) => (found[0] === '"' ? '"'.repeat(found.length) : '/'));

export function habitsOf(text: string, jsonc: boolean): Habits {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lineEnd = /\r\n|\r|\n/.exec(sample)?.[0] ?? '\n';
  if (!MAY_SHOW_HABIT.test(sample)) return { ...NO_HABITS, lineEnd };
  const skeleton = skeletonOf(sample);
  const padding = skeleton.includes('{ "') ? ' ' : skeleton.includes('{"') ? '' : undefined;
  const hasTrailingCommas = jsonc && /,[ \t/]*[\r\n][\s/]*[\]}]/.test(skeleton);
  const isBlank = jsonc && /^[\s/]*(?:\{[\s/]*\}|\[[\s/]*\])[\s/]*$/.test(skeleton);
  // Without an array to go by, a file that `JSON.stringify` cannot have written is taken for a formatter's.
  const isFormatted =
    !isBlank &&
    (padding === ' ' || hasTrailingCommas || /\/|\n\r?\n[ \t]*"/.test(skeleton)) &&
    !hasUnindentedComment(skeleton);
  const fitsArrays = ARRAY_ON_ONE_LINE.test(skeleton) || (isFormatted && !spreadsShortArray(skeleton));
  const width = fitsArrays ? widthOf(skeleton) : NO_HABITS.width;
  return { fitsArrays, width, padding, hasTrailingCommas, lineEnd, isBlank };
}

const hasUnindentedComment = (skeleton: string): boolean =>
  skeleton
    .slice(skeleton.search(/[[{]/), Math.max(skeleton.lastIndexOf('}'), skeleton.lastIndexOf(']')))
    .includes('\n/');

const spreadsShortArray = (skeleton: string): boolean =>
  !!skeleton
    .match(SPREAD_ARRAY)
    ?.some((array) => /[^\s[\]]/.test(array) && array.replace(/\s+/g, ' ').length < SHORT_ARRAY);

/** Only a line that could have been broken shows that the owner allows a longer one. */
function widthOf(skeleton: string): number {
  let { width } = NO_HABITS;
  for (const line of skeleton.split(/[\r\n]/)) {
    if (line.length <= width || !(ARRAY_ON_ONE_LINE.test(line) || /\{ ?"/.test(line))) continue;
    width = Math.max(width, Math.ceil(line.replace(/ \/$/, '').length / WIDTH_STEP) * WIDTH_STEP);
  }
  return width;
}
