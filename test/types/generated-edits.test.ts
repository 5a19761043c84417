// Runs edits on values of generated and published types. The compilers must accept each document that came out as a
// literal of the type that was inferred for it, which also refuses a member that the type does not have.
import * as core from 'typed-jsonpath';
import { describe, expect, test } from 'vitest';
import { COMPILERS, compile } from '../support/compilers.js';
import { createRandom } from '../support/random.js';
import { generateDeclarations } from './generated/declarations.js';
import { PUBLISHED } from './generated/published.js';
import { QueryMaker } from './generated/queries.js';
import { TypeReader } from './generated/type-reader.js';

const RUNS = Number(process.env.TYPE_RUNS ?? 40);
const literal = JSON.stringify;

const HEADER = `import { append, convert, pick, remove, rename, set, type PathInput, type Pruned } from 'typed-jsonpath'; import type { ElementInput } from 'typed-jsonpath/internal'; import type * as Types from './types.js';
type IfAccepted<Value, Input, Result> = [Value] extends [Input] ? Result : unknown; declare const unchecked: never;`;

/** Each edit gives its result, its call as source, and the type that the result must have if that is not the call's. */
const EDITS = {
  remove: ({ value, data, path }) => [core.remove(value, path), `remove(${data}, ${literal(path)})`],
  pick: ({ value, data, path, other }) => [core.pick(value, [path, other]), `pick(${data}, ${literal([path, other])})`],
  pickOne: ({ value, data, path }) => [core.pick(value, [path]), `pick(${data}, ${literal([path])})`],
  removeBoth: ({ value, data, path, other }) => [
    core.remove(value, [path, other]),
    `remove(${data}, ${literal([path, other])})`,
  ],
  rename: ({ value, data, path }) => [
    core.rename(value, path, 'renamed'),
    `rename(${data}, ${literal(path)}, 'renamed')`,
  ],
  convert: ({ value, data, path }) => [
    core.convert(value, path, () => 'converted'),
    `convert(${data}, ${literal(path)}, () => 'converted')`,
  ],
  convertBoth: ({ value, data, path, other }) => [
    core.convert(value, [path, other], () => 'converted'),
    `convert(${data}, ${literal([path, other])}, () => 'converted')`,
  ],
  append: appending,
  set: (run) => setting(run, {}),
  setWithParents: (run) => setting(run, { createParents: true }),
};

/** Writes one of the matches to all of them. The result is judged only if the compiler would accept that value. */
function setting({ value, data, path, match }, options) {
  return [
    core.set(value, path, match.value, options),
    `set(${data}, ${literal(path)}, unchecked, ${literal(options)})`,
    (result) => `IfAccepted<${match.exact}, PathInput<typeof ${data}, ${literal(path)}>, ${result}>`,
  ];
}

/** Appends the first element of one of the matches to all of them, and is judged as `setting` is. */
function appending({ value, data, path, match }) {
  const element = Array.isArray(match.value) && match.parts[0];
  if (!element) return undefined;
  return [
    core.append(value, path, element.value),
    `append(${data}, ${literal(path)}, unchecked)`,
    (result) => `IfAccepted<${element.exact}, ElementInput<typeof ${data}, ${literal(path)}>, ${result}>`,
  ];
}

/** A document as source. An object that was written is not spelt out, as it may have more members than a place needs. */
function sourceOf(document, written) {
  const isWritten = (value) => written && typeof value === 'object' && value === written.value;
  const text = literal(document, (_, value) => (isWritten(value) ? '‹written›' : value)) ?? 'undefined';
  return text.replaceAll('"‹written›"', () => `(unchecked as ${written.exact})`);
}

function attempt(edit, run) {
  try {
    return edit(run);
  } catch (error) {
    if (error instanceof core.JsonPathEditError) return undefined;
    throw error;
  }
}

function linesFor(types, random, count) {
  const reader = new TypeReader(types);
  const lines = [];
  for (let run = 0; run < count; run++) {
    const [root, type] = reader.roots[run % reader.roots.length];
    const sample = reader.sample(type, random, 4);
    const [path, other] = [0, 1].map(() => {
      const maker = new QueryMaker(reader, random, sample.value, type);
      return maker.spell(maker.query().text);
    });
    const found = core.nodes(sample.value, path);
    if (!found.length) continue;
    const match = random.pick(found).keys.reduce((at, key) => at.parts[key], sample);
    // A second value of the type takes other alternatives of its unions, and lacks other members.
    const values = [sample.value, reader.sample(type, random, 4).value];
    lines.push(`declare const data${run}: Types.${root};`);
    for (const [name, edit] of Object.entries(EDITS)) {
      const edits = values.map((value) => attempt(edit, { value, data: `data${run}`, path, other, match }));
      if (!edits[0]) continue;
      const [, call, typeOf = String] = edits[0];
      const results = edits
        .filter(Boolean)
        .map(([result]) => sourceOf(result, name === 'append' ? match.parts[0] : name.startsWith('set') && match));
      const pruned = /^(remove|pick)/.test(name)
        ? `const pruned: Pruned<Types.${root}> | Types.${root} | undefined = edited;`
        : '';
      lines.push(`{ const edited = ${call}; ${pruned} const real: ${typeOf('typeof edited')}[] = [${results}]; }`);
    }
  }
  return lines;
}

const random = createRandom();

describe.each([
  ['generated', generateDeclarations(random, RUNS / 2, { asJson: true }), RUNS / 2],
  ['published', PUBLISHED, RUNS / 5],
])('on %s types', (_, types, count) => {
  const lines = linesFor(types, random, count);

  test.each(Object.keys(COMPILERS))('TypeScript %s accepts each edited document as its type', async (version) => {
    const control = "{ const edited = remove({ a: 1, b: 1 }, '$.a'); const real: (typeof edited)[] = [{ a: 1 }]; }";
    const errors = await compile(version, { 'types.ts': types, 'cases.ts': [HEADER, ...lines, control].join('\n') });
    // TS2559 is advice about a value that shares no member with an all-optional type. Such a value does fit it.
    const faults = errors.slice(0, -1).filter(({ message }) => !message.startsWith('TS2559'));
    expect(lines.length).toBeGreaterThan(count * 2);
    expect(errors.at(-1).source).toBe(control);
    expect(faults.map(({ source, message }) => `${source?.slice(0, 300)}: ${message.slice(-700)}`)).toEqual([]);
  });
});
