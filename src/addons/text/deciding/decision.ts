// What becomes of each value of a text. The editor asks for one decision after another, as the values come by.
import type { Key } from '../../../engine/model/data.js';
import type { Comments } from '../writing/comments.js';
import type { NewValue } from '../writing/new-value.js';

/** A new child. An element's key is not written. */
export interface Entry {
  readonly key: Key;
  readonly value: NewValue;
  /** A moved member brings its name and colon as they were written, since a comment may stand there too. */
  readonly name?: string | undefined;
  readonly comments?: Comments | undefined;
}

export interface Decision {
  readonly action: 'keep' | 'replace' | 'remove';
  /** For `replace`. */
  readonly value?: NewValue;
  /** For `remove`: the value is written again elsewhere, with its comments. */
  readonly isMoved?: true;
  readonly newName?: string | undefined;
  /** New children to put before this one, which must not be removed. */
  readonly before?: readonly Entry[];
  /** Set if the value is kept, and the edit goes on inside it. */
  readonly inside?: Inside | undefined;
}

export interface Inside {
  /** `opener` is the child's first character. */
  child(key: Key, opener: string): Decision | Deferred;
  /** The new last children. It is asked when the container closes, with the number of its children. */
  additions(length: number): readonly Entry[];
}

/** A decision that needs the whole value. The editor buffers the value, and then passes it as JSON text. */
export type Deferred = (text: string) => Decision;

export const KEEP: Decision = { action: 'keep' };
export const REMOVE: Decision = { action: 'remove' };
export const MOVE: Decision = { action: 'remove', isMoved: true };
export const NO_ENTRIES: readonly Entry[] = [];

export const changesValue = ({ action, newName, before }: Decision): boolean =>
  action !== 'keep' || newName !== undefined || before !== undefined;
