// Fields are cut from the text of a match, so that numbers keep their digits.
import { locateAll } from '../../engine/evaluation/matches.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { parseExactly } from '../../engine/json/exact.js';
import { excerptsOf } from '../../engine/json/outline.js';

/** The JSON text of what `get` would give for each field: the match of a singular path if it has one, else an array. */
export function cellsOf(fields: ReadonlyMap<string, Plan>, text: string): (string | undefined)[] {
  const data = parseExactly(text);
  const plans = [...fields.values()];
  const matches = plans.map((plan) => locateAll(plan, data));
  const texts = excerptsOf(text, matches.flat()).map((excerpt) => excerpt.text);
  let taken = 0;
  return matches.map(({ length }, position) => {
    const own = texts.slice(taken, taken + length);
    taken += length;
    return plans[position]?.singular ? own[0] : `[${own.join(',')}]`;
  });
}

/** A field without a match is left out, which tells it from one that is `null`. */
export function objectOf(fields: ReadonlyMap<string, Plan>, text: string): string {
  const cells = cellsOf(fields, text);
  const members = [...fields.keys()].map(
    (name, position) => cells[position] && `${JSON.stringify(name)}:${cells[position]}`,
  );
  return `{${members.filter(Boolean).join(',')}}`;
}
