import { where } from 'typed-jsonpath';
import { mysqlWhere, postgresWhere, sqliteWhere } from 'typed-jsonpath/print';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startBrowser } from './browser.js';

const QUERY = '#query .cm-content';
const DOCUMENT = '#document .cm-content';

let chromium;
let page;
/** Uncaught errors, complaints in the console such as those of the policy, and requests that leave the folder. */
const faults = [];

async function newPage(options) {
  const context = await chromium.browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  context.on('request', (request) => request.url().startsWith(chromium.site) || faults.push(request.url()));
  context.on('weberror', (error) => faults.push(String(error.error())));
  context.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
  return context.newPage();
}

beforeAll(async () => {
  chromium = await startBrowser();
  page = await newPage();
});
afterAll(() => chromium?.stop());
afterEach(() => expect(faults.splice(0)).toEqual([]));

const textOf = (selector, on = page) => expect.poll(() => on.textContent(selector));
const textsOf = (selector) => expect.poll(() => page.locator(selector).allTextContents());

let visits = 0;

/** Only the fragment changes, so the compiler loads once for all the tests. */
async function open(state = {}) {
  await page.goto(`${chromium.site}#${new URLSearchParams({ ...state, visit: visits++ })}`);
  await expect.poll(() => page.url()).not.toContain('visit=');
  await page.waitForSelector('#results[aria-busy=false]');
}

async function copiedBy(selector) {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await page.click(selector);
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe('');
  return read();
}

async function drop(bytes) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(content)], 'mine.json'));
    return transfer;
  }, Array.from(bytes));
  await page.dispatchEvent(DOCUMENT, 'drop', { dataTransfer });
}

async function pasteOver(text) {
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.press(DOCUMENT, 'ControlOrMeta+a');
  await page.press(DOCUMENT, 'ControlOrMeta+v');
}

describe('a query', () => {
  test('shows its matches, its chain, its canonical string and its type', async () => {
    await open({ query: '$.store' });
    await page.fill(QUERY, '$..book[?@.price < 20].title');
    await textsOf('#document .match').toEqual(['"Emma"', '"Odes"']);
    await textsOf('#matches .path').toEqual([0, 2].map((index) => `$['store']['book'][${index}]['title']`));
    await textOf('#type').toBe('string[]');
    const chain = await copiedBy('#copy-chain');
    expect(chain).toBe(
      "new JsonPath<Data>()\n  .deepScan('book')\n  .filter((item) => item.key('price').lt(20))\n  .key('title')",
    );
    expect(await copiedBy('#copy-module')).toContain(`export const path = ${chain};`);
    expect(await copiedBy('#copy-canonical')).toBe('$..["book"][?(@.price < 20)]["title"]');
    expect(JSON.parse(await copiedBy('#copy-values'))).toEqual(['Emma', 'Odes']);
  });

  test('with a syntax error is underlined there, with the hint', async () => {
    await open({ query: '$[?@.a === 1]' });
    await textsOf('#query .cm-lintRange-error').toEqual(['===']);
    await textOf('#problem').toContain('Write == or != to compare');
    expect(await page.isDisabled('#copy-chain')).toBe(true);
  });

  test('with no match shows where the data ran out, and what the compiler says', async () => {
    await open({ query: '$.store.bok[0]' });
    await textOf('#problem').toContain('the data ran out at .bok');
    expect((await page.locator('#query .cm-lintRange-warning').allTextContents()).join('')).toBe('.bok');
    await textOf('#type-note').toContain("Unknown member 'bok'");
  });

  test('is completed from the document', async () => {
    await open({ query: '', json: '{"rows": [{"it\'s odd": {"deep": 1}, "plain": 2}]}' });
    const pick = async (typed, offered, key) => {
      await page.locator(QUERY).pressSequentially(typed);
      await textsOf('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) .cm-completionLabel').toEqual(
        offered,
      );
      await page.keyboard.press(key);
    };
    await pick('$.r', ['rows'], 'Enter');
    await pick('[?@.', ["it's odd", 'plain'], 'Tab');
    await pick("['", ['deep'], 'Enter');
    await page.keyboard.type(']');
    await textOf(QUERY).toBe("$.rows[?@['it\\'s odd']['deep']]");
    await textOf('#count').toBe('1 match');
  });

  const OFFERED = '.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) .cm-completionLabel';

  test.each(['Enter', 'Tab'])('keeps an exact name on %s', async (key) => {
    await open({ query: '', json: '{"orders":[{"user_id":7,"idle":0,"id":1}]}' });
    await page.locator(QUERY).pressSequentially('$.orders[*].id');
    await textsOf(OFFERED).toEqual(['id', 'idle', 'user_id']);
    await page.keyboard.press(key);
    await textOf(QUERY).toBe('$.orders[*].id');
    await textsOf('#matches .value').toEqual(['1']);
  });

  test('is completed in its middle', async () => {
    await open({ query: "$.items[?@ == 'open']", json: '{"items":[{"state":"open"}]}' });
    await page.press(QUERY, 'End');
    for (const _ of " == 'open']") await page.keyboard.press('ArrowLeft');
    await page.keyboard.type("['sta");
    await textsOf(OFFERED).toEqual(['state']);
    await page.keyboard.press('Enter');
    await textOf(QUERY).toBe("$.items[?@['state'] == 'open']");
  });

  test('is offered long names in full on a phone', async () => {
    const names = ['first', 'second'].map((end) => `spring_boot_actuator_management_endpoint_health_${end}`);
    await page.setViewportSize({ width: 390, height: 700 });
    await open({ query: '', json: JSON.stringify(Object.fromEntries(names.map((name) => [name, 1]))) });
    await page.locator(QUERY).pressSequentially('$.s');
    await textsOf(OFFERED).toEqual(names);
    const isInSight = (label) => {
      const range = document.createRange();
      range.selectNodeContents(label);
      const edge = Math.min(innerWidth, label.closest('li').getBoundingClientRect().right);
      return range.getBoundingClientRect().right <= edge;
    };
    for (const label of await page.locator(OFFERED).all()) expect(await label.evaluate(isInSight)).toBe(true);
    await page.setViewportSize({ width: 1280, height: 720 });
  });

  test.each([{}, { dialect: 'legacy' }])('names the member that no element has, with %o', async (state) => {
    await open({ query: "$.items[?@.staet == 'open']", json: '{"items":[{"state":"open"}]}', ...state });
    await textOf('#problem').toMatch(/no element has staet.*"state"/);
  });

  test('runs if it is pasted with its line end', async () => {
    await open({ query: '' });
    await page.evaluate(() => navigator.clipboard.writeText('$.budget\r\n'));
    await page.press(QUERY, 'ControlOrMeta+v');
    await textOf('#count').toBe('1 match');
  });

  test('is printed for the system that is picked, or the reason is given', async () => {
    await open({ query: '$.store.book[0]' });
    expect(await copiedBy('#copy-printed')).toBe('strict $.**{0}."store"."book"[0]');
    await page.selectOption('#system', 'MySQL');
    await textOf('#printed-note').toContain('assumeArrays');
    expect(await page.isDisabled('#copy-printed')).toBe(true);
    for (const option of await page.locator('#system option').allTextContents()) {
      await page.selectOption('#system', option);
      expect(await page.textContent('#printed-note')).not.toContain('Needs a valid query');
    }
    await page.selectOption('#system', 'Normalized Path');
    await textOf('#printed').toBe("$['store']['book'][0]");
  });

  test('is printed for kubectl, with a warning if that fails on the JSON, and a link keeps the choice', async () => {
    await open({ query: '$.metadata.labels.*', json: '{"metadata": {"labels": {"a": "b"}, "list": [1]}}' });
    await page.selectOption('#system', 'kubectl');
    await textOf('#printed-note').toContain('kubectl would fail on this JSON');
    await page.fill(QUERY, '$.metadata.list.*');
    await textOf('#printed-note').toBe('');
    const other = await newPage();
    await other.goto(await copiedBy('#copy-link'));
    await textOf('#printed', other).toBe('{.metadata.list[*]}');
    await other.close();
  });

  test('that is one filter on an array is printed as a predicate, and for each database', async () => {
    await open({ query: "$.store.book[?@.price < 10 && @.title != '$5']", system: 'where' });
    await textOf('#printed').toBe(
      "where<Row>((item) =>\n  item.key('price').lt(10).and(item.key('title').ne('$5')),\n)",
    );
    const rule = where("@.price < 10 && @.title != '$5'");
    for (const [system, print] of Object.entries({
      PostgreSQL: postgresWhere,
      MySQL: mysqlWhere,
      SQLite: sqliteWhere,
    })) {
      await page.selectOption('#system', `${system} WHERE`);
      const { sql, params } = print(rule, 'doc');
      expect(await copiedBy('#copy-printed')).toBe(`-- Parameters: ${JSON.stringify(params)}\nWHERE ${sql}`);
    }
    await page.selectOption('#system', 'mongo-filter');
    await textOf('#printed').toContain('{"$and":[{"price":{"$lt":10}},{"$expr"');
  });

  const users = JSON.stringify({
    budget: 1,
    rows: [
      {
        ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`column_${n}`, n])),
        created_at: 1,
        author: 'a',
        user: { id: 1, login: 'b' },
        items: [{ sku: 'c' }],
      },
    ],
  });

  test.each([
    ["$.rows[?(@.autor !== 'x')]", 'autor', '"author"', 'legacy'],
    ['$.rows[?(@.user.id < @root.budgt)]', 'budgt', '"budget"', 'legacy'],
    ["$.rows[?@.items[0].sk == 'c']", 'items[0].sk', '"sku"'],
    ['$.rows[?@.items[?@.skus]]', 'skus', '"sku"'],
    ["$.rows[?@.autor != 'x']", 'autor', '"author"'],
    ['$.rows[?!@.autor]', 'autor', '"author"'],
    ['$.rows[?@.author || $.budgt]', 'budgt', '"budget"'],
    ["$.rows[?@.user.logn == 'b']", 'user.logn', '"login", "id"'],
    ['$.rows[?@.creatd_at == 1]', 'creatd_at', '"created_at"'],
  ])('%s is told that no element has %s, and the nearest keys', async (query, name, keys, dialect = '') => {
    await open({ query, json: users, dialect });
    await textOf('#problem').toContain(`no element has ${name} The keys there are ${keys}`);
    await textsOf('#query .cm-lintRange-warning').toEqual([name.split('.').at(-1)]);
  });

  test('that filters an object is told what a filter tests', async () => {
    await open({ query: "$.store.bicycle[?@.color == 'red']" });
    await textOf('#problem').toContain('a filter tests the members, and not the object itself');
  });

  test.each([
    ["$[?@.type != 'logout'].user", '(string | null)[]'],
    ["$[?@.type == 'login'].user", 'string[]'],
    ["$[?@.reason == 'late'].reason", 'string[]'],
  ])('%s has a type, though the sample does not list all values', async (query, type) => {
    await open({ query, json: '[{"type": "login", "user": "a"}, {"type": "error", "user": null, "reason": null}]' });
    await textOf('#type').toBe(type);
  });

  test('has its whole word replaced by a completion', async () => {
    await open({ query: '$.itmes[*]', json: '{"items": [1]}' });
    await page.press(QUERY, 'End');
    for (const key of [...Array(5).fill('ArrowLeft'), 'Backspace', 'e']) await page.keyboard.press(key);
    await textsOf(OFFERED).toEqual(['items']);
    await page.keyboard.press('Enter');
    await textOf(QUERY).toBe('$.items[*]');
  });

  test('is read in the legacy dialect when the switch is on', async () => {
    await open({ query: '$..book[(@.length-1)].title' });
    await textOf('#problem').toContain('Write [-1]');
    await page.getByLabel('Legacy dialect').check();
    await textsOf('#matches .value').toEqual(['"Odes"']);
    await textOf('#chain').toContain("JsonPath.parse('$..book[(@.length-1)].title', { env })");
    await textOf('#type').toBe('unknown');
  });
});

describe('a document', () => {
  test('that is pasted gives a typed chain by a click on a value', async () => {
    await open();
    await pasteOver('{"users": [{"id": 9007199254740993}]}');
    await textOf(QUERY).toBe('$');
    await page.locator(DOCUMENT).getByText('9007199254740993').click();
    await textOf('#path').toBe("$['users'][0]['id']");
    await page.click('#use-path');
    await textsOf('#matches .value').toEqual(['9007199254740993']);
    await textOf('#chain').toBe("new JsonPath<Data>().key('users').first().key('id')");
    await textOf('#type').toBe('bigint | undefined');
  });

  test('gives the path of a member for a click to the right of its comma', async () => {
    await open({ query: '$', json: '{\n  "a": [\n    1\n  ],\n  "b": "x,",\n  "c": 3\n}' });
    for (const [line, path] of [
      [3, "$['a']"],
      [4, "$['b']"],
      [2, "$['a'][0]"],
    ]) {
      await page
        .locator('#document .cm-line')
        .nth(line)
        .click({ position: { x: 300, y: 8 } });
      await textOf('#path').toBe(path);
    }
  });

  test('stays in the link if only its indentation is past the limit', async () => {
    const json = JSON.stringify(Array.from({ length: 1000 }, (_, id) => ({ id, a: { 'b": ': [1, 2] } })));
    await open({ query: '$[*].id', json: '1' });
    await pasteOver(json);
    await textOf('#document .cm-line').toBe('[');
    const link = await copiedBy('#copy-link');
    expect(new URLSearchParams(new URL(link).hash.slice(1)).get('json')).toBe(json);
    await page.reload();
    await textOf('#count').toBe('1,000 matches');
    await textOf('#document .cm-line').toBe('[');
  });

  test('is replaced by a sample, and comes back with Undo', async () => {
    await open({ query: '$', json: '"mine"' });
    await page.selectOption('#sample', 'Event log');
    await textOf('#type').toContain("type: 'purchase'");
    await page.press(DOCUMENT, 'ControlOrMeta+z');
    await textOf(DOCUMENT).toBe('"mine"');
  });

  test('is dropped as Windows saves it, and is kept when a file cannot be read', async () => {
    await open({ query: '$.b', json: '1' });
    await drop(Buffer.from('\ufeff{\r\n"a": 1,\r\n"b": "é"\r\n}\r\n', 'utf16le'));
    await textsOf('#document .match').toEqual(['"é"']);
    await drop(Buffer.from('{"b": "ü"}', 'latin1'));
    await textOf('#notice').toMatch(/^mine\.json was not opened.*save it as UTF-8/);
    await textsOf('#document .match').toEqual(['"é"']);
  });

  test('that is not JSON is underlined where it goes wrong', async () => {
    await open({ query: '$', json: '{\n"a": 1,\n}' });
    await textOf('#invalid-json').toContain('line 3, column 1');
    await textsOf('#document .cm-lintRange-error').toEqual(['}']);
  });

  test('is formatted with all its digits', async () => {
    await open({ query: '$', json: '[9007199254740993]' });
    await page.click('#format');
    await textsOf('#document .cm-line').toEqual(['[', '  9007199254740993', ']']);
  });

  test('of 10 MB is queried, and its far end is shown', async () => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `row ${id}`, note: 'x'.repeat(64) }));
    const buffer = Buffer.from(JSON.stringify(rows));
    expect(buffer.length).toBeGreaterThan(10_000_000);
    await open({ query: '$..name', json: '1' });
    await page.setInputFiles('#file', { name: 'big.json', mimeType: 'application/json', buffer });
    await textOf('#document .cm-line').toBe('[');
    await page.waitForSelector('#results[aria-busy=false]');
    await textOf('#count').toBe('100,000 matches');
    await page.click('#more');
    await expect.poll(() => page.locator('#matches li').count()).toBe(200);
    await page.fill(QUERY, '$[-1].name');
    await textsOf('#document .match').toEqual(['"row 99999"']);
    await page.click('#document .match');
    await textOf('#path').toBe("$[99999]['name']");
    expect(await copiedBy('#copy-link')).toMatch(/#query=[^&]+&omitted=json$/);
    await textOf('#toast').toContain('without the JSON');
    expect(await page.locator('#document .tok-string').count()).toBe(0);
    await open({ query: '$', json: '"small"' });
    await textsOf('#document .tok-string').toEqual(['"small"']);
  });
});

test('a hostile query is stopped at a limit, and the next one runs', async () => {
  await open({ query: '$', json: `${'['.repeat(60)}${']'.repeat(60)}` });
  await page.fill(QUERY, `$${'..*'.repeat(12)}.a`);
  await textOf('#problem').toContain("the playground's limit of 50,000,000 steps");
  await page.fill(QUERY, '$[0]');
  await textOf('#count').toBe('1 match');
});

test('queries run only in the worker: while it is held up, the page takes input and shows no result', async () => {
  const other = await newPage();
  const { promise, release } = heldBack();
  await other.route('**/query-worker*.js', (route) => promise.then(() => route.continue()));
  await other.goto(chromium.site);
  await other.fill(QUERY, '$..price');
  await expect.poll(() => other.url()).toContain('query=%24..price');
  expect(await other.textContent('#count')).toBe('Matches');
  release();
  await textOf('#count', other).toBe('4 matches');
  await other.close();
});

test('markup and code in the link stay text everywhere', async () => {
  const name = `<img src=x onerror=alert(1)>'"\`\\\n*/`;
  await open({ query: `$[${JSON.stringify(name)}]`, json: JSON.stringify({ [name]: { [name]: name } }) });
  for (const part of ['#matches .path', '#matches .value', '#chain', '#canonical', '#type', '#data-type']) {
    await textOf(part).toContain('<img src=x');
  }
  await page.fill(QUERY, '$.a');
  await textOf('#problem').toContain('<img src=x');
  await textOf('#type-note').toContain('<img src=x');
  await page.press(QUERY, 'Backspace');
  await page.press(QUERY, 'Control+Space');
  await textOf('.cm-completionLabel').toContain('<img src=x');
  expect(await page.locator('img[src=x]').count()).toBe(0);
});

test('the link brings back the state, and the page works before the compiler has loaded', async () => {
  const state = { query: "['a&b=#+%'].length", json: '{"a&b=#+%": "é😀"}', dialect: 'legacy' };
  await open(state);
  const link = await copiedBy('#copy-link');
  expect(Object.fromEntries(new URLSearchParams(new URL(link).hash.slice(1)))).toEqual(state);

  const other = await newPage();
  const { promise, release } = heldBack();
  await other.route('**/compiler*.js', (route) => promise.then(() => route.continue()));
  await other.goto(link);
  await textOf('#matches .value', other).toBe('3');
  expect(await other.textContent('#type-note')).toContain('Asking the TypeScript compiler');
  release();
  await textOf('#type', other).toBe('unknown');
  await other.close();
});

function heldBack() {
  let release;
  const promise = new Promise((resolve) => {
    release = resolve;
  });
  return { promise, release };
}

test('the keyboard reaches everything, and no editor traps it', async () => {
  await open({ query: '$..price' });
  await textOf('#type').toBe('number[]');
  await page.focus('#copy-link');
  const reached = [];
  while (reached.length < 40 && !reached.includes('SUMMARY')) {
    await page.keyboard.press('Tab');
    reached.push(
      await page.evaluate(
        () => document.activeElement.id || document.activeElement.ariaLabel || document.activeElement.tagName,
      ),
    );
  }
  const stops = ['JSONPath query', 'legacy', 'sample', 'open', 'JSON document', 'copy-values', 'copy-chain', 'SUMMARY'];
  expect(reached.filter((stop) => stops.includes(stop))).toEqual(stops);

  await page.focus('#matches button');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await textOf('#path').toBe("$['store']['bicycle']['price']");
});

test('the page fits a phone, and follows light and dark', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open({ query: `$..book[?@.title != '${'long'.repeat(30)}']` });
  const overflowing = await page.$$eval('.card, #query, button:not(#examples *), pre', (all) =>
    all
      .filter((part) => part.getBoundingClientRect().right > innerWidth)
      .map(({ outerHTML }) => outerHTML.slice(0, 60)),
  );
  expect(overflowing).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  const shadesIn = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    const colours = await page.$eval('.card', (card) => [
      getComputedStyle(card).backgroundColor,
      getComputedStyle(card).color,
    ]);
    return colours.map((colour) => (Number(/\d+/.exec(colour)) > 128 ? 'light' : 'dark')).join(' behind ');
  };
  expect([await shadesIn('light'), await shadesIn('dark')]).toEqual(['light behind dark', 'dark behind light']);
});
