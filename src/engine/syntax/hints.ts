const OR_LEGACY = ', or use the legacy dialect';

/** What people bring from other syntaxes, with \0 at the point of failure, and what to write in its place. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/\0=~/, 'Write search(@.a, "pattern") or match(@.a, "pattern"), with [Aa] for either case'],
  [/\0(?:[!=]==|=[^=])/, 'Write == or != to compare'],
  [/\[\s*\0\(/, 'Write [-1] for [(@.length-1)], and [?…] for a filter'],
  [/\0n?in\b/, 'Write @.a == 1 || @.a == 2, or @.list[?@ == 1] to look in an array'],
  [/\.(?:length|size)\0\(/, 'Write length(@.a)'],
  [/\.\w+\0\(/, `Write @.list[?@ == "a"] to look in an array and search(@.a, "a") in a string${OR_LEGACY}`],
  [/\0[~^]|@\0(?:pr|pa)/, `nodes() gives each match's key, parent and path${OR_LEGACY}`],
  [/@\0root/, 'Write $ for the root'],
  [/\0[@$][^ =<>]*\[\s*[?*]/, 'Write @.a[?…] alone to test for a match, or compare count(…) or value(…) of it'],
  [/\0\\[dwsb]/i, 'A pattern has no \\d, \\w, \\s or \\b: write [0-9], [A-Za-z0-9_] or [ \\t\\n\\r]'],
  [/\0\\/, 'Write \\\\ for a backslash'],
];

/** The standard spelling of a common mistake at this offset, if it looks like one. */
export function hintFor(query: string, offset: number): string | undefined {
  if (!offset) return 'Write $ first, as in $.a[0]';
  const near = `${query.slice(Math.max(0, offset - 60), offset)}\0${query.slice(offset, offset + 60)}`;
  const name = /(?:\.|\[(?=\0[a-z_]))([\p{L}\w]*\0[\p{L}\w\-@$:/#]+)/iu.exec(near)?.[1]?.replace('\0', '');
  if (name) return `Write ${/^\d+$/.test(name) ? `[${name}] or ` : ''}["${name}"]`;
  return HINTS.find(([mistake]) => mistake.test(near))?.[1];
}
