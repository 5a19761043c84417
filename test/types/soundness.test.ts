// Ties the two worlds together: what a query finds at run time must fit the type inferred for it.
import fc from 'fast-check';
import { get, JsonPath } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { printQuery } from '../../src/engine/syntax/printer.js';
import { documents, queryTrees } from '../support/arbitraries.js';
import { COMPILERS, compile, EXACTLY } from '../support/compilers.js';

const literal = (value) => JSON.stringify(value) ?? 'undefined';

/** A declared type for a value, as a person might write it: `style` varies which looser form is used. */
function looseType(value, style) {
  if (Array.isArray(value)) {
    const elements = value.map((element) => looseType(element, style + 1));
    if (!value.length) return 'readonly number[]';
    return style % 3
      ? `readonly (${elements.join(' | ')})[]`
      : `readonly [${elements[0]}, ...(${elements.join(' | ')})[]]`;
  }
  if (value === null || typeof value !== 'object')
    return value === null ? 'null | string' : style % 2 ? typeof value : literal(value);
  const members = Object.entries(value).map(([name, member], i) => [name, looseType(member, style + i)]);
  if (style % 4 === 0 && members.length) return `Record<string, ${members.map(([, type]) => type).join(' | ')}>`;
  return `{ ${members.map(([name, type], i) => `${literal(name)}${(style + i) % 3 ? '' : '?'}: ${type};`).join(' ')} extra?: 1 }`;
}

const EQUALITIES = { '==': 'eq', '!=': 'ne' };

function chainOf(segments) {
  return segments
    .map(({ kind, selectors }) => {
      const [only] = selectors;
      const scan = kind === 'descendant' ? '.deepScan()' : '';
      if (selectors.every((selector) => selector.kind === 'name'))
        return `${scan}.keys(${selectors.map(({ name }) => literal(name))})`;
      if (selectors.every((selector) => selector.kind === 'index'))
        return `${scan}.indices(${selectors.map(({ index }) => index)})`;
      if (selectors.length > 1)
        return `.concat(${literal(printQuery({ root: '$', segments: [{ kind, selectors }] }))})`;
      if (only.kind === 'slice') return `${scan}.slice(${[only.start, only.end, only.step].map(literal)})`;
      if (only.kind === 'wildcard') return `${scan}.all()`;
      const callback = conditionOf(only.condition);
      const text = printQuery({ root: '', segments: [{ kind: 'child', selectors }] }).slice(2, -1);
      return `${scan}.filter(${callback.includes('¿') ? literal(text) : `(item, root) => ${callback}`})`;
    })
    .join('');
}

/** Marks with ¿ what a callback cannot say in the same way. */
function conditionOf(node) {
  const operand = (side) =>
    side.kind === 'query' ? (side.root === '@' ? 'item' : 'root') + chainOf(side.segments) : '¿';
  if (node.kind === 'not') return `${conditionOf(node.operand)}.not()`;
  if (node.operands) return node.operands.map(conditionOf).reduce((left, right) => `${left}.${node.kind}(${right})`);
  if (node.kind !== 'comparison') return `${operand(node)}.exists()`;
  return node.right.kind === 'literal' && node.operator in EQUALITIES
    ? `${operand(node.left)}.${EQUALITIES[node.operator]}(${literal(node.right.value)})`
    : '¿';
}

const pairs = fc.sample(
  fc
    .tuple(documents, queryTrees())
    .map(([document, tree]) => ({ document, tree, query: printQuery(tree), result: get(document, printQuery(tree)) }))
    .filter(({ query, result }) => query.length < 150 && (JsonPath.parse(query).isSingular || result.length)),
  400,
);

// The generic wrappers skip the check for mistakes, so that paths that find nothing are judged too.
const HEADER = `import { get, JsonPath, type PathLike } from 'typed-jsonpath'; ${EXACTLY}
declare function fits<Result>(result: Result): <const Actual extends Frozen<Result>>(actual: Actual) => void;
type Frozen<Result> = Result extends (infer Match)[] ? readonly Match[] : Result;
const read = <Data, const Path extends PathLike>(data: Data, path: Path) => get(data, path);`;

const lines = pairs.flatMap(({ document, tree, query, result }, i) => [
  `const exact${i} = ${literal(document)} as const; type Loose${i} = ${looseType(document, i)}; const widened${i} = (): Loose${i} => exact${i};`,
  `const result${i} = read(exact${i}, ${literal(query)}); fits(result${i})(${literal(result)});`,
  `fits(read(widened${i}(), ${literal(query)}))(${literal(result)});`,
  `exactly<typeof result${i}>()(read(exact${i}, new JsonPath()${chainOf(tree.segments)}));`,
]);

test.each(Object.keys(COMPILERS))(
  'on TypeScript %s results fit their types, and chains agree with strings',
  async (version) => {
    const control = `fits(read({ a: [1] } as const, '$.a[*]'))([2]);`;
    const errors = await compile(version, { 'pairs.ts': [HEADER, ...lines, control].join('\n') });
    expect(errors.filter(({ source }) => source !== control)).toEqual([]);
    expect(errors).toHaveLength(1);
  },
);
