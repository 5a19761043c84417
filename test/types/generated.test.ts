// Finds the faults that show only where features meet. For generated and published types it makes a value and
// valid queries, and has the compilers judge them. SEED explores other cases, and TYPE_RUNS asks for more.
import { JsonPath, nodes } from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { COMPILERS, compile, EXACTLY } from '../support/compilers.js';
import { createRandom } from '../support/random.js';
import { generateDeclarations } from './generated/declarations.js';
import { PUBLISHED } from './generated/published.js';
import { QueryMaker } from './generated/queries.js';
import { TypeReader } from './generated/type-reader.js';

const RUNS = Number(process.env.TYPE_RUNS ?? 40);

const HEADER = `import { getAll, JsonPath } from 'typed-jsonpath'; import type * as Types from './types.js'; ${EXACTLY.replaceAll('\n', ' ')}
declare function fits<Match>(found: Match[]): <_Exact extends Match>() => void;
declare function known<Match>(found: Match[], ...proof: unknown extends Match ? [never] : []): void;`;

function hasFiltersInARow(query) {
  const isFilter = JsonPath.parse(query).ast.segments.map(({ selectors }) => selectors[0].kind === 'filter');
  return isFilter.some((holds, position) => holds && isFilter[position + 1]);
}

/** Lines that must compile, and lines that must not. */
function casesFor(types, random, count) {
  const reader = new TypeReader(types);
  const [valid, misspelt] = [[], []];
  for (let run = 0; run < count; run++) {
    const [name, type] = reader.roots[run % reader.roots.length];
    const sample = reader.sample(type, random, 5);
    const maker = new QueryMaker(reader, random, sample.value, type);
    const { text, chain, isKnown } = maker.query();
    // A chain with a type argument refuses a filter right after a filter.
    const start =
      random.chance(50) && !hasFiltersInARow(maker.spell(text)) ? `new JsonPath<Types.${name}>()` : 'new JsonPath()';
    const calls = (position) =>
      [JSON.stringify(text), start + chain].map((path) => `getAll(data${run}, ${maker.spell(path, position)})`);
    const [fromString, fromChain] = calls();
    const exact = nodes(sample.value, maker.spell(text)).map(
      ({ keys }) => keys.reduce((at, key) => at.parts[key], sample).exact,
    );
    valid.push(
      `declare const data${run}: Types.${name}; const found${run} = ${fromString}; ${isKnown ? `known(found${run});` : ''} ${[
        ...new Set(exact),
      ]
        .slice(0, 5)
        .map((match) => `fits(found${run})<${match}>();`)
        .join(' ')}`,
      `exactly<typeof found${run}>()(${fromChain});`,
    );
    const checked = [...maker.names.keys()].filter((position) => maker.names[position].isChecked);
    if (checked.length) misspelt.push(...calls(random.pick(checked)).map((call) => `${call};`));
  }
  return { valid, misspelt };
}

const random = createRandom();

describe.each([
  ['generated', generateDeclarations(random, RUNS / 2), RUNS],
  ['published', PUBLISHED, RUNS / 2],
])('on %s types', (_, types, count) => {
  const { valid, misspelt } = casesFor(types, random, count);

  test.each(Object.keys(COMPILERS))(
    'TypeScript %s types valid queries truly, and refuses misspelt ones',
    async (version) => {
      const control = 'fits(getAll({ a: 1 }, "$.a"))<string>();';
      const errors = await compile(version, {
        'types.ts': types,
        'cases.ts': [HEADER, ...valid, ...misspelt, control].join('\n'),
      });
      const refused = new Set(
        errors.filter(({ message }) => message.includes('Unknown member')).map(({ source }) => source),
      );
      const unexpected = errors.filter(({ source }) => source !== control && !misspelt.includes(source));
      expect(misspelt.length).toBeGreaterThan(count);
      expect(errors.at(-1).source).toBe(control);
      expect
        .soft(unexpected.map(({ source, message }) => `${message.slice(0, 500)} in ${source?.slice(0, 400)}`))
        .toEqual([]);
      expect.soft(misspelt.filter((line) => !refused.has(line))).toEqual([]);
    },
  );
});
