import { type Limits, limitError } from '../budget/limits.js';
import type { Run } from '../budget/run.js';

/** Stands for the character before the start of the text, and the one after its end. */
export const EDGE = -1;

export type CharTest = (codePoint: number) => boolean;

/** One state of an NFA. Jumps are relative, so a repeat can copy its states as they are. */
export interface PatternState {
  /** Consumes one character. */
  readonly consumes?: CharTest;
  /** Consumes nothing, and holds only between certain characters. */
  readonly asserts?: (previous: number, next: number) => boolean;
  readonly jumps?: readonly number[];
  /** How many states this one counts as: a class counts each of its items. */
  readonly size?: number;
}

/** What the lexer of a regular expression syntax gives. A pair is a repeat. */
export type Token = '(' | ')' | '|' | readonly [min: number, max: number] | PatternState;

/** Thrown by a lexer or the assembler. It never leaves the library. */
export class InvalidPattern extends Error {}

export const AT_START: PatternState = { asserts: (previous) => previous === EDGE };
export const AT_END: PatternState = { asserts: (_, next) => next === EDGE };

/** Reads `*`, `+`, `?`, `{n}`, `{n,}` or `{n,m}`. */
export function repeatOf(text: string): Token {
  if (text.length === 1) return [text === '+' ? 1 : 0, text === '?' ? 1 : Infinity];
  const [min, max = min] = text.slice(1, -1).split(',');
  return [Number(min), max ? Number(max) : Infinity];
}

interface Group {
  readonly start: number;
  branchStart: number;
  /** The jumps that leave each finished branch; their target is known when the group closes. */
  readonly exits: number[];
}

/** Thompson's construction, without recursion. The state past the last one accepts. */
export function assemble(tokens: Iterable<Token>, limits: Limits, run?: Run): PatternState[] {
  const states: PatternState[] = [];
  const outerGroups: Group[] = [];
  let group: Group = { start: 0, branchStart: 0, exits: [] };
  let atomStart = -1;
  let size = 0;

  const counted = (state: PatternState, stateSize = state.size ?? 1) => {
    run?.spend(1);
    size += stateSize;
    if (size > limits.maxPatternSize) throw limitError('maxPatternSize', limits);
    return state;
  };
  const closeGroup = () => {
    for (const exit of group.exits) states[exit] = { jumps: [states.length - exit] };
  };
  const repeat = (min: number, max: number) => {
    if (atomStart < 0 || min > max) throw new InvalidPattern();
    const length = states.length - atomStart;
    if (!length || (min === 1 && max === 1)) return;
    run?.spend(length);
    const atom = states.splice(atomStart);
    const copies = max === Infinity ? Math.max(min, 1) : max;
    for (let copy = 0; copy < copies; copy++) {
      // An optional copy can be skipped, together with all the copies after it.
      if (copy >= min) states.push(counted({ jumps: [1, (copies - copy) * (length + 1)] }));
      // The copies of a class share its items, so each counts as one state.
      for (const state of atom) states.push(copy ? counted(state, 1) : state);
    }
    if (max === Infinity) states.push(counted({ jumps: [1, -length] }));
  };

  for (const token of tokens) {
    let nextAtomStart = -1;
    if (token === '(') {
      outerGroups.push(group);
      group = { start: states.length, branchStart: states.length, exits: [] };
    } else if (token === ')') {
      closeGroup();
      nextAtomStart = group.start;
      const outer = outerGroups.pop();
      if (!outer) throw new InvalidPattern();
      group = outer;
    } else if (token === '|') {
      // Before the finished branch goes a choice: into it, or past it and its exit to the next branch.
      states.splice(group.branchStart, 0, counted({ jumps: [1, states.length - group.branchStart + 2] }));
      // This state becomes the jump out of the group, once the group's end is known.
      group.exits.push(states.length);
      states.push(counted({}));
      group.branchStart = states.length;
    } else if ('length' in token) {
      repeat(...token);
    } else {
      nextAtomStart = states.length;
      states.push(counted(token));
    }
    atomStart = nextAtomStart;
  }
  if (outerGroups.length) throw new InvalidPattern();
  closeGroup();
  return states;
}
