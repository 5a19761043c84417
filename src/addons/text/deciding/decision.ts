// What becomes of each value of a text. The editor asks for one decision after another, as the values come by.
import type { Key } from '../../../engine/model/data.js';
import type { NewValue } from '../writing/new-value.js';

/** A new child. An element's key is not written. */
export interface Entry {
  readonly key: Key;
  readonly value: NewValue;
  /** Comments that a moved child brings along. */
  readonly comments?: string;
}

export interface Decision {
  readonly action: 'keep' | 'replace' | 'remove';
  /** For `replace`. */
  readonly value?: NewValue;
  readonly newName?: string | undefined;
  /** New children to put before this one, which must not be removed. */
  readonly before?: readonly Entry[];
  /** Set if the value is kept, and the edit goes on inside it. */
  readonly inside?: Inside | undefined;
}

export interface Inside {
  /** `opener` is the child's first character, and `start` its offset in the input. */
  child(key: Key, opener: string, start: number): Decision | Deferred;
  /** The new last children. It is asked when the container closes, with the number of its children. */
  additions(length: number): readonly Entry[];
}

/** A decision that needs the whole value. The editor buffers the value, and then passes it as JSON text. */
export type Deferred = (text: string) => Decision;

export const KEEP: Decision = { action: 'keep' };
export const REMOVE: Decision = { action: 'remove' };
export const NO_ENTRIES: readonly Entry[] = [];

export const changesValue = ({ action, newName, before }: Decision): boolean =>
  action !== 'keep' || newName !== undefined || before !== undefined;
