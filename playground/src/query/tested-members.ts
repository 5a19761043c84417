// Reads the members that a filter tests from its text, since the legacy dialect's filters have no syntax tree.

/** A string, a pattern in a call, `@` with the names after it and perhaps a call, or a bracket. */
const TOKEN =
  /(["'])(?:\\.|(?!\1)[^\\])*\1|(?<=\()\/(?:\\.|[^\\/])+\/|(!\s*)?@((?:\??\.[\p{L}_$][\p{L}\w$]*|\['[^'\\]*'\]|\["[^"\\]*"\])+)(\()?|[[\]]/gsu;
const NAME = /\.([^.[?]+)|\['([^']*)'\]|\["([^"]*)"\]/g;
/** What follows a member in a test that holds where it is missing. */
const HOLDS_IF_MISSING = /^\s*(?:!==?(?!=|\s*undefined)|===?\s*undefined)/;

/** For `[?@.a.b == 1]` it gives `['a']` and `['a', 'b']`. It leaves out nested filters, and tests that a member is missing. */
export function testedMembers(segment: string, isLegacy: boolean): string[][] {
  const members: string[][] = [];
  let depth = 0;
  for (const { 0: token, 2: negation, 3: chain, 4: call, index } of segment.matchAll(TOKEN)) {
    depth += Number(token === '[') - Number(token === ']');
    if (!chain || negation || depth !== 1 || HOLDS_IF_MISSING.test(segment.slice(index + token.length))) continue;
    const names = [...chain.matchAll(NAME)].map(([, plain, single, double]) => plain ?? single ?? double ?? '');
    // In the dialect, the last name may be a method or the length.
    if (call || (isLegacy && names.at(-1) === 'length')) names.pop();
    members.push(...names.map((_, position) => names.slice(0, position + 1)));
  }
  return members;
}
