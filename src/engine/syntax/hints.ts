/** What people bring from other syntaxes, with \0 at the point of failure, and what to write in its place. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/\0=~/, 'search(@.a, "pattern") or match(@.a, "pattern")'],
  [/\0(?:[!=]==|=[^=])/, '== or != to compare'],
  [/\[\s*\0\(/, '[-1] for [(@.length-1)], and [?…] for a filter'],
  [/\.length\0\(/, 'length(@.a)'],
  [/\0n?in\b|\.\w+\0\(/, '@.a == 1 || @.a == 2, @.list[?@ == 1] or search(@.a, "pattern")'],
  [/\0[~^]|@\0[pr]/, 'nodes() for keys and parents, or use the legacy dialect'],
  [/\0[@$][^ =<>]*\[\s*[?*]/, 'the query alone to test for a match, or use count()'],
  [/\0\\[dws]/i, '[0-9] for \\d, [A-Za-z0-9_] for \\w and [ \\t\\n\\r] for \\s'],
  [/\0\\/, '\\\\ for a backslash'],
];

/** The standard spelling of a common mistake at this offset, if it looks like one. */
export function hintFor(query: string, offset: number): string | undefined {
  if (!offset) return '$ first, as in $.a[0]';
  const near = `${query.slice(Math.max(0, offset - 60), offset)}\0${query.slice(offset, offset + 60)}`;
  const name = /(?:\.|\[(?=\0[a-z_]))([\p{L}\w]*\0[\p{L}\w\-@$:/#]+)/iu.exec(near)?.[1]?.replace('\0', '');
  if (name) return `${/^\d+$/.test(name) ? `[${name}] or ` : ''}["${name}"]`;
  return HINTS.find(([mistake]) => mistake.test(near))?.[1];
}
