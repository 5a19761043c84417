// Serves the built site from a folder of a plain web server, and opens it in Chromium.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { launchChromium } from '../../checks/chromium.js';

const FOLDER = '/some/folder/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

async function respond({ url }, response) {
  const file = join(import.meta.dirname, '../dist', url.slice(FOLDER.length) || 'index.html');
  if (!url.startsWith(FOLDER) || !existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(await readFile(file));
}

export async function startBrowser() {
  const browser = await launchChromium();
  const server = createServer(respond).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    browser,
    site: `http://127.0.0.1:${server.address().port}${FOLDER}`,
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
