import fc from 'fast-check';

const ATOMS = [
  '@.a',
  '@.b',
  "@['c']",
  '@[0]',
  '@.length',
  '@.a.b',
  '@ ',
  '@property',
  '@parentProperty',
  '@root.a',
  '@parent',
  '@path',
  '0',
  '1',
  '2',
  '1.5',
  "'a'",
  '"1"',
  "''",
  'true',
  'null',
  'undefined',
];
const OPERATORS = ['&&', '||', '==', '!=', '===', '!==', '<', '<=', '>', '>=', '+', '-', '*', '/', '%', '&', '|'];
const METHODS = [
  ".includes('a')",
  '.includes(1)',
  ".startsWith('a')",
  ".endsWith('b')",
  ".indexOf('b')",
  '.toUpperCase()',
  '.slice(1)',
  '.length',
  '.toString()',
  ".join('-')",
  ".split('')",
];

/** Filters in the JavaScript that both we and jsonpath-plus can read. */
export const scripts = fc.letrec((tie) => ({
  script: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc.tuple(fc.constantFrom('@.a', '@.b', '@[0]', '@ '), fc.constantFrom(...METHODS)).map((parts) => parts.join('')),
    fc.tuple(tie('script'), fc.constantFrom(...OPERATORS), tie('script')).map((parts) => parts.join(' ')),
    fc
      .tuple(fc.constantFrom('!', '- ', 'typeof ', ''), tie('script'))
      .map(([operator, inner]) => `${operator}(${inner})`),
    fc.tuple(tie('script'), tie('script'), tie('script')).map(([test, yes, no]) => `${test} ? ${yes} : ${no}`),
  ),
})).script;

const step = fc.constantFrom(
  '.a',
  '.b',
  "['c']",
  '[a]',
  '["é-😀"]',
  '.é-😀',
  '.*',
  '[*]',
  '[1]',
  '.1',
  '[a,b]',
  '[1,2]',
  '[1:]',
  '[-2:]',
  '[:2]',
  '[::2]',
  '.1:',
  '.:2',
  '..a',
  '..*',
  '..[1]',
  '.[a]',
);
const ending = fc.constantFrom(
  '',
  '',
  '',
  '.length',
  '.*~',
  '.a~',
  '.*^',
  '.a^.b',
  '[0:1]^',
  '[a,1]^',
  '[:1]^.length',
  '.*@string()',
  '..*@number()',
  '@object()',
  '.*@scalar()',
  '@array()',
);

export const legacyPaths = fc
  .tuple(fc.array(step, { maxLength: 2 }), ending)
  .map(([steps, end]) => `$${steps.join('')}${end}`);
