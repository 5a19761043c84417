// What work costs, in the steps that `maxSteps` counts. One step is about as long as looking at one child.
// Work that grows with the data, such as copying a list, costs one step for each item and needs no name here.

/** Applying one name or index, or looking at one child. */
export const CHILD_STEPS = 1;
/** Entering an object or an array for `..`. */
export const DESCENT_STEPS = 1;
/** Noting one ancestor, for the check against cycles. */
export const ANCESTOR_STEPS = 8;

/** Starting to compare two objects or arrays. */
export const CONTAINER_COMPARISON_STEPS = 8;
/** Listing and then looking up one member, on one side of a comparison. */
export const MEMBER_COMPARISON_STEPS = 2;

/** This many characters are read in one step. */
export const CHARACTERS_PER_STEP = 8;
/** A name or a literal up to this long costs nothing beyond the step that reaches it. */
export const FREE_TEXT_LENGTH = 64;

/** Compiling one character of a pattern. A Unicode category makes that slower. */
export const PATTERN_CHARACTER_STEPS = 8;
export const CATEGORY_PATTERN_CHARACTER_STEPS = 64;
/** Working out a transition that the matcher has not met yet, and each state that is alive in it. */
export const TRANSITION_STEPS = 16;
export const LIVE_STATE_STEPS = 3;

/** Each thread in a new state of the automaton. It is set by the memory that a state takes. */
export const NEW_THREAD_STEPS = 16;
/** The automaton looks a key up in this many stages in one step. */
export const STAGES_PER_STEP = 8;
