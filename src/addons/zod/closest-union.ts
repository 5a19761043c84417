// zod's union takes the first option that passes, even one that strips members or catches every failure. That suits
// options in an order that their author chose, but not those that a path gathers from all over a schema.

import * as z from 'zod/v4';
import * as core from 'zod/v4/core';
import { isPlain, isPromise } from '../../engine/model/built-ins.js';
import { child, childKeys, isContainer } from '../../engine/model/data.js';
import type { Schema } from './definition.js';
import { withoutCatch } from './without-catch.js';

type Outcome = core.ParsePayload;

interface Candidate {
  readonly outcome: Outcome;
  /** Members and elements of the input that the output lacks. */
  readonly dropped: number;
  /** Those that it adds or gives another value. */
  readonly altered: number;
}

/** A `Date` has no members to compare, whether it became `{}` or another `Date`. */
const isPlainCopy = (before: object, after: object): boolean =>
  Array.isArray(before) ? Array.isArray(after) : isPlain(before) && isPlain(after);

function candidateOf(input: unknown, outcome: Outcome): Candidate {
  let dropped = 0;
  let altered = 0;
  const entered = new Set<object>();
  const pending = [[input, outcome.value]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [before, after] = pair;
    if (Object.is(before, after)) continue;
    if (isContainer(before) && isContainer(after)) {
      if (entered.has(before)) continue;
      entered.add(before);
      if (!isPlainCopy(before, after)) altered++;
      for (const key of new Set([...childKeys(before), ...childKeys(after)]))
        pending.push([child(before, key), child(after, key)]);
    } else if (after === undefined) dropped++;
    else altered++;
  }
  return { outcome, dropped, altered };
}

/** Losing data is worse than changing it. */
const isCloser = (one: Candidate, other: Candidate) =>
  one.dropped === other.dropped ? one.altered < other.altered : one.dropped < other.dropped;

/** Tries each option, and stops at one that changes nothing. It is asynchronous only if an option is. */
function closest(
  options: readonly Schema[],
  value: unknown,
  context: core.ParseContextInternal,
): core.util.MaybeAsync<Outcome | undefined> {
  let best: Candidate | undefined;
  const consider = (outcome: Outcome) => {
    const candidate = outcome.issues.length ? undefined : candidateOf(value, outcome);
    if (candidate && (!best || isCloser(candidate, best))) best = candidate;
  };
  const tryFrom = (start: number): core.util.MaybeAsync<Outcome | undefined> => {
    for (let position = start; position < options.length && (!best || best.dropped || best.altered); position++) {
      const outcome = (options[position] as Schema)._zod.run({ value, issues: [] }, context);
      if (isPromise(outcome)) return outcome.then(consider).then(() => tryFrom(position + 1));
      consider(outcome);
    }
    return best?.outcome;
  };
  return tryFrom(0);
}

const orElse = (first: core.util.MaybeAsync<Outcome | undefined>, next: () => core.util.MaybeAsync<Outcome>) =>
  isPromise(first) ? first.then((outcome) => outcome ?? next()) : (first ?? next());

const initUnion: (union: z.ZodUnion, def: core.$ZodUnionDef) => void = z.ZodUnion.init;

/** A kind of its own, so that the copies made by `.refine()` and the like choose in the same way. */
const ClosestUnion = /* @__PURE__ */ core.$constructor<z.ZodUnion>('ClosestUnion', (union, def) => {
  initUnion(union, def);
  const parseInOrder = union._zod.parse;
  union._zod.parse = (payload, context) =>
    orElse(closest(def.options.map(withoutCatch), payload.value, context), () =>
      orElse(closest(def.options, payload.value, context), () => parseInOrder(payload, context)),
    );
});

/**
 * zod's compiler reads a union's definition, and would take the first option that passes. It leaves alone a schema
 * whose check has its own `when`, so each union gets one that never runs.
 */
const keepsCompilerAway = () => z.refine(() => true, { when: () => false });

/** A union that takes the option that changes a value least, and a `.catch()` only if no option fits without one. */
export const closestUnion = (options: readonly Schema[]): Schema =>
  new ClosestUnion({ type: 'union', options, checks: [keepsCompilerAway()] });
