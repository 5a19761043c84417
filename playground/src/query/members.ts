// The members that the document has at some place.
import { type Environment, iterate, JsonPathError } from 'typed-jsonpath';
import { isObject } from '../document/data-type.js';
import { shortened } from '../shortened.js';

const MAX_NODES = 100_000;
const MAX_COMPARED_NAMES = 5000;
const MAX_COMPARED_LENGTH = 40;

/** The kind of value under each name. `owner` is a query, which may end in `..`. */
export function membersOf(data: unknown, owner: string, env: Environment): Map<string, string> {
  const members = new Map<string, string>();
  let visited = 0;
  try {
    for (const query of owner.endsWith('..') ? [owner.slice(0, -2), `${owner}*`] : [owner]) {
      for (const { value } of iterate(data, query, { env })) {
        if (++visited > MAX_NODES) return members;
        if (!isObject(value)) continue;
        for (const name of Object.keys(value)) if (!members.has(name)) members.set(name, kindOf(value[name]));
      }
    }
  } catch (error) {
    // What is wrong with the query is reported when it runs.
    if (!(error instanceof JsonPathError)) throw error;
  }
  return members;
}

const kindOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** A list for a message. The names most like `meant` come first, since the list is cut. */
export function listed(names: readonly string[], meant?: string): string {
  const ranked = names
    .slice(0, MAX_COMPARED_NAMES)
    .map((name) => ({ name, distance: meant === undefined ? 0 : editDistance(name, meant) }))
    .sort((one, other) => one.distance - other.distance);
  return shortened(ranked.map(({ name }) => JSON.stringify(name)).join(', '), 160);
}

/** Levenshtein's distance, whatever the case. */
function editDistance(name: string, meant: string): number {
  const [one, other] = [name, meant].map((text) => [...text.slice(0, MAX_COMPARED_LENGTH).toLowerCase()]) as [
    string[],
    string[],
  ];
  let row = other.map((_, column) => column + 1);
  for (const [position, char] of one.entries()) {
    let [left, diagonal] = [position + 1, position];
    row = row.map((above, column) => {
      left = Math.min(above + 1, left + 1, diagonal + Number(char !== other[column]));
      diagonal = above;
      return left;
    });
  }
  return row.at(-1) ?? one.length;
}
