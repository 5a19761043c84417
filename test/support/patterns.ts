import fc from 'fast-check';

/** Well-formed regular expressions over these atoms and assertions. */
export function patternsOf(
  atoms,
  assertions,
  groups = ['('],
  repeats = ['*', '+', '?', '{2}', '{0}', '{0,2}', '{1,}', '{2,3}'],
) {
  return fc.letrec((tie) => ({
    pattern: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
    branch: fc
      .array(fc.oneof({ arbitrary: tie('piece'), weight: 6 }, fc.constantFrom(...assertions)), { maxLength: 3 })
      .map((pieces) => pieces.join('')),
    piece: fc.tuple(tie('atom'), fc.oneof(fc.constant(''), fc.constantFrom(...repeats))).map((parts) => parts.join('')),
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...atoms),
      fc.tuple(fc.constantFrom(...groups), tie('pattern')).map(([open, inner]) => `${open}${inner})`),
    ),
  })).pattern;
}

export const iRegexps = patternsOf(
  [
    'a',
    'a',
    'b',
    '.',
    '😀',
    '\\.',
    '\\n',
    '[ab]',
    '[^a]',
    '[a-c😀]',
    '[-a]',
    '[\\]b-]',
    '\\p{Lu}',
    '\\P{L}',
    '[^\\p{Ll}1]',
  ],
  ['^', '$'],
);

export const textsOf = (characters) =>
  fc.array(fc.string({ unit: fc.constantFrom(...characters), maxLength: 5 }), { minLength: 12, maxLength: 12 });
