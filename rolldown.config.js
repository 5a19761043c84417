import { readdirSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { defineConfig } from 'rolldown';
import license from 'rollup-plugin-license';

export const ENTRIES = ['index', ...readdirSync('src/addons').map((name) => `addons/${name}/index`)];

const external = (id) => !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('src/');

// A file for each module would triple the time to import the package, so each part of the library is one file.
const PARTS = [
  { name: 'engine', test: /src[\\/]engine[\\/](?:budget|errors|evaluation|model|regexp|syntax)/ },
  { name: 'json', test: /src[\\/]engine[\\/]json/ },
  // The public `JsonPath` is the class under another type. In one file, the class would lose its name to it.
  { name: 'builder', test: /src[\\/]builder[\\/](?!json-path-types)/ },
  { name: 'api', test: /src[\\/](?:api|engine)/ },
  { name: 'streaming', test: /src[\\/]addons[\\/]stream[\\/](?!index)/ },
];

// The doc comments reach an editor through the declarations, and a debugger through the source.
const output = {
  dir: 'dist',
  sourcemap: true,
  sourcemapExcludeSources: true,
  minifyInternalExports: false,
  minify: false,
  comments: { annotation: true, jsdoc: false, legal: false },
};

const experimental = { attachDebugInfo: 'none' };

const input = Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`]));

/** Only `tjp` needs these packages. They are bundled, so that a program that imports the library does not install them. */
const OF_THE_COMMAND = /^(?:commander|csv-stringify)\b/;

const isOfTheCommand = ({ moduleIds }) => moduleIds.some((id) => /src[\\/]cli[\\/]|node_modules/.test(id));

const noticeOf = ({ name, version, license, licenseText }) =>
  `## ${name} ${version}\n\nLicence: ${license}\n\n${licenseText.trim()}\n`;

const licences = license({
  thirdParty: {
    allow: { test: 'MIT', failOnUnlicensed: true, failOnViolation: true },
    output: {
      file: 'dist/cli/THIRD-PARTY-NOTICES.md',
      template: (packages) =>
        [
          '# Third-party notices\n\nThe command `tjp` holds the code of these packages.\n',
          ...packages.map(noticeOf),
        ].join('\n'),
    },
  },
});

/** The plugin would also rewrite each file to add no banner, and make its source map ten times as large. */
const notices = {
  ...licences,
  renderChunk(...args) {
    licences.renderChunk.apply(this, args);
  },
};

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
    external: (id) => external(id) && !OF_THE_COMMAND.test(id),
    platform: 'node',
    experimental,
    plugins: [notices],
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
