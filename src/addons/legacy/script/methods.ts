// The closed list of methods. None is looked up on the data.

import type { Run } from '../../../engine/budget/run.js';
import { describe } from '../../../engine/errors/excerpt.js';
import { indexIn } from './operators.js';
import { Pattern } from './pattern.js';
import { Fault, join, MATCHED, primitiveOf, textOf } from './values.js';

type Method<Subject> = (subject: Subject, args: readonly unknown[], run: Run) => unknown;

const NATIVE_ON_STRINGS = [
  'includes',
  'startsWith',
  'endsWith',
  'indexOf',
  'toLowerCase',
  'toUpperCase',
  'trim',
  'trimStart',
  'trimEnd',
  'slice',
  'substring',
  'substr',
  'charAt',
  'at',
  'split',
] as const;

const isPattern = (value: unknown) => value instanceof Pattern || value instanceof RegExp;

const nativeOnString =
  (name: (typeof NATIVE_ON_STRINGS)[number]): Method<string> =>
  (text, args, run) => {
    if (args.some(isPattern)) throw new Fault(`${name}() takes no regular expression`);
    const primitives = args.map((argument) => primitiveOf(argument, run));
    // A search may compare much of its argument at each position, and a split makes many strings.
    run.spendOnText(text.length);
    run.spend(text.length * (name === 'split' ? 4 : 0) + Math.floor((text.length * `${primitives[0]}`.length) / 1024));
    return Reflect.apply(String.prototype[name], text, primitives);
  };

const numberOf = (value: unknown, run: Run) => (value === undefined ? value : Number(primitiveOf(value, run)));

const ON_STRINGS = new Map<string, Method<string>>([
  ...NATIVE_ON_STRINGS.map((name) => [name, nativeOnString(name)] as const),
  ['match', (text, [pattern = ''], run) => (Pattern.from(pattern, run).test(text, run) ? MATCHED : null)],
]);

const ON_ARRAYS = new Map<string, Method<readonly unknown[]>>([
  ['includes', (array, [wanted, from], run) => indexIn(array, wanted, run, numberOf(from, run)) >= 0],
  ['indexOf', (array, [wanted, from], run) => indexIn(array, wanted, run, numberOf(from, run))],
  ['join', (array, [separator = ','], run) => join(array, textOf(separator, run), run)],
  ['at', (array, [index], run) => array.at(numberOf(index, run) ?? 0)],
  [
    'slice',
    (array, [start, end], run) => {
      run.spend(array.length);
      return Array.prototype.slice.call(array, numberOf(start, run), numberOf(end, run));
    },
  ],
]);

const ON_PATTERNS = new Map<string, Method<unknown>>([
  ['test', (pattern, [text], run) => Pattern.from(pattern, run).test(textOf(text, run), run)],
]);

const ON_ANYTHING = new Map<string, Method<NonNullable<unknown>>>([
  ['hasOwnProperty', (value, [name], run) => Object.hasOwn(value, textOf(name, run))],
  [
    'toString',
    (value, [radix], run) => (typeof value === 'number' ? value.toString(numberOf(radix, run)) : textOf(value, run)),
  ],
]);

export const METHOD_NAMES: readonly string[] = [
  ...new Set([ON_STRINGS, ON_ARRAYS, ON_PATTERNS, ON_ANYTHING].flatMap((methods) => [...methods.keys()])),
];

export function callMethod(subject: unknown, name: string, args: readonly unknown[], run: Run): unknown {
  const ofItsType =
    typeof subject === 'string'
      ? ON_STRINGS
      : Array.isArray(subject)
        ? ON_ARRAYS
        : isPattern(subject)
          ? ON_PATTERNS
          : undefined;
  const isNothing = subject === null || subject === undefined;
  const method = isNothing ? undefined : (ofItsType?.get(name) ?? ON_ANYTHING.get(name));
  if (!method)
    throw new Fault(
      `${isNothing || typeof subject === 'object' ? describe(subject) : `a ${typeof subject}`} has no method ${name}()`,
    );
  return method(subject as never, args, run);
}
