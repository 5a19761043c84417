// Counts the type instantiations that 500 distinct lookups into a Kubernetes Pod cost.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import ts from '@tsd/typescript';

const LOOKUPS = 500;
const BUDGET = 1.5;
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

function instantiations(compiler, lines) {
  writeFileSync(`${FOLDER}/case.ts`, HEADER + lines.map((line, i) => `export const result${i} = ${line};`).join('\n'));
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions: OPTIONS, files: ['case.ts'] }));
  const output = execFileSync(process.execPath, [compiler, '-p', FOLDER, '--extendedDiagnostics'], {
    encoding: 'utf8',
  });
  return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
}

const dotted = (keys) => keys.map((key) => (key === 0 ? '[0]' : `.${key}`)).join('');
const FORMS = {
  "type-fest's Get": (keys) => `lookup(pod, '${dotted(keys).slice(1)}')`,
  'get with a string': (keys) => `get(pod, '$${dotted(keys)}')`,
  'get with a chain': (keys) =>
    `get(pod, new JsonPath()${keys.map((key) => (key === 0 ? '.index(0)' : `.key('${key}')`)).join('')})`,
};

mkdirSync(FOLDER, { recursive: true });
const places = placesInPod();
const sample = Array.from({ length: LOOKUPS }, (_, i) => places[Math.floor((i * places.length) / LOOKUPS)]);
console.log(
  `${new Set(sample).size} of ${places.length} places, ${(sample.flat().length / LOOKUPS).toFixed(1)} segments on average`,
);

for (const [version, compiler] of Object.entries(COMPILERS)) {
  const counts = Object.entries(FORMS).map(([form, write]) => [form, instantiations(compiler, sample.map(write))]);
  const [[, baseline], [, strings]] = counts;
  console.log(`\nTypeScript ${version}`);
  console.table(
    Object.fromEntries(
      counts.map(([form, count]) => [form, { instantiations: count, ratio: +(count / baseline).toFixed(2) }]),
    ),
  );
  if (strings > BUDGET * baseline) process.exitCode = 1;
}
