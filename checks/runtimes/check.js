// Installs the tarball, and runs the compliance suite on Bun, Deno and workerd.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { withApps } from '../apps.js';

assert.ok(process.env.JSONPATH_CTS, 'Set JSONPATH_CTS to the path of cts.json');
const suite = readFileSync(process.env.JSONPATH_CTS, 'utf8');
const { length } = JSON.parse(suite).tests;

const FILES = {
  'cts.json': suite,
  'main.js':
    "import { readFileSync } from 'node:fs'; import { report } from './compliance.js'; report(readFileSync('cts.json', 'utf8'));",
  'worker.js':
    "import suite from 'suite'; import { report } from './compliance.js'; export default { test: () => report(suite) };",
  'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "main", esModule = embed "bundle.js"), (name = "suite", text = embed "cts.json")],
      compatibilityDate = "2025-01-01",
    ))]);`,
};

const RUNTIMES = [
  ['Bun', '@oven/bun-linux-x64/bin/bun', ['--no-install', 'main.js'], true],
  ['Deno', '@deno/linux-x64-glibc/deno', ['run', '--allow-read=.', '--no-remote', 'main.js'], true],
  ['workerd', '@cloudflare/workerd-linux-64/bin/workerd', ['test', 'config.capnp'], false],
];

withApps((createApp) => {
  const { folder } = createApp({ type: 'module' }, FILES);
  cpSync('checks/runtimes/compliance.js', join(folder, 'compliance.js'));
  const worker = {
    entryPoints: ['worker.js'],
    outfile: 'bundle.js',
    external: ['suite'],
    conditions: ['workerd', 'worker'],
  };
  buildSync({ ...worker, absWorkingDir: folder, bundle: true, format: 'esm' });
  for (const [name, binary, args, generatesCode] of RUNTIMES) {
    const env = { PATH: process.env.PATH, HOME: folder, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const { stdout, stderr, error } = spawnSync(resolve('checks/runtimes/node_modules', binary), args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: 120_000,
    });
    const [, result] = /RESULT (.*)/.exec(stdout + stderr) ?? assert.fail(`${name}: ${error ?? stderr}`);
    assert.deepEqual(JSON.parse(result), { passed: [length, length], generatesCode }, name);
    console.log(
      `${name}: all ${length} cases pass, by default and with the jit${generatesCode ? '' : ', which falls back'}.`,
    );
  }
});
