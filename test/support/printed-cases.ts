// Documents with queries that are made to fit them, so that most select something.
import fc from 'fast-check';
import { getAll, JsonPathError } from 'typed-jsonpath';
import { iRegexps } from './patterns.js';
import { createRandom } from './random.js';

const PLAIN_NAMES = ['a', 'b', 'c', 'key', 'value', 'last'];
export const ODD_NAMES = [
  ...'0*.$@\\"\' \n\t]}=é😀\u2028\u0001',
  '',
  'a.b',
  'a b',
  '[0]',
  '\\u0061',
  'a\\',
  '" || "',
  '#-1',
  '..',
  '{x}',
];
export const STRINGS = [
  '',
  'a',
  'ab',
  'aa',
  'B',
  'b\n',
  '1',
  'true',
  '😀',
  '\uffff',
  'é',
  '.',
  ']',
  '-',
  'a"b',
  'a\\',
  "')]}",
];
const SCALARS = [0, 1, 2, -1, 1.5, 0.1, 1e-7, 2 ** 53 - 1, true, false, null, ...STRINGS];
const OPERATORS = ['==', '==', '!=', '<', '<=', '>', '>='];
const FAR = [2 ** 31, 2 ** 32, 2 ** 53 - 1];

export const RUNS = fc.readConfigureGlobal().numRuns;

const isContainer = (value) => typeof value === 'object' && value !== null;

/** `kinds` lists the kinds of selector to draw from. A kind that is listed twice is twice as likely. */
export function createCases(kinds) {
  const { below, pick, chance } = createRandom();
  const patterns = fc.sample(iRegexps, 500);
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const name = () => pick(chance(75) ? PLAIN_NAMES : ODD_NAMES);
  const integer = () => (chance(4) ? pick(FAR) * pick([1, -1]) : below(6) - 3 + below(2));

  function value(depth) {
    if (!depth || (depth < 4 && chance(25))) return chance(10) ? pick([[], {}]) : pick(SCALARS);
    return chance(50) ? some(4, () => value(depth - 1)) : Object.fromEntries(some(4, () => [name(), value(depth - 1)]));
  }

  const childrenOf = (values) => values.filter(isContainer).flatMap(Object.values);

  function keyIn(values) {
    const container = pick([...values.filter(isContainer), ...(chance(15) ? [undefined] : [])]);
    const keys = Object.keys(container ?? {});
    if (!keys.length) return chance(50) ? name() : integer();
    return Array.isArray(container) ? below(keys.length) - (chance(30) ? keys.length : 0) : pick(keys);
  }

  /** A singular query, with the values that it may give. */
  function operand(items, root) {
    let [text, values] = chance(12) ? ['$', [root]] : ['@', items];
    for (let count = below(3); count && values.some(isContainer); count--) {
      const segment = `[${JSON.stringify(keyIn(values))}]`;
      [text, values] = [text + segment, getAll(values, `$[*]${segment}`)];
    }
    return { text, values };
  }

  function condition(items, root, depth) {
    const inner = () => condition(items, root, depth - 1);
    if (depth && chance(35))
      return pick([() => `!(${inner()})`, () => `(${inner()} || ${inner()})`, () => `${inner()} && ${inner()}`])();
    const { text, values } = operand(items, root);
    const literal = () =>
      JSON.stringify(
        pick(
          chance(70) && values.some((one) => !isContainer(one)) ? values.filter((one) => !isContainer(one)) : SCALARS,
        ),
      );
    const side = chance(8) ? `value(${text})` : text;
    return pick([
      () => text,
      () => `${side} ${pick(OPERATORS)} ${literal()}`,
      () => `${side} ${pick(OPERATORS)} ${literal()}`,
      () => `${literal()} ${pick(OPERATORS)} ${chance(80) ? side : literal()}`,
      () => `${side} ${pick(OPERATORS)} ${operand(items, root).text}`,
      () => `${pick(['match', 'search'])}(${side}, ${chance(80) ? JSON.stringify(pick(patterns)) : literal()})`,
      () => (depth ? text + segment(values, root, depth - 1) : text),
    ])();
  }

  function segment(inputs, root, depth) {
    const isScan = kinds.includes('scan') && chance(15);
    const values = isScan ? [...inputs, ...getAll(inputs, '$[*]..*')] : inputs;
    const bound = () => (chance(35) ? '' : integer());
    const selectors = {
      key: () => JSON.stringify(keyIn(values)),
      slice: () => `${bound()}:${bound()}:${pick(['', '', '', 1, -1, -1, 0, 2])}`,
      wildcard: () => '*',
      filter: () => `?${condition(childrenOf(values), root, depth)}`,
      list: () => some(3, () => selectors[pick(['key', 'key', 'key', 'slice'])]()).join(','),
    };
    return `${isScan ? '..' : ''}[${selectors[pick(kinds.filter((kind) => kind !== 'scan'))]()}]`;
  }

  /** `prefixes` has the query before each segment, and the whole. */
  return () => {
    const document = chance(2) ? pick(SCALARS) : value(4);
    const prefixes = ['$'];
    for (let count = 1 + below(4); count; count--) {
      const values = getAll(document, prefixes.at(-1));
      if (!values.some(isContainer) && prefixes.length > 1 && chance(85)) break;
      // One more try makes an empty result rarer, without ruling it out.
      const tries = [0, 1].map(() => prefixes.at(-1) + segment(values, document, 2));
      prefixes.push(tries.find((query) => getAll(document, query).length) ?? tries[0]);
    }
    return { document, query: prefixes.at(-1), prefixes };
  };
}

/** What a printer gives, or `undefined` if it refuses. */
export function printedOrNot(print, query) {
  try {
    return print(query);
  } catch (error) {
    if (!(error instanceof JsonPathError)) throw error;
  }
}
