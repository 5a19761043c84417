// A misspelt name in a filter is no error, and under `!=` or `!` it even chooses every row. This finds one.
import { exists, iterate, JsonPathError } from 'typed-jsonpath';
import { shortened } from '../shortened.js';
import { environmentFor, type Question } from './environments.js';
import { listed, membersOf } from './members.js';
import { type NameInQuery, namesIn } from './names-in-query.js';
import { describe } from './no-match.js';
import type { Problem } from './problem.js';

/** Each name takes a query of its own, and the matches must not wait for those. */
const MAX_MILLISECONDS = 1000;

/** The first name that no value at its place has. Without a match, one outside a filter is left to `explainNoMatch`. */
export function findUnknownName(data: unknown, question: Question, hasMatches: boolean): Problem | undefined {
  const env = environmentFor(question.isLegacy);
  const deadline = performance.now() + MAX_MILLISECONDS;
  const holds = (owner: string, name: NameInQuery) => exists(data, withName(owner, name), { env });
  for (const name of namesIn(question.query)) {
    if (performance.now() > deadline) return undefined;
    // After a filter, a name may be right although no match has it.
    const isInList = hasMatches && !name.owner.includes('?');
    if (!(name.isInFilter || isInList) || !namesMember(name, question)) continue;
    try {
      const [first] = holds(name.owner, name) ? [] : iterate(data, name.owner.replace(/\.\.$/, ''), { env });
      if (!first) continue;
      const meant = name.quote ? name.text.slice(1, -1) : name.text;
      const found = `no element has ${shortened(name.way + meant, 80)}`;
      const [message, hint] =
        name.filtered !== undefined && holds(name.filtered, name)
          ? ['a filter tests the members, and not the object itself', adviceForObject(name.filtered, meant)]
          : [found, hintAbout(meant, [...membersOf(data, name.owner, env).keys()], first)];
      const span = { from: name.from, to: name.from + name.text.length };
      return { severity: 'warning', message: `${hasMatches ? 'Check the query' : 'No match'}: ${message}`, hint, span };
    } catch (error) {
      // A part of a script is no query, or a limit was reached. Nothing is known of this name then.
      if (!(error instanceof JsonPathError)) throw error;
    }
  }
  return undefined;
}

const adviceForObject = (filtered: string, meant: string): string =>
  /\[\s*\?.*\]$/s.test(filtered) && !filtered.endsWith('[*]')
    ? 'To ask for two things, join them with && in one filter.'
    : `To test its ${shortened(meant, 80)}, put the filter on what holds the object.`;

const withName = (owner: string, { text, quote }: NameInQuery): string =>
  quote ? `${owner}[${text}]` : `${owner}${owner.endsWith('..') ? '' : '.'}${text}`;

/** In a script of the dialect, a word may also be a method, or hold a subtraction. */
function namesMember({ text, from, quote, isInFilter }: NameInQuery, { query, isLegacy }: Question): boolean {
  if (!isLegacy || !isInFilter || quote) return text !== '';
  return text !== '' && !text.includes('-') && !/^\s*(?:\?\.)?\(/.test(query.slice(from + text.length));
}

function hintAbout(meant: string, names: string[], first: { path: string; value: unknown }): string {
  if (meant === 'length') return 'For a length, call the function, as in length(@.a) > 0.';
  if (names.length) return `The keys there are ${listed(names, meant)}.`;
  return `The first, ${shortened(first.path, 80)}, is ${describe(first.value)}.`;
}
