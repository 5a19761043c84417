import type { Environment } from 'typed-jsonpath';
import { membersOf } from './members.js';
import { isClosed, namesIn } from './names-in-query.js';

export interface Suggestion {
  readonly name: string;
  /** The kind of value that the member holds. */
  readonly kind: string;
  /** The text that replaces the query's from `from` to the cursor. */
  readonly insert: string;
  readonly from: number;
}

export interface Suggestions {
  /** Where the name that is being typed starts. */
  readonly nameFrom: number;
  readonly options: Suggestion[];
}

const MAX_OPTIONS = 200;
const SHORTHAND = /^[A-Za-z_\u0080-\u{10ffff}][\w\u0080-\u{10ffff}]*$/u;

/** The keys that may stand at the end of `typed`, which is a query up to the cursor. */
export function suggestKeys(data: unknown, typed: string, env: Environment): Suggestions | undefined {
  const last = [...namesIn(typed)].at(-1);
  if (!last || last.from + last.text.length < typed.length || isClosed(last)) return undefined;
  const { owner, quote } = last;
  const nameFrom = last.from + (quote ? 1 : 0);
  const partial = typed.slice(nameFrom).replace(/\\(["'\\])/g, '$1');
  const isDeep = owner.endsWith('..');
  const options = [...membersOf(data, owner, env)]
    .filter(([name]) => name.toLowerCase().includes(partial.toLowerCase()))
    .sort(([one], [other]) => rankOf(one, partial) - rankOf(other, partial))
    .slice(0, MAX_OPTIONS)
    .map(([name, kind]) => {
      if (quote) return { name, kind, from: nameFrom - 1, insert: quoted(name, quote) };
      if (SHORTHAND.test(name)) return { name, kind, from: nameFrom, insert: name };
      return { name, kind, from: isDeep ? nameFrom : nameFrom - 1, insert: `[${quoted(name, "'")}]` };
    });
  return { nameFrom, options };
}

/** The exact name comes first, then the names that start with the text, and then those that only hold it. */
function rankOf(name: string, partial: string): number {
  const [lowerName, lowerPartial] = [name.toLowerCase(), partial.toLowerCase()];
  return [name === partial, lowerName === lowerPartial, lowerName.startsWith(lowerPartial), true].indexOf(true);
}

function quoted(name: string, quote: string): string {
  const json = JSON.stringify(name);
  if (quote === '"') return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}
