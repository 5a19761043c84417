// Translates a JavaScript `RegExp` to I-Regexp (RFC 9485), which has no anchors, flags or shorthand classes.
import { unexpectedArgument } from '../../engine/errors/errors.js';
import { ANY_TEXT } from '../../engine/regexp/plain.js';
import { CATEGORY, characterClass } from './character-class.js';
import { plainPattern } from './plain-text.js';

/** The kinds of token in a `RegExp`. The first one that fits counts. */
const TOKENS = {
  /** Lookaround, inline flags, word boundaries, back-references and control escapes. */
  unsupported: /\(\?(?:<[=!]|[^:<])|\\[\dbBck]/y,
  groupStart: /\((?:\?:|\?<.*?>)?/y,
  groupEnd: /\)/y,
  bar: /\|/y,
  anchor: /[$^]/y,
  repeat: /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y,
  /** A dot, a class or an escape. */
  set: /\.|\[(?:\\.|[^\\\]])*\]|\\(?:[pPu]\{.*?\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/suy,
  character: /./suy,
};

type Token = { readonly kind: keyof typeof TOKENS; readonly text: string };

/** One alternative at the top level of the pattern. */
interface Branch {
  pattern: string;
  startsAnchored: boolean;
  endsAnchored: boolean;
}

function* tokensOf(source: string): Generator<Token> {
  for (let offset = 0; offset < source.length; ) {
    for (const [kind, expression] of Object.entries(TOKENS)) {
      expression.lastIndex = offset;
      const [text] = expression.exec(source) ?? [];
      if (!text) continue;
      yield { kind: kind as Token['kind'], text };
      offset += text.length;
      break;
    }
  }
}

const untranslatable = (source: string) =>
  unexpectedArgument(
    'a RegExp that I-Regexp can express (no lookaround, \\b, \\1, inner anchor or emoji without u)',
    source,
  );

function hasUsableFlags({ source, flags }: RegExp): boolean {
  const hasEscapedSurrogate = /\\ud[89a-f]/i.test(source);
  const needsFlagU = /[\ud800-\udfff]|\\[pu]\{/i.test(source);
  return !/[vy]/.test(flags) && !hasEscapedSurrogate && (flags.includes('u') || !needsFlagU);
}

/** The function, and its I-Regexp, for a `RegExp` that must fit the whole text or any part of it. */
export function translateRegExp(name: 'match' | 'search', regexp: RegExp): [name: string, pattern: string] {
  if (!hasUsableFlags(regexp)) throw untranslatable(regexp.source);
  const branches = branchesOf(regexp);
  const isAnchored = branches.some(({ startsAnchored, endsAnchored }) => startsAnchored || endsAnchored);
  if (name === 'match' || !isAnchored) return [name, branches.map(({ pattern }) => pattern).join('|')];
  // A search with an anchor is a match of the whole text, with any text on each side that has no anchor.
  const padded = branches.map(
    ({ pattern, startsAnchored, endsAnchored }) =>
      (startsAnchored ? '' : ANY_TEXT) + pattern + (endsAnchored ? '' : ANY_TEXT),
  );
  return ['match', padded.join('|')];
}

function branchesOf({ source, flags }: RegExp): Branch[] {
  const newBranch = (): Branch => ({ pattern: '', startsAnchored: false, endsAnchored: false });
  const atomFlags = flags.replace(/[^isu]/g, '');
  let branch = newBranch();
  const branches = [branch];
  let depth = 0;
  for (const token of tokensOf(source)) {
    const { kind, text } = token;
    if (kind === 'bar' && !depth) {
      branch = newBranch();
      branches.push(branch);
    } else if (kind === 'unsupported' || branch.endsAnchored) {
      throw untranslatable(source);
    } else if (kind === 'anchor') {
      if (depth || flags.includes('m') || (text === '^' && branch.pattern)) throw untranslatable(source);
      if (text === '^') branch.startsAnchored = true;
      else branch.endsAnchored = true;
    } else {
      if (kind === 'groupStart') depth++;
      if (kind === 'groupEnd') depth--;
      branch.pattern += translateToken(token, atomFlags);
    }
  }
  return branches;
}

function translateToken({ kind, text }: Token, flags: string): string {
  if (kind === 'groupStart') return '(';
  // Whether a repeat is lazy changes where a match ends, but not whether there is one.
  if (kind === 'repeat') return text.length > 1 ? text.replace(/\?$/, '') : text;
  if (kind === 'character') return plainPattern(text, flags);
  if (kind === 'set' && (flags.includes('i') || !CATEGORY.test(text))) return characterClass(text, flags);
  return text;
}
