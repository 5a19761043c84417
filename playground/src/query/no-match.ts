import { exists, getAll, iterate, JsonPath, JsonPathError } from 'typed-jsonpath';
import { isObject } from '../document/data-type.js';
import { shortened } from '../shortened.js';
import { strictPatterns } from './environments.js';
import { listed } from './members.js';
import { namesIn } from './names-in-query.js';
import { type Problem, problemOf } from './problem.js';

/** The query up to the end of one of its segments. */
interface Prefix {
  readonly path: JsonPath;
  readonly end: number;
}

/** Names the segment at which the data ran out, for a query that has no match. */
export function explainNoMatch(data: unknown, path: JsonPath, query: string): Problem {
  const prefixes = prefixesOf(path, query);
  let matched: Prefix = { path: new JsonPath(), end: query.startsWith('$') ? 1 : 0 };
  let failed: Prefix = { path, end: query.length };
  // No prefix after one without a match has a match, so halve the list each time.
  for (let rest = prefixes; rest.length; ) {
    const middle = rest.length >> 1;
    const prefix = rest[middle] as Prefix;
    if (exists(data, prefix.path)) [matched, rest] = [prefix, rest.slice(middle + 1)];
    else [failed, rest] = [prefix, rest.slice(0, middle)];
  }
  const [first, second] = iterate(data, matched.path);
  const segment = shortened(query.slice(matched.end, failed.end).trim(), 80);
  const name = [...namesIn(query)].find(
    ({ from, text, isInFilter }) => from >= matched.end && from < failed.end && text && !isInFilter,
  );
  const found = `${shortened(first?.path ?? '$', 80)} is ${describe(first?.value, name?.text.replace(/^["']|["']$/g, ''))}.`;
  return {
    severity: 'warning',
    span: { from: matched.end, to: failed.end },
    message: `No match: the data ran out at ${segment}`,
    hint: patternAdvice(failed.path) ?? (second ? `Of the values before it, ${found}` : found),
  };
}

/** The syntax tree has no offsets, so a segment's end is found by parsing the text up to where another may start. */
function prefixesOf(path: JsonPath, query: string): Prefix[] {
  const canonical = String(path);
  const bySegments = new Map<number, Prefix>();
  for (const { index: end } of query.matchAll(/(?<![.\s])\s*[.[^~@]/g)) {
    try {
      const prefix: JsonPath = JsonPath.parse(query.slice(0, end), { env: path.env });
      const count = prefix.ast.segments.length;
      if (count && canonical.startsWith(String(prefix))) bySegments.set(count, { path: prefix, end });
    } catch (error) {
      if (!(error instanceof JsonPathError)) throw error;
    }
  }
  return [...bySegments.values()];
}

function patternAdvice(path: JsonPath): string | undefined {
  try {
    getAll(null, path, { env: strictPatterns });
    return undefined;
  } catch (error) {
    const { message, hint } = problemOf(error);
    return hint && `${message}. ${hint}`;
  }
}

/** `meant` is a name that the value was asked for. */
export function describe(value: unknown, meant?: string): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (!isObject(value)) return value === null ? 'null' : `a ${typeof value === 'bigint' ? 'number' : typeof value}`;
  const names = Object.keys(value);
  return names.length ? `an object with ${listed(names, meant)}` : 'an empty object';
}
