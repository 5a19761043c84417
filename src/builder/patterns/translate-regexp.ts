import { unexpectedArgument } from '../engine/errors/errors.js';
import { ANY_TEXT, characterSet, plainPattern } from './pattern-text.js';

// Its groups: the anchors around a `|`; what stays as it is, less a lazy `?` or a group's name; what has no
// translation; a class or an escape. Anything else is a plain character.
const TOKEN =
  /(\$?)\|(\^?)|([*+?)]|\{\d+(?:,\d*)?\}|\((?!\?[^:<]|\?<[=!]))(?:(?<=\()\?(?::|<.*?>)|(?<![()])\?)?|([$^(]|\\[\dbBck])|(\.|\[(?:\\.|[^\\\]])*\]|\\(?:[pPu]\{.*?\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.))|./gsu;

/** The function, and its I-Regexp, for a `RegExp` that must fit the whole text or any part of it. */
export function translateRegExp(name: string, { source, flags }: RegExp): [name: string, pattern: string] {
  const refuse = (): never => {
    throw unexpectedArgument(
      'a RegExp that I-Regexp can express (no lookaround, \\b, \\1, inner anchor or emoji without u)',
      source,
    );
  };
  // Half a character, or what only the flag u gives a meaning.
  if (
    /[vy]/.test(flags) ||
    (flags.includes('u') ? /\\ud[89a-f]/i : /\\ud[89a-f]|[\ud800-\udfff]|\\[pu]\{/i).test(source)
  )
    refuse();
  const isAnchored = /\$|(?<!\[)\^/.test(source);
  const padding = name === 'search' && isAnchored ? ANY_TEXT : '';
  const atomFlags = flags.replace(/[^isu]/g, '');
  let depth = 0;
  // With a bar at each end, every anchor that can be translated stands next to one.
  const pattern = `|${source}|`.replace(TOKEN, (token, end, start, kept, unknown, set) => {
    if (unknown || ((end || start) && (depth || flags.includes('m')))) refuse();
    depth += kept === '(' ? 1 : kept === ')' ? -1 : 0;
    if (end !== undefined) return depth ? token : `${end ? '' : padding}|${start ? '' : padding}`;
    if (!set) return kept ?? plainPattern(token, atomFlags);
    return /^\\[pP]\{(?!Cs)[CLMNPSZ][a-z]?\}/.test(set) && !flags.includes('i') ? set : characterSet(set, atomFlags);
  });
  return [isAnchored ? 'match' : name, pattern.slice(pattern.indexOf('|') + 1, pattern.lastIndexOf('|'))];
}
