import { Run } from '../budget/run.js';

/** An evaluation of data from JSON text. To the legacy dialect, a `bigint` or `Infinity` is then just a long number. */
export class TextRun extends Run {}
