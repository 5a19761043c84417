// What is not in the table of queries: work done once for a query, and patterns.
import assert from 'node:assert/strict';
import { compile } from 'json-p3';
import { query as rfc9535 } from 'jsonpath-rfc9535';
import { jit } from '../dist/addons/jit/index.js';
import { createEnvironment, get, getAll, JsonPath } from '../dist/index.js';
import { recordsOf, shop } from './data.js';
import { duration, printTable, timesOf } from './measure.js';

const records = recordsOf(10_000);
const withJit = { env: createEnvironment({ compiler: jit }) };
const MATCH = '$.users[?match(@.email, "[a-z]+[0-9]*@.*org")].id';
const compiled = { match: compile(MATCH) };

let serial = 0;
const unseenQuery = () => `$.store.book[?@.price < 10 && @.title != ${serial++}].title`;
const chain = () => new JsonPath().key('store').key('book');

const ROWS = {
  'build a path of 4 keys for each call': {
    default: () => get(shop, chain().index(2).key('title')),
    jit: () => get(shop, chain().index(2).key('title'), withJit),
  },
  'build a path with a filter for each call': {
    default: () =>
      get(
        shop,
        chain().filter((book) => book.key('price').lt(10)),
      ),
    jit: () =>
      get(
        shop,
        chain().filter((book) => book.key('price').lt(10)),
        withJit,
      ),
  },
  '`match`, 10,000 strings': {
    default: () => getAll(records, MATCH),
    jit: () => getAll(records, MATCH, withJit),
    'json-p3': () => compiled.match.query(records).values(),
    'jsonpath-rfc9535': () => rfc9535(records, MATCH),
  },
  // Last, because V8 then expects every plan to live long, which slows the rows that build short-lived ones.
  'parse a small filter and run it once': {
    default: () => getAll(shop, unseenQuery()),
    jit: () => getAll(shop, unseenQuery(), withJit),
    'json-p3': () => compile(unseenQuery()).query(shop).values(),
    'jsonpath-rfc9535': () => rfc9535(shop, unseenQuery()),
  },
};

const COLUMNS = ['default', 'jit', 'json-p3', 'jsonpath-rfc9535'];
const rows = [];
for (const [task, actions] of Object.entries(ROWS)) {
  for (const action of Object.values(actions)) assert.deepEqual(action(), actions.default(), task);
  const times = await timesOf(Object.values(actions));
  const names = Object.keys(actions);
  rows.push([task, ...COLUMNS.map((name) => (names.includes(name) ? duration(times[names.indexOf(name)]) : ''))]);
}
printTable('Other costs, for one call.', ['task', ...COLUMNS], rows);
