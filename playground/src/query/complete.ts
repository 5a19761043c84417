import { type Environment, iterate, JsonPathError } from 'typed-jsonpath';
import { isObject } from '../document/data-type.js';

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

const MAX_NODES = 100_000;
const MAX_OPTIONS = 200;
const SHORTHAND = /^[A-Za-z_\u0080-\u{10ffff}][\w\u0080-\u{10ffff}]*$/u;
/** A string, which may be unfinished, the legacy `@root`, a word, or any one character. */
const TOKEN = /(["'])(?:\\.|(?!\1)[^\\])*\1?|@root\b|[\w\u0080-\uffff][\w$\u0080-\uffff-]*|./gs;

/** The keys that may stand at the end of `typed`, which is a query up to the cursor. */
export function suggestKeys(data: unknown, typed: string, env: Environment): Suggestions | undefined {
  const cursor = cursorIn(typed);
  if (!cursor) return undefined;
  const { owner, quote } = cursor;
  const nameFrom = typed.length - cursor.partial.length;
  const partial = cursor.partial.replace(/\\(["'\\])/g, '$1');
  const isDeep = owner.endsWith('..');
  const options = [...membersOf(data, isDeep ? [owner.slice(0, -2), `${owner}*`] : [owner], env)]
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

interface Cursor {
  /** A query from the root for the values whose member is being named. It ends in `..` for any depth. */
  readonly owner: string;
  readonly partial: string;
  readonly quote?: string;
}

/** Follows the unfinished query, in which `@` stands for the children of whatever precedes its bracket. */
function cursorIn(typed: string): Cursor | undefined {
  const brackets: { owner: string; start: number; isFilter: boolean }[] = [];
  let path = '';
  let cursor: Cursor | undefined;
  for (const { 0: token, 1: quote, index } of typed.matchAll(TOKEN)) {
    const bracket = brackets.at(-1);
    const isWord = /^[\w\u0080-\uffff]/.test(token);
    const ownerBefore = (text: string) => (text.endsWith('..') ? text : text.slice(0, -1));
    cursor = undefined;
    if (quote) {
      const isClosed = token.length > 1 && token.replace(/\\./gs, '_').endsWith(quote);
      if (bracket && !bracket.isFilter && !isClosed) cursor = { owner: bracket.owner, partial: token.slice(1), quote };
    } else if (isWord || '.*^~'.includes(token)) {
      if (token === '.') cursor = { owner: ownerBefore(`${path}.`), partial: '' };
      else if (isWord && path.endsWith('.')) cursor = { owner: ownerBefore(path), partial: token };
      path += token;
    } else if (token === '[') {
      brackets.push({ owner: path, start: index, isFilter: false });
      path = '';
    } else if (token === ']') {
      path = bracket ? bracket.owner + typed.slice(bracket.start, index + 1) : '';
      brackets.pop();
    } else if (token === '$' || token === '@root') path = '$';
    else if (token === '@') path = `${bracket?.owner}[*]`;
    else if (token === '?' && bracket) bracket.isFilter = true;
    else if (token.trim()) path = '';
  }
  return cursor;
}

function membersOf(data: unknown, queries: string[], env: Environment): Map<string, string> {
  const members = new Map<string, string>();
  let visited = 0;
  try {
    for (const query of queries) {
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
