// With `jsonc`, a text may be empty or hold only comments. An edit that builds a root is made in an empty one.
import type { Edit } from '../../engine/edit/model.js';
import { createTextScanner } from '../../engine/json/document.js';

/** Whether a text has nothing but blanks and comments. It throws if a comment is not closed. */
export function hasNoValue(text: string): boolean {
  if (!/^\s*(?:\/|$)/.test(text)) return false;
  const scanner = createTextScanner(undefined, false, true);
  scanner.write(text);
  if (scanner.valueLine) return false;
  scanner.end();
  return true;
}

/** The empty root that the edit can be made in, if it would build a root. */
export function rootFor({ request, plan, lastKeys, leadLength }: Edit): '{}' | '[]' | undefined {
  const replacesRoot = request.kind === 'set' && !plan.query.segments.length;
  if (leadLength || !(request.createParents || replacesRoot)) return undefined;
  return replacesRoot || typeof lastKeys[0] === 'string' ? '{}' : '[]';
}

/** What to add to a text so that the root has a line of its own. */
export function lineWithRoot(root: string, text: string): string {
  const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
  const endsLine = /^\ufeff*$/.test(text) || /[\r\n]/.test(text.slice(-1));
  return (endsLine ? '' : lineEnd) + root + lineEnd;
}
