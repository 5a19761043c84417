// What it costs to load the package, and to start the command. Each figure is the median of processes run in turn.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { duration, printTable, rounded } from './measure.js';

const ROUNDS = 41;
const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const node = (args, options) => execFileSync(process.execPath, args, { encoding: 'utf8', ...options });

/** By its name, as an application does. This package can name itself from its own folder. */
const importing = (name, folder) => () => {
  const script = `const start = performance.now(); await import('${name}'); console.log((performance.now() - start) * 1e6);`;
  return Number(node(['--input-type=module', '-e', script], { cwd: pathOf(folder) }));
};

const running = (args) => () => {
  const start = performance.now();
  node(args);
  return (performance.now() - start) * 1e6;
};

function compared(work, ours, peerName, peer) {
  const rounds = Array.from({ length: ROUNDS }, () => [ours(), peer()]);
  const [time, peerTime] = [0, 1].map((side) => rounds.map((round) => round[side]).sort((a, b) => a - b)[ROUNDS >> 1]);
  return [work, duration(time), peerName, duration(peerTime), rounded(time / peerTime)];
}

printTable(
  'Start-up.',
  ['work', 'time', 'against', 'its time', 'ratio'],
  [
    compared('import the package', importing('typed-jsonpath', '..'), 'json-p3', importing('json-p3', '.')),
    compared(
      '`tjp` on a small file',
      running([pathOf('../dist/cli/main.js'), '$.name', pathOf('package.json')]),
      '`node -e 0`',
      running(['-e', '0']),
    ),
  ],
);
