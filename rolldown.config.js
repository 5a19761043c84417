import { readdirSync } from 'node:fs';
import { defineConfig } from 'rolldown';

export const ENTRIES = ['index', ...readdirSync('src/addons').map((name) => `addons/${name}/index`)];

const external = (id) => !id.startsWith('.') && !/\.ts$/.test(id);

// A file for each module would triple the time to import the package, so each part of the library is one file.
const PARTS = [
  { name: 'engine', test: /src[\\/]engine[\\/](?:budget|errors|evaluation|model|regexp|syntax)/ },
  { name: 'json', test: /src[\\/]engine[\\/]json/ },
  // The public `JsonPath` is the class under another type. In one file, the class would lose its name to it.
  { name: 'builder', test: /src[\\/]builder[\\/](?!json-path-types)/ },
  { name: 'api', test: /src[\\/](?:api|engine)/ },
  { name: 'streaming', test: /src[\\/]addons[\\/]stream[\\/](?!index)/ },
];

const output = { sourcemap: true, sourcemapExcludeSources: true, minifyInternalExports: false, minify: false };
const library = { ...output, chunkFileNames: 'shared/[name].js', codeSplitting: { groups: PARTS } };

export default defineConfig([
  {
    input: Object.fromEntries(ENTRIES.map((entry) => [entry, `src/${entry}.ts`])),
    external,
    output: [
      { ...library, dir: 'dist', format: 'esm' },
      // For tools that cannot require() a module, such as Jest.
      { ...library, dir: 'dist/cjs', format: 'cjs', esModule: true },
    ],
  },
  {
    input: 'src/cli/main.ts',
    external,
    platform: 'node',
    // Node starts CommonJS sooner than modules.
    output: { ...output, dir: 'dist/cli', format: 'cjs', chunkFileNames: '[name].js' },
  },
]);
