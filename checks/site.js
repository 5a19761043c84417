// Checks the built site: every link inside it, and in Chromium its search, its narrow layout and its playground.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { preview } from '../playground/node_modules/vite/dist/node/index.js';
import { launchChromium } from './chromium.js';

const SITE = join(import.meta.dirname, '../site/dist');
const PAGES = readdirSync(SITE, { recursive: true }).filter((file) => file.endsWith('.html'));

function brokenLinksIn(page) {
  const base = pathToFileURL(join(SITE, page));
  return [...readFileSync(base, 'utf8').matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]*)"/g)]
    .map(([, address]) => new URL(address, base))
    .filter((url) => url.protocol === 'file:' && !leadsSomewhere(url))
    .map((url) => `${page}: ${url.href}`);
}

function leadsSomewhere(url) {
  const file = fileURLToPath(url);
  if (!file.startsWith(SITE) || !existsSync(file)) return false;
  if (statSync(file).isDirectory()) return leadsSomewhere(new URL(`index.html${url.hash}`, url));
  return !url.hash || readFileSync(file, 'utf8').includes(`id="${decodeURIComponent(url.hash.slice(1))}"`);
}

assert.deepEqual(PAGES.flatMap(brokenLinksIn), []);

const server = await preview({ configFile: false, build: { outDir: SITE }, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0] });
  await page.goto('documents/Editing.html');
  await page.click('#tsd-search-trigger');
  await page.locator('#tsd-search-input').pressSequentially('rename', { delay: 100 });
  await page.click('#tsd-search-results a[href$="functions/typed-jsonpath.rename.html"]');
  await page.getByRole('heading', { name: 'Function rename' }).waitFor();
  await page.getByRole('link', { name: 'Playground' }).click();
  await page.locator('.cm-editor').first().waitFor();

  await page.setViewportSize({ width: 375, height: 700 });
  const tooWide = [];
  for (const file of PAGES) {
    await page.goto(file);
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) tooWide.push(file);
  }
  assert.deepEqual(tooWide, []);
} finally {
  await browser.close();
  await server.close();
}
console.log(`All ${PAGES.length} pages have working links and fit a phone. Search and the playground work.`);
