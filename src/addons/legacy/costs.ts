// What the dialect's own work costs, in the steps that `maxSteps` counts.

/** Running a script costs one step for this many of its characters, apart from the work that grows with the data. */
export const SCRIPT_CHARACTERS_PER_STEP = 4;
/** Throwing and catching a fault. */
export const FAULT_STEPS = 100;

/** Looking a pattern up in the cache, apart from reading its text. */
export const PATTERN_LOOKUP_STEPS = 8;
/** Compiling one character of a pattern, which may become a native expression of its own. */
export const REGEXP_CHARACTER_STEPS = 256;

/** Making one short string, as `split` may for each character and `join` does for each element. */
export const NEW_STRING_STEPS = 4;
/** A native search compares this many pairs of characters in one step. */
export const COMPARISONS_PER_STEP = 1024;
/** Converting one 64-bit word of a bigint to its twenty digits. */
export const WORD_TO_DIGITS_STEPS = 20;
