// Installs the package into the kinds of project that people have, and uses it there.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withApps } from './apps.js';

const COMPILERS = {
  5.4: resolve('node_modules/typescript-5.4/typescript/lib/tsc.js'),
  5.9: resolve('node_modules/@tsd/typescript/typescript/lib/tsc.js'),
  7: resolve('node_modules/typescript/bin/tsc'),
};

const ENTRIES = {
  '': 'get, JsonPath',
  '/jit': 'jit',
  '/stream': 'scan',
  '/text': 'JsonText',
  '/legacy': 'legacy',
  '/kubectl': 'renderTemplate',
  '/print': 'toPostgres',
};
const loading = (spell) =>
  Object.entries(ENTRIES)
    .map(([entry, names]) => spell(names, `'typed-jsonpath${entry}'`))
    .join('\n');
const IMPORTS = loading((names, from) => `import { ${names} } from ${from};`);
const REQUIRES = loading((names, from) => `const { ${names} } = require(${from});`);
const SEVEN = "get(JSON.parse(String(new JsonText('{}').set('$.a', [7]))), String(new JsonPath().key('a').last()))";

const TYPED = `${IMPORTS}
  export const path = new JsonPath().key('list').filter((item) => item.key('a').exists().and(item.length().gt(0)));
  export const price: number = get({ price: 1 }, '$.price');
  // @ts-expect-error
  get({ price: 1 }, '$.prise');`;

/** With the package's own declarations checked, and neither Node's nor the DOM's types. */
function compile(app, compiler, files, options) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    declaration: true,
    outDir: 'out',
    ...options,
  };
  app.write('tsconfig.json', { compilerOptions, files });
  return app.attempt(process.execPath, compiler, '--pretty', 'false');
}

function checkLoading(app) {
  app.write('imports.mjs', `${IMPORTS} console.log(${SEVEN});`);
  app.write('requires.cjs', `${REQUIRES} console.log(${SEVEN});`);
  app.write(
    'both.cjs',
    `${REQUIRES} const env = require('typed-jsonpath').createEnvironment({ compiler: jit });
     import('typed-jsonpath').then((other) => console.log(other.get([7], new JsonPath().first(), { env })));`,
  );
  for (const file of ['imports.mjs', 'requires.cjs', 'both.cjs']) assert.equal(app.run(process.execPath, file), '7\n');
  assert.equal(app.run(join(app.folder, 'node_modules/.bin/tjp'), '$.private', 'package.json'), 'true\n');
  assert.equal(
    app.run(join(app.folder, 'node_modules/.bin/tjp'), '$', '--field', 'p=$.private', '--csv', 'package.json'),
    'p\r\ntrue\r\n',
  );
  const installed = readdirSync(join(app.folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['@standard-schema', 'typed-jsonpath']);
  const notices = readFileSync(join(app.folder, 'node_modules/typed-jsonpath/dist/THIRD-PARTY-NOTICES.md'), 'utf8');
  for (const name of ['commander', 'csv-stringify', '@exodus/bytes'])
    assert.match(notices, new RegExp(`## ${name} .*?Copyright`, 's'));
}

function checkDebugging(app) {
  app.write(
    'throws.mjs',
    `${IMPORTS} console.log(JsonPath.name); try { get({}, '$.'); } catch (error) { console.log(error.stack); }`,
  );
  const output = app.run(process.execPath, 'throws.mjs');
  assert.match(output, /^JsonPath\n.*at get \(.*throws\.mjs/s);
  const [, file, line] = /at get \((?:file:\/\/)?(\S*):(\d+):/.exec(output);
  assert.match(readFileSync(file, 'utf8').split('\n')[line - 1], /planOf\(/);
}

function checkTypes(app) {
  for (const file of ['typed.ts', 'typed.mts', 'typed.cts']) app.write(file, TYPED);
  app.write(
    'mixed.mts',
    `import { get } from 'typed-jsonpath'; import { path } from './typed.cjs';
    export const found: number[] = get({ list: [{ a: 1 }] }, path.key('a'));`,
  );
  for (const [version, compiler] of Object.entries(COMPILERS)) {
    assert.equal(compile(app, compiler, ['typed.mts', 'typed.cts', 'mixed.mts'], { module: 'node16' }), '', version);
    assert.equal(compile(app, compiler, ['typed.ts'], { module: 'esnext', moduleResolution: 'bundler' }), '', version);
    // TypeScript 7 no longer has this mode.
    if (version !== '7')
      assert.equal(
        compile(app, compiler, ['typed.ts'], { module: 'commonjs', moduleResolution: 'node10' }),
        '',
        version,
      );
  }
}

const MAX_BYTES = 2_000_000;

function checkFiles(app) {
  const folder = join(app.folder, 'node_modules/typed-jsonpath');
  const files = readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile());
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  assert.ok(bytes < MAX_BYTES, `The package takes ${bytes} bytes.`);
  for (const page of files.filter((file) => file.endsWith('.md'))) {
    for (const [, target] of readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+)[#)]/g))
      assert.ok(existsSync(join(page, '..', target)), `${page} links to ${target}, which is not shipped`);
  }
}

const CHECKS = {
  'From the tarball, import, require and tjp work, and the types in every mode'(createApp) {
    const app = createApp({ private: true }, {});
    checkFiles(app);
    checkLoading(app);
    checkDebugging(app);
    checkTypes(app);
  },

  'From git too'(createApp) {
    checkLoading(createApp({ private: true }, {}, `git+${pathToFileURL('.')}`));
  },

  'Jest loads it, and a compiler that is too old says so'(createApp) {
    const test = `${REQUIRES} test('loads', () => {
      const env = require('typed-jsonpath').createEnvironment({ dialect: legacy, compiler: jit });
      expect([${SEVEN}, get({ a: [1] }, 'a.length', { env })]).toEqual([7, 1]);
    });`;
    const old = "import { get } from 'typed-jsonpath'; export const n: symbol = get({ budget: 1 }, '$.budget');";
    const app = createApp(
      { devDependencies: { jest: '30', typescript: '5.0' } },
      { 'loads.test.js': test, 'old.ts': old },
    );
    app.run(process.execPath, 'node_modules/jest/bin/jest.js');
    for (const module of ['commonjs', 'node16'])
      assert.match(
        compile(app, 'node_modules/typescript/bin/tsc', ['old.ts'], { module, skipLibCheck: true }),
        /needs TypeScript 5.4 or later/,
      );
  },

  'It installs beside zod 3, and schemaAt works from 3.25 on'(createApp) {
    const use = `import { z } from 'zod/v4'; import { schemaAt } from 'typed-jsonpath/zod';
      export const price: number = schemaAt(z.object({ a: z.array(z.number()) }), '$.a[*]').parse(7);`;
    const refusal = `import { z } from 'zod/v3'; import { schemaAt } from 'typed-jsonpath/zod';
      try { schemaAt(z.object({ a: z.string() }), '$.a'); } catch (error) { console.log(error.message); }`;
    checkInstalledBeside(createApp, '3.23.8');
    for (const version of ['3.25.76', '4.0.0']) {
      const app = checkInstalledBeside(createApp, version, { 'use.mts': use, 'use.cts': use, 'refusal.mjs': refusal });
      assert.equal(compile(app, COMPILERS[5.9], ['use.mts', 'use.cts'], { module: 'node16', skipLibCheck: true }), '');
      for (const file of ['use.mjs', 'use.cjs'])
        assert.equal(
          app.run(process.execPath, '-e', `import('./out/${file}').then(({ price }) => console.log(price))`),
          '7\n',
        );
      assert.match(app.run(process.execPath, 'refusal.mjs'), /zod 3/);
    }
  },

  'It replaces the jsonpath-plus of json-rules-engine, as docs/legacy.md says'(createApp) {
    const rules = `const { Engine } = require('json-rules-engine');
      const condition = { fact: 'user', path: '$.pets[?(@.age > 2)].name', operator: 'contains', value: 'Rex' };
      new Engine([{ conditions: { all: [condition] }, event: { type: 'fired' } }])
        .run({ user: { pets: [{ name: 'Tom', age: 1 }, { name: 'Rex', age: 3 }] } })
        .then(({ events }) => console.log(events[0].type));
      const itsOwn = require('node:module').createRequire(require.resolve('json-rules-engine'))('jsonpath-plus');
      console.log(itsOwn.JSONPath === require('typed-jsonpath/legacy').JSONPath);`;
    const typed =
      "import { JSONPath } from 'jsonpath-plus'; export const names: string[] = JSONPath({ path: '$', json: {} });";
    const app = createApp(
      { dependencies: { 'json-rules-engine': '7' } },
      { 'rules.js': rules, 'typed.mts': typed, 'typed.cts': typed },
    );
    assert.equal(app.run(process.execPath, 'rules.js'), 'false\nfired\n');
    const [, steps] = /```sh\n(.*?)```/s.exec(readFileSync('docs/legacy.md', 'utf8'));
    app.run('sh', '-ec', steps);
    assert.equal(app.run(process.execPath, 'rules.js'), 'true\nfired\n');
    app.run('npm', 'ci', '--no-audit', '--no-fund', '--prefer-offline');
    assert.equal(app.run(process.execPath, 'rules.js'), 'true\nfired\n');
    assert.equal(compile(app, COMPILERS[7], ['typed.mts', 'typed.cts'], { module: 'node16' }), '');
    app.run(process.execPath, 'out/typed.mjs');
  },
};

function checkInstalledBeside(createApp, version, files) {
  const app = createApp({ dependencies: { zod: version } }, files);
  assert.equal(
    app.run(process.execPath, '-p', "require('zod/package.json').version + require('typed-jsonpath').get([1], '$[0]')"),
    `${version}1\n`,
  );
  return app;
}

withApps((createApp) => {
  for (const [claim, check] of Object.entries(CHECKS).filter(([claim]) =>
    new RegExp(process.argv[2] ?? '').test(claim),
  )) {
    check(createApp);
    console.log(`${claim}.`);
  }
});
