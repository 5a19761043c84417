import { argumentError } from '../engine/errors/errors.js';
import { excerpt } from '../engine/errors/excerpt.js';
import { ANY, characterSet, plainPattern } from './pattern-text.js';

/** In order: a repeat; the start of a group; what has no translation; one character or a set of them. */
const TOKEN =
  /([*+?]|\{\d+(?:,\d*)?\})\??|(\((?:\?(?::|<[^=!].*?>)|(?!\?)))|(\(\?|\\(?:[1-9bBk]|0\d|c(?![a-zA-Z])))|\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{.*?\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c?.)|./gsu;

const SURROGATE = /[^\0-\uffff]|\\ud[89a-f]/iu;

/** The function, and its I-Regexp, for a `RegExp` that must fit the whole text or any part of it. */
export function translateRegExp(regExp: RegExp, isWhole: boolean): ['match' | 'search', string] {
  const { source, flags, unicode, multiline, sticky } = regExp;
  const refuse = (what: string): never => {
    throw argumentError(`${excerpt(`${regExp}`)} has ${what}, which I-Regexp cannot express`);
  };
  if (flags.includes('v')) refuse('the flag v');
  const tokens = [...source.matchAll(TOKEN)];
  /** Each alternative, between what may come before and after it. */
  const branches: [before: string, body: string, after: string][] = [];
  const open = isWhole ? '' : `${ANY}*`;
  const startBranch = () => branches.unshift([sticky ? '' : open, '', open]);
  let depth = 0;
  startBranch();
  for (const [position, [token, repeat, group, unknown]] of tokens.entries()) {
    const branch = branches[0] as (typeof branches)[0];
    const next = tokens[position + 1];
    depth += group ? 1 : token === ')' ? -1 : 0;
    if (unknown) refuse(unknown === '(?' ? 'lookaround or a modifier' : unknown);
    else if (token === '|' && !depth) startBranch();
    else if (token === '^' || token === '$') {
      const isAtEdge = token === '^' ? !branch[1] : !next || next[0] === '|';
      if (depth || multiline || !isAtEdge) refuse(`${token} in a group, in the middle or with the flag m`);
      branch[token === '^' ? 0 : 2] = '';
    } else if (repeat || group || token === ')' || token === '|') branch[1] += repeat ?? token[0];
    else if (!unicode && (/^\\[pPu]\{/.test(token) || (SURROGATE.test(token) && (token.length > 2 || next?.[1]))))
      refuse(`${excerpt(token)} without the flag u`);
    else branch[1] += atomOf(token, flags.replace(/[^isu]/g, ''));
  }
  const isSearch = !isWhole && branches.every(([before, , after]) => before && after);
  return [
    isSearch ? 'search' : 'match',
    branches
      .reverse()
      .map((parts) => (isSearch ? parts[1] : parts.join('')))
      .join('|'),
  ];
}

function atomOf(token: string, flags: string): string {
  if (flags.includes('i') && (flags.includes('u') || !SURROGATE.test(token))) return characterSet(token, flags);
  if (/^\\[pP]\{(?!LC|Cs)[CLMNPSZ].?\}/.test(token)) return token;
  return /^[.[\\]/.test(token) ? characterSet(token, flags) : plainPattern(token);
}
