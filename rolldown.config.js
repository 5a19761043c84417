import { readdirSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { defineConfig } from 'rolldown';
import license from 'rollup-plugin-license';

export const ENTRIES = ['index', ...readdirSync('src/addons').map((name) => `addons/${name}/index`)];

/** These are bundled, so that a program that imports the library does not install them. */
const BUNDLED = /^(?:commander|csv-stringify|@exodus\/bytes)\b/;

const external = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('src/') && !BUNDLED.test(id);

// A file for each module would triple the time to import the package, so each part of the library is one file.
const PARTS = [
  { name: 'engine', test: /src[\\/]engine[\\/](?:budget|errors|evaluation|model|regexp|syntax)/ },
  { name: 'json', test: /src[\\/]engine[\\/]json|@exodus/ },
  // The public `JsonPath` is the class under another type. In one file, the class would lose its name to it.
  { name: 'builder', test: /src[\\/]builder[\\/](?!json-path-types|predicate)/ },
  // A bundler keeps a class with a computed key, unless it can drop its whole file.
  { name: 'predicate', test: /src[\\/]builder[\\/]predicate/ },
  { name: 'api', test: /src[\\/](?:api|engine)/ },
  { name: 'streaming', test: /src[\\/]addons[\\/]stream[\\/](?!index)/ },
];

// The doc comments reach an editor through the declarations.
const output = {
  dir: 'dist',
  minifyInternalExports: false,
  minify: false,
  comments: { annotation: true, jsdoc: false, legal: false },
};

const experimental = { attachDebugInfo: 'none' };

const input = Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`]));

const isOfTheCommand = ({ moduleIds }) =>
  moduleIds.some((id) => /src[\\/]cli[\\/]|node_modules[\\/](?!@exodus)/.test(id));

const noticeOf = ({ name, version, license, licenseText }) =>
  `## ${name} ${version}\n\nLicence: ${license}\n\n${licenseText.trim()}\n`;

const licences = license({
  thirdParty: {
    allow: { test: 'MIT', failOnUnlicensed: true, failOnViolation: true },
    output: {
      file: 'dist/THIRD-PARTY-NOTICES.md',
      template: (packages) =>
        ['# Third-party notices\n\nThis package holds the code of these packages.\n', ...packages.map(noticeOf)].join(
          '\n',
        ),
    },
  },
});

export default defineConfig([
  {
    input,
    external,
    experimental,
    output: { ...output, format: 'esm', chunkFileNames: 'shared/[name].js', codeSplitting: { groups: PARTS } },
  },
  {
    // CommonJS is for tools that cannot require() a module, such as Jest. The command shares it, since Node starts it sooner.
    input: { ...input, main: 'src/cli/main.ts' },
    external,
    platform: 'node',
    experimental,
    plugins: [licences],
    output: {
      ...output,
      format: 'cjs',
      esModule: true,
      entryFileNames: (chunk) => (chunk.name === 'main' ? 'cli/main.js' : 'cjs/[name].js'),
      chunkFileNames: (chunk) => (isOfTheCommand(chunk) ? 'cli/[name].js' : 'cjs/shared/[name].js'),
      codeSplitting: { groups: PARTS },
    },
  },
]);
