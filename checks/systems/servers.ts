// Starts a server for the tests of one file, in a temporary folder and on a Unix socket, and stops it after them.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll } from 'vitest';

const NOBODY = 65_534;

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'systems-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** `serve` and the optional `initialize` are commands, as lists. `connect` is tried until the server answers. */
export async function startServer(folder, { initialize, serve, connect }) {
  // PostgreSQL refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  if (initialize) execFileSync(initialize[0], initialize.slice(1), { ...user, cwd: folder, stdio: 'pipe' });
  const log = join(folder, 'log');
  const server = spawn(serve[0], serve.slice(1), {
    ...user,
    cwd: folder,
    stdio: ['ignore', 'ignore', openSync(log, 'a')],
  });
  if (user.uid) chownSync(log, NOBODY, NOBODY);
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill();
    await exited;
  };
  for (let tries = 0; tries < 600 && server.exitCode === null; tries++) {
    const client = await connect().catch(() => setTimeout(100));
    if (!client) continue;
    afterAll(async () => {
      await (client.end ?? client.close).call(client);
      await stop();
    });
    return client;
  }
  await stop();
  throw new Error(`${serve[0]} did not start:\n${readFileSync(log, 'utf8')}`);
}
