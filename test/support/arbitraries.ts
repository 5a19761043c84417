import fc from 'fast-check';
import { printQuery } from '../../src/engine/syntax/printer.js';

// Few names and values, so that generated queries meet generated documents.
const NAMES = ['a', 'b', 'c', '0', "it's", 'é-😀'];
const name = fc.constantFrom(...NAMES);
const scalar = fc.constantFrom(0, 1, 2, -1.5, 'a', 'ab', '', true, false, null);

/** Any well-formed string, rich in what has to be escaped. */
export const trickyString = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'"\'\\[]()$@.*?,/~ \0\n\u007f\u2028😀u0') }),
  fc.constantFrom('__proto__', 'constructor', 'length', '*', ''),
);

export const documents = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, tie('container'), tie('container')),
  container: fc.oneof(
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(name, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  ),
})).container;

const node = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const call = (callee, ...args) => node('call', { name: fc.constant(callee), args: fc.tuple(...args) });
const integer = fc.integer({ min: -3, max: 3 });
const bound = fc.option(integer, { nil: undefined, freq: 2 });

/** Well-typed syntax trees. */
export function queryTrees(names = name, literals = scalar) {
  const depthIdentifier = fc.createDepthIdentifier();
  const shallow = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier }, ...choices);
  const key = fc.oneof(node('name', { name: names }), node('name', { name: names }), node('index', { index: integer }));
  const root = fc.constantFrom('@', '@', '@', '$');
  const singular = node('query', {
    root,
    segments: fc.array(node('child', { selectors: fc.tuple(key) }), { maxLength: 2 }),
  });
  const junction = (kind, operand) =>
    fc.array(operand, { minLength: 2, maxLength: 3 }).map((operands) => ({
      kind,
      operands: operands.flatMap((inner) => (inner.kind === kind ? inner.operands : inner)),
    }));
  const pattern = node('literal', { value: fc.constantFrom('a', 'a.*', '[^a]?') });
  return fc.letrec((tie) => ({
    query: node('query', {
      root: fc.constant('$'),
      segments: fc.array(tie('segment'), { minLength: 1, maxLength: 3 }),
    }),
    segment: fc.record(
      {
        kind: fc.constantFrom('child', 'child', 'descendant'),
        selectors: fc.oneof(fc.tuple(tie('selector')), fc.array(tie('selector'), { minLength: 1, maxLength: 3 })),
      },
      { noNullPrototype: true },
    ),
    selector: shallow(
      key,
      node('wildcard'),
      node('slice', { start: bound, end: bound, step: bound }),
      node('filter', { condition: tie('condition') }),
    ),
    inner: shallow(singular, node('query', { root, segments: fc.array(tie('segment'), { maxLength: 2 }) })),
    value: shallow(
      singular,
      node('literal', { value: literals }),
      call('length', singular),
      call('count', tie('inner')),
      call('value', tie('inner')),
    ),
    condition: shallow(
      node('comparison', {
        operator: fc.constantFrom('==', '!=', '<', '<=', '>', '>='),
        left: tie('value'),
        right: tie('value'),
      }),
      node('comparison', {
        operator: fc.constantFrom('==', '!=', '<', '>='),
        left: singular,
        right: node('literal', { value: literals }),
      }),
      tie('inner'),
      node('not', { operand: tie('condition') }),
      junction('and', tie('condition')),
      junction('or', tie('condition')),
      fc.oneof(call('match', singular, pattern), call('search', singular, pattern)),
    ),
  })).query;
}

export const queries = queryTrees().map(printQuery);

/** A few random changes to one of the samples: what a parser's fuzz test eats. */
export function mutationsOf(samples, fragments) {
  const change = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.oneof(fc.constantFrom('', '\0', '\ud800', '\\', '😀', ...fragments), fc.string({ maxLength: 2 })),
  );
  return fc.tuple(samples, fc.array(change, { minLength: 1, maxLength: 3 })).map(([sample, changes]) =>
    changes.reduce((text, [place, length, inserted]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + inserted + text.slice(at + length);
    }, sample),
  );
}
