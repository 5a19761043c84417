// Checks the built site: every link inside it, and in Chromium its search, its menu, its signatures and its narrow layout.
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

const RESULTS = '#tsd-search-results';

async function search(page, text) {
  await page.fill('#tsd-search-input', text);
  await page.waitForSelector(`${RESULTS}[aria-busy=false]`, { state: 'attached' });
  return page.locator(`${RESULTS} strong`).allTextContents();
}

async function checkSearch(page) {
  await page.goto('documents/Editing.html');
  await page.click('#tsd-search-trigger');
  for (const [text, title, rank] of [
    ['filter', /› Filters$/, 2],
    ['pointer', /› Keys and pointers$/, 1],
    ['json patch', /› .*JSON Patch/, 1],
    ['injection', /› Text from outside$/, 2],
    ['pnpm', /^typed-jsonpath/, 2],
    ['slice', /› Syntax$/, 2],
    ['postgres', /^Databases/, 1],
    ['JsonPath.key', /^JsonPath\.key$/, 1],
    ['key', /^JsonPath\.key$/, 1],
    ['oneOf', /^Operand\.oneOf$/, 1],
    ['sanitize', /› Text from outside$/, 1],
    ['dynamic filter', /› Text from outside$/, 2],
    ['variable in filter', /› Text from outside$/, 2],
    ['permissions', /^Predicates/, 1],
    ['authorization', /› A permission rule$/, 1],
    ['mongodb', /^Databases/, 1],
    ['where clause', /^Databases/, 1],
    ['JsonPath.parse', /^JsonPath\.parse$/, 1],
    ['remove a field', /^Editing$/, 3],
    ['&&', /› Combining conditions$/, 1],
    ['rename', /^rename$/, 1],
  ]) {
    const titles = await search(page, text);
    assert.ok(
      titles.slice(0, rank).some((one) => title.test(one)),
      `"${text}" gives ${titles.join(', ')}`,
    );
  }
  for (const text of ['$[1:3]', '"', '*', '<img src=x>', 'constructor']) {
    await search(page, text);
    assert.doesNotMatch(await page.textContent('#tsd-search-status'), /could not be loaded/, text);
  }
  assert.deepEqual(await search(page, 'banana'), []);
  // From another page, and then from the page of the section itself.
  for (const _ of [1, 2]) {
    await search(page, 'pointer');
    assert.match(await page.locator(`${RESULTS} .excerpt mark`).first().textContent(), /pointer/i);
    await page.keyboard.press('Enter');
    await page.waitForURL(/Building_paths\.html#keys-and-pointers$/);
    await page.waitForSelector('#tsd-search:not([open])', { state: 'attached' });
    await page.click('#tsd-search-trigger');
  }
  await search(page, 'missing parents');
  await page.fill('#tsd-search-input', 'injection');
  await page.keyboard.press('Enter');
  await page.waitForURL(/#text-from-outside$/);
}

async function checkPages(page) {
  for (const [file, ...parts] of [
    ['functions/typed-jsonpath.set.html', 'createParents?: boolean', 'mutate?: boolean'],
    ['functions/typed-jsonpath.remove.html', 'when?: (value'],
    ['functions/typed-jsonpath.update.html', 'schema?: StandardSchemaV1'],
    ['functions/typed-jsonpath.createEnvironment.html', "onCycle?: 'throw' | 'skip'"],
    ['functions/typed-jsonpath.getOrThrow.html', 'Exclude<PathResult<Data, Path>, undefined>'],
    ['functions/typed-jsonpath_stream.streamValues.html', 'bigint?: boolean'],
    ['classes/typed-jsonpath_text.JsonText.html', 'jsonc?: boolean'],
    ['variables/typed-jsonpath.JsonPath.html', 'params?: Record'],
    ['interfaces/typed-jsonpath.DeepScan.html', 'all(): JsonPath, or Operand'],
    ['interfaces/typed-jsonpath.Operand.html', 'eq(other: string | number | bigint'],
  ]) {
    await page.goto(file);
    const signatures = (await page.locator('.tsd-signature').allTextContents()).join().replace(/\s+/g, ' ');
    for (const part of parts) assert.ok(signatures.includes(part), `${file} does not show ${part}`);
    assert.doesNotMatch(signatures, /options\?: (?:object|\w+Options)/, file);
  }
  await page.goto('documents/Building_paths.html');
  await page.locator('.tsd-page-navigation').getByText('Combining conditions').waitFor();
  await page.goto('documents/Recipes.html');
  await page.getByRole('link', { name: 'examples/redact-log.ts' }).click();
  await page.getByText("from 'typed-jsonpath';").waitFor();
  await page.goBack();
  await page.getByRole('link', { name: 'Playground' }).click();
  await page.locator('.cm-editor').first().waitFor();
  await page.getByRole('link', { name: 'Manual' }).click();
  await page.getByRole('heading', { name: 'When to pick it' }).waitFor();
}

async function checkMenu(page) {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('documents/Editing.html');
  const menu = page.locator('.col-sidebar');
  const open = async (key) => {
    await page.getByRole('button', { name: 'Menu' }).press(key);
    await menu.locator(':focus').waitFor();
  };
  await open('Enter');
  await page.keyboard.press('Escape');
  await menu.waitFor({ state: 'hidden' });
  await page.locator('#tsd-toolbar-menu-trigger:focus').waitFor();
  await open('Space');
  await menu.locator('.tsd-page-navigation a').last().press('Enter');
  await menu.waitFor({ state: 'hidden' });
}

const server = await preview({ configFile: false, build: { outDir: SITE }, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0] });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  for (const check of [checkSearch, checkPages, checkMenu]) await check(page);
  assert.deepEqual(faults, []);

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
console.log(`All ${PAGES.length} pages have working links and fit a phone. Search, the menu and the playground work.`);
