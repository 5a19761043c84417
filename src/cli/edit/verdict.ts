// What an edit does to each value of a text, decided as the values come by.
import type { Key } from '../../engine/model/data.js';

/** `precede` puts the new value before this element. */
export type Action = 'keep' | 'remove' | 'replace' | 'precede';

/** A new last child. `missing` are the keys of the containers to build around the value. */
export interface Addition {
  readonly key: Key;
  readonly missing?: readonly Key[] | undefined;
}

/** The edit goes on inside a container. */
export interface Inside {
  /** `opener` is the child's first character, and `start` its offset in the input. */
  child(key: Key, opener: string, start: number): Verdict;
  /** Asked when the container closes, with the number of its children. */
  addition(length: number): Addition | undefined;
}

/** The decision needs the whole value, and gets it as JSON text. */
export type Deferred = (text: string, start: number) => Verdict;

export type Verdict = Action | Inside | Deferred;

export const isContainerOpener = (opener: string): boolean => opener === '{' || opener === '[';
