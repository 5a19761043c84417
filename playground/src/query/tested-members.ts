// Reads the members that a filter tests from its text, since the legacy dialect's filters have no syntax tree.

/** A string, `@` with the names after it and perhaps a call, or a bracket. */
const TOKEN =
  /(["'])(?:\\.|(?!\1)[^\\])*\1|(!\s*)?@((?:\.[\p{L}_$][\p{L}\w$]*|\['[^'\\]*'\]|\["[^"\\]*"\])+)(\()?|[[\]]/gsu;
const NAME = /\.([^.[]+)|\['([^']*)'\]|\["([^"]*)"\]/g;

/** For `[?@.a.b == 1]` it gives `['a']` and `['a', 'b']`. It leaves out nested filters, and tests that a member is missing. */
export function testedMembers(segment: string): string[][] {
  const members: string[][] = [];
  let depth = 0;
  for (const [token, , negation, chain, call] of segment.matchAll(TOKEN)) {
    depth += Number(token === '[') - Number(token === ']');
    if (!chain || negation || depth !== 1) continue;
    const names = [...chain.matchAll(NAME)].map(([, plain, single, double]) => plain ?? single ?? double ?? '');
    // In the dialect, the last name may be a method or the length.
    if (call || names.at(-1) === 'length') names.pop();
    members.push(...names.map((_, position) => names.slice(0, position + 1)));
  }
  return members;
}
