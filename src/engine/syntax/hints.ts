// What people bring from other syntaxes, and what to write in its place.
import { excerpt } from '../errors/excerpt.js';
import type { Details } from '../errors/reason.js';

/** How much of the query, on each side of the fault, the patterns below look at. */
const CONTEXT_LENGTH = 60;

const FOR_KEYS = 'Write .* and call nodes(): each name is in node.key';

/** In each pattern, `\0` marks the point of failure, which the example shows as `‸`. The first pattern that fits counts. */
const HINTS: readonly (readonly [mistake: RegExp, advice: string, kind?: Details['kind']])[] = [
  // $‸$.Execution
  [
    /^\$\0\$/,
    '$$ belongs to AWS Step Functions, and is another document: its context. Write $ and query that document',
  ],
  // $.a‸ ? (@ > 1) and ‸strict $.a
  [/^\0(?:strict|lax) |\0\s*\?\s*\(/, "Write $.a[?@ > 1] for SQL's $.a ? (@ > 1), with no strict or lax"],
  // ‸/a/0 and ‸#/a/0
  [/^\0#?\//, 'Write $ first, as in $.a[0]. For a JSON Pointer, use JsonPath.fromPointer()'],
  // ‸a[0]
  [/^\0/, 'Write $ first, as in $.a[0]'],
  // $[?@.a ‸and @.b], $[?@.a ‸& @.b] and $[?‸not @.a]
  [/[@?=<>].*\0(?:[&|]\s*(?:[@$(!]|\w+\()|(?:and|or|not) )/i, 'Write && for and, || for or, and ! for not'],
  // $[?‸state == 'open']
  [/[?(!&|]\s*\0(?!\w+\()[\p{L}_.]/u, 'Write @ before a member, as in @.state == "open"'],
  // $[?@.a == ‸open]
  [/[=<>]\s*\0(?!undefined|\w+\()[\p{L}_]/u, 'Write a string in quotes, as in @.a == "open", and @ before a member'],
  // $[?@.a ‸empty true] and $[?@.a ‸size 1]
  [/ \0(?:empty|size) /, 'Write length(@.a) == 0, or another length'],
  // $[?@.a ‸=~ /b/]
  [/\0=~/, 'Write search(@.a, "pattern") or match(@.a, "pattern")'],
  // $[?@.a ‸=== 1] and $[?@.a ‸= 1]
  [/\0(?:[!=]==|=[^=])/, 'Write == or != to compare'],
  // $[‸(@.length-1)]
  [/\[\s*\0\(/, 'Write [-1] for [(@.length-1)], and [?…] for a filter'],
  // $.a.length‸()
  [/\.(?:length|size)\0\(/, 'Write length(@.a) in a filter, or take the length of the result', 'needs-count'],
  // $.a.keys‸()
  [/\.keys\0\(/, FOR_KEYS, 'needs-keys'],
  // $.*‸secret and $.secret‸*
  [/\.\*\0[\p{L}\w-]|\.[\p{L}\w]+\0\*/u, `A name has no wildcards. ${FOR_KEYS}`, 'needs-keys'],
  // $.a[*].sum‸(), with no bracket left to close, so outside a filter
  [/\.\w+\0\((?:[^[\]]|\[[^\]]*\])*$/, 'A path has no methods. Call getFirst(), or work on the result', 'needs-result'],
  // $[?@.a ‸in [1, 2]] and $[?@.a.includes‸(1)]
  [/\0n?in\b|\.\w+\0\(/, 'Write @.a == 1 || @.a == 2, @.list[?@ == 1] or search(@.a, "pattern")'],
  // $.*‸~, $.a‸^ and $[?@‸property == 'a']
  [/\0[~^]|@\0[pr]/, 'Write nodes() for keys and parents, or use the legacy dialect', 'needs-legacy'],
  // $[?‸@.a[*] == 1]
  [/\0[@$][^ =<>]*\[\s*[?*]/, 'Write a query such as @.list[?@.a == 1] alone to test for a match, or use count()'],
  // $[?match(@, '‸\d')]
  [/\0\\[dws]/i, 'Write [0-9] for \\d, [A-Za-z0-9_] for \\w and [ \\t\\n\\r] for \\s'],
  // $['C:‸\users']
  [/\0\\/, 'Write \\\\ for a backslash'],
];

/** A name that the dot notation cannot hold, as in `.content‸-type`, or one without its quotes, as in `[‸name]`. */
const BARE_NAME = /(?:\.|\[(?=\0[a-z_]))([\p{L}\w]*\0[\p{L}\w\-@$:/#]+)/iu;

/** A quoted name or brackets after a dot, as in `.‸'a b'` and `.‸[0]`. */
const AFTER_DOT = /\.\0(?:('[^']*'|"[^"]*")|\[([^\]]*)\])/;

/** A comparison of what follows a wildcard, as in `‸@.parts[*].kind == 'lid'`. */
const AFTER_WILDCARD = /\0([@$][^ *]*?)(?:\[\*\]|\.\*)([^ *]*? *[=!<>]=? *(?:'[^'\\]*'|"[^"\\]*"|[-\w.]+(?=[ )\]]|$)))/;

export function hintFor(query: string, offset: number): Details | undefined {
  const near = `${query.slice(Math.max(0, offset - CONTEXT_LENGTH), offset)}\0${query.slice(offset, offset + CONTEXT_LENGTH)}`;
  const name = BARE_NAME.exec(near)?.[1]?.replace('\0', '');
  if (name) return { advice: /^\d+$/.test(name) ? `Write [${name}] or ["${name}"]` : `Write ["${name}"]` };
  const [found, quoted, bracketed] = AFTER_DOT.exec(near) ?? [];
  if (found) return { advice: `Write [${excerpt(quoted ?? bracketed ?? '')}], with no single dot before the bracket` };
  const [, list, test] = AFTER_WILDCARD.exec(near) ?? [];
  if (list) return { advice: `Write ${excerpt(`${list}[?@${test}]`)} to ask if some element passes` };
  const [, advice, kind] = HINTS.find(([mistake]) => mistake.test(near)) ?? [];
  return { advice, kind };
}
