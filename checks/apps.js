// Small applications outside the checkout, with the package installed as its users install it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives what the command printed. Unless it `mayFail`, a failure throws. */
function runIn(cwd, [command, ...args], mayFail = false) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 600_000 });
  if (error || (status !== 0 && !mayFail))
    throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** `use` gets a function that makes an application from its package.json and files, and installs the tarball in it. */
export function withApps(use) {
  const scratch = mkdtempSync(join(tmpdir(), 'typed-jsonpath-'));
  try {
    runIn('.', ['npm', 'pack', '--silent', '--pack-destination', scratch]);
    const tarball = join(scratch, readdirSync(scratch)[0]);
    use((manifest, files, source = tarball) => {
      const folder = mkdtempSync(join(scratch, 'app-'));
      const app = {
        folder,
        write: (name, text) =>
          writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text)),
        run: (...words) => runIn(folder, words),
        attempt: (...words) => runIn(folder, words, true),
        install: (...names) => app.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...names),
      };
      for (const [name, text] of Object.entries({ 'package.json': manifest, ...files })) app.write(name, text);
      app.install(source);
      return app;
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
