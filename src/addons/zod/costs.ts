// What work on schemas costs, in the steps that `maxSteps` counts.

/** Looking at one schema or shape. */
export const SCHEMA_STEPS = 8;

/** Looking up the intersection of two schemas. */
export const PAIR_STEPS = 4;

/** Making a schema. It is set by memory: in zod 4.0 an object's schema takes tens of kilobytes. */
export const NEW_SCHEMA_STEPS = 500;
