// Counts the type instantiations that 500 distinct lookups into a Kubernetes Pod cost, and unless given --no-times also
// times one `..` on large published types.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import ts from '@tsd/typescript';

const LOOKUPS = 500;
const BUDGETS = { strings: 1, chains: 1.1 };
const MAX_SLOWDOWN = 2;
const ROUNDS = 5;
const FOLDER = '.tmp/bench-types';
const OPTIONS = { strict: true, target: 'es2022', module: 'nodenext', skipLibCheck: true, noEmit: true, types: [] };
const COMPILERS = { 5.9: 'node_modules/@tsd/typescript/typescript/lib/tsc.js', 7: 'node_modules/typescript/bin/tsc' };
const HEADER = `import type { Pod } from 'kubernetes-types/core/v1.js';
import type { Get } from 'type-fest';
import { get, JsonPath } from 'typed-jsonpath';
declare const pod: Pod;
declare function lookup<Data, const Path extends string>(data: Data, path: Path): Get<Data, Path>;
`;

/** The keys of every place in a Pod, read off its declaration. */
function placesInPod() {
  const file = `${FOLDER}/pod.ts`;
  writeFileSync(file, HEADER);
  const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(OPTIONS, '.').options);
  const checker = program.getTypeChecker();
  const [pod] = program.getSourceFile(file).statements.find(ts.isVariableStatement).declarationList.declarations;
  const below = (declared, keys) => {
    const type = checker.getNonNullableType(declared);
    const children = checker.isArrayType(type)
      ? [[0, type.typeArguments[0]]]
      : type.flags & ts.TypeFlags.Object
        ? type.getProperties().map((member) => [member.name, checker.getTypeOfSymbol(member)])
        : [];
    return children.flatMap(([key, child]) => [[...keys, key], ...below(child, [...keys, key])]);
  };
  return below(checker.getTypeAtLocation(pod), []);
}

/** The compiler's own figure of this name. */
function measure(compiler, source, figure) {
  writeFileSync(`${FOLDER}/case.ts`, source);
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions: OPTIONS, files: ['case.ts'] }));
  const output = execFileSync(process.execPath, [compiler, '-p', FOLDER, '--extendedDiagnostics'], {
    encoding: 'utf8',
  });
  return Number(new RegExp(`${figure}:\\s+([\\d.]+)`).exec(output)[1]);
}

const instantiations = (compiler, lines) =>
  measure(compiler, HEADER + lines.map((line, i) => `export const result${i} = ${line};`).join('\n'), 'Instantiations');

const DECLARED_ONLY = "declare module 'typed-jsonpath' { interface TypeOptions { deepScan: 'declared' } }";

const DESCENTS = [
  ["import('fhir/r4.js').Patient", '$..reference'],
  ["import('schema-dts').Product", '$..price'],
  ["import('@octokit/webhooks-types').WebhookEvent", '$..login'],
  ["import('@octokit/openapi-types').components", '$..login'],
  ["import('kubernetes-types/apps/v1.js').Deployment", '$..image'],
  ["import('estree').Program", '$..name'],
  ["import('mdast').Root", "$..[?@.type == 'link']"],
  ["import('har-format').Har", '$..cookies[*].value', DECLARED_ONLY],
  ["import('sarif').Log", '$..startLine', DECLARED_ONLY],
];

/** The best of some rounds, without the query and with it, in turn. */
function compileTimes(compiler, type, query, option) {
  const imports = `import { get } from 'typed-jsonpath'; declare const data: ${type}; ${option}`;
  const sources = [imports, `${imports} export const found = get(data, "${query}");`];
  const rounds = Array.from({ length: ROUNDS }, () => sources.map((source) => measure(compiler, source, 'Total time')));
  return sources.map((_, position) => Math.min(...rounds.map((times) => times[position])));
}

const dotted = (keys) => keys.map((key) => (key === 0 ? '[0]' : `.${key}`)).join('');
const chained = (keys) => keys.map((key) => (key === 0 ? '.index(0)' : `.key('${key}')`)).join('');
const asAt = (calls) => `.at((it) => it${calls.replace(/key\('(.*?)'\)/g, '$1')})`;
const FORMS = {
  "type-fest's Get": (keys) => `lookup(pod, '${dotted(keys).slice(1)}')`,
  'get with a string': (keys) => `get(pod, '$${dotted(keys)}')`,
  'get with a chain': (keys) => `get(pod, new JsonPath()${chained(keys)})`,
  'get with a typed chain': (keys) => `get(pod, new JsonPath<Pod>()${chained(keys)})`,
  'get with at': (keys) => `get(pod, new JsonPath<Pod>()${chained(keys).replace(/(?:\.key\('.*?'\))+/g, asAt)})`,
};

mkdirSync(FOLDER, { recursive: true });
const places = placesInPod();
const sample = Array.from({ length: LOOKUPS }, (_, i) => places[Math.floor((i * places.length) / LOOKUPS)]);
console.log(
  `${new Set(sample).size} of ${places.length} places, ${(sample.flat().length / LOOKUPS).toFixed(1)} segments on average`,
);

for (const [version, compiler] of Object.entries(COMPILERS)) {
  const counts = Object.entries(FORMS).map(([form, write]) => [form, instantiations(compiler, sample.map(write))]);
  const [[, baseline], [, strings], [, chains], [, withKey], [, withAt]] = counts;
  console.log(`\nTypeScript ${version}`);
  console.table(
    Object.fromEntries(
      counts.map(([form, count]) => [form, { instantiations: count, ratio: +(count / baseline).toFixed(2) }]),
    ),
  );
  if (strings > BUDGETS.strings * baseline || chains > BUDGETS.chains * baseline || withAt > withKey)
    process.exitCode = 1;
}

// If `at` intersected the members of a union, and not only its keys, the compiler would unfold this type for seconds.
const inSyntaxTree = (steps) => instantiations(COMPILERS[5.9], [`new JsonPath<import('estree').Node>()${steps}`]);
const [keysInTree, atInTree] = [".key('callee').key('object')", '.at((it) => it.callee.object)'].map(inSyntaxTree);
console.log(
  `\nTwo steps into a node of @types/estree cost ${keysInTree} instantiations with key, and ${atInTree} with at`,
);
if (atInTree > MAX_SLOWDOWN * keysInTree) process.exitCode = 1;

for (const [version, compiler] of process.argv.includes('--no-times') ? [] : Object.entries(COMPILERS)) {
  console.log(`\nTypeScript ${version}: seconds to compile, of which one .. may at most double the time`);
  console.table(
    DESCENTS.map(([type, query, option = '']) => {
      const [without, withQuery] = compileTimes(compiler, type, query, option);
      const ratio = +(withQuery / without).toFixed(2);
      return {
        type: type.split('.').at(-1),
        query,
        option: !!option,
        without,
        with: withQuery,
        ratio,
        holds: ratio <= MAX_SLOWDOWN,
      };
    }),
  );
}
