import type { Action } from './verdict.js';

/** Where a value starts. For a value that is not a member, the offsets of its name are `start` too. */
export interface Arrival {
  readonly opener: string;
  readonly nameStart: number;
  readonly nameEnd: number;
  readonly start: number;
}

/** Rewrites a run of values and the text between them: the children of a container, or the top-level values. */
export interface Level {
  /** The next value has started. */
  arrive(value: Arrival): void;
  /** What becomes of it is known. For a value that is held, that is only once it has been read. */
  decide(action: Action): void;
  /** It has ended. */
  leave(end: number): void;
  /** Lets go of all the text that it can, since a chunk has ended. */
  release(): void;
}
