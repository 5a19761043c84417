import type { Decision } from '../deciding/decision.js';

/** Where a value starts. For a value that is not a member, the offsets of its name are `start` too. */
export interface ValueStart {
  readonly opener: string;
  readonly nameStart: number;
  readonly nameEnd: number;
  readonly start: number;
}

/** Rewrites a run of values and the text between them: the children of a container, or the top-level values. */
export interface Rewriter {
  /** The next value has started. */
  startValue(value: ValueStart): void;
  /** What becomes of it is known. For a value that is buffered, that is only once it has been read. */
  carryOut(decision: Decision): void;
  /** It has ended. */
  endValue(end: number): void;
  /** A chunk has ended, so it copies or drops all the text that it can. */
  endChunk(): void;
}
