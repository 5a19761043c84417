// Fields are cut from the text of a match, so that numbers keep their digits.

import type { StreamMatch } from '../../addons/stream/buffered-value.js';
import { locateAll } from '../../engine/evaluation/locator.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { parseExactly } from '../../engine/json/exact.js';
import { excerptsOf, outline } from '../../engine/json/outline.js';
import { TextRun } from '../../engine/json/text-run.js';
import type { Key } from '../../engine/model/data.js';
import { type Location, rootLocation } from '../../engine/model/location.js';
import { type Branch, LocationTree } from '../../engine/model/location-tree.js';
import { singularKeys } from '../../engine/syntax/nodes.js';
import { compact } from './json.js';

/** The JSON text of what `get` would give for each field: the match of a singular path if it has one, else an array. */
type CellsOf = (text: string, key?: Key) => (string | undefined)[];

export function cellReader(plans: readonly Plan[]): CellsOf {
  const paths = plans.map(({ query }) => singularKeys(query));
  const isPlain = (keys: Key[] | undefined): keys is Key[] =>
    !!keys?.every((key) => typeof key === 'string' || key >= 0);
  return paths.every(isPlain) ? cellsByKeys(paths) : cellsByPlans(plans);
}

const cellsByPlans =
  (plans: readonly Plan[]): CellsOf =>
  (text, key) => {
    const data = parseExactly(text);
    // The legacy dialect's `~` reads the match's own key.
    const start = { value: data, parent: undefined, key };
    const matches = plans.map((plan) => locateAll(plan.segments(), new TextRun(data, plan.context), start));
    const texts = excerptsOf(text, matches.flat()).map((excerpt) => excerpt.text);
    let taken = 0;
    return matches.map(({ length }, position) => {
      const own = texts.slice(taken, taken + length);
      taken += length;
      return plans[position]?.singular ? own[0] : `[${own.join(',')}]`;
    });
  };

/** The usual fields are at the same places in each match, which then need not be parsed. */
function cellsByKeys(paths: readonly Key[][]): CellsOf {
  const tree = new LocationTree();
  const top = rootLocation(undefined);
  const root = tree.branchAt(top);
  const branches = paths.map((keys) =>
    tree.branchAt(keys.reduce<Location>((parent, key) => ({ value: undefined, parent, key }), top)),
  );
  return (text) => {
    const spans = outline(text, root);
    return branches.map((branch) => {
      const span = spans.get(branch);
      // What was in an earlier copy of a repeated name lies before the copy that counts.
      for (let at: Branch<unknown> | undefined = branch.parent; span && at; at = at.parent)
        if (span.start < (spans.get(at)?.start ?? 0)) return undefined;
      return span && text.slice(span.start, span.end);
    });
  };
}

/** The fields of each row. */
export interface Columns {
  readonly names: readonly string[];
  readonly cellsOf: (match: StreamMatch) => (string | undefined)[];
}

export function keyOf({ key }: Location): Key {
  if (key === undefined) throw new Error("the root has no name or index. For those of its children, use '$.*' --keys");
  return key;
}

export function columnsOf(fields: ReadonlyMap<string, Plan>, keyField: string | undefined): Columns {
  const cellsOf = cellReader([...fields.values()]);
  if (keyField === undefined)
    return { names: [...fields.keys()], cellsOf: ({ text, location }) => cellsOf(text, location.key) };
  return {
    names: [keyField, ...fields.keys()],
    cellsOf: ({ text, location }) => [JSON.stringify(keyOf(location)), ...cellsOf(text, location.key)],
  };
}

/** Gives a match's row as a compact object. A field without a match is left out, which tells it from a `null`. */
export function rowMaker({ names, cellsOf }: Columns): (match: StreamMatch) => string {
  const labels = names.map((name) => `${JSON.stringify(name)}:`);
  return (match) => {
    let members = '';
    for (const [position, cell] of cellsOf(match).entries())
      if (cell !== undefined) members += (members && ',') + labels[position] + compact(cell);
    return `{${members}}`;
  };
}
