import { transformSync } from 'esbuild';
import { minify_sync } from 'terser';
import { createEnvironment, JsonPath, where } from 'typed-jsonpath';
import { expect, test } from 'vitest';
import { errorOf } from '../support/helpers.js';

const READS = [
  ['(o) => o', []],
  ['(o) => o.customer.address.city', ['customer', 'address', 'city']],
  ['(o) => o?.customer?.address', ['customer', 'address']],
  ['(o) => o.customer && o.customer.name', ['customer', 'name']],
  ['({ customer: { name } }) => name', ['customer', 'name']],
  ['(o) => { const { a } = o; return a.b; }', ['a', 'b']],
  [`(o) => o['a"b'][''].é['1a']`, ['a"b', '', 'é', '1a']],
  [
    '(o) => o.name.length.prototype.then.constructor.__proto__',
    'name.length.prototype.then.constructor.__proto__'.split('.'),
  ],
];

const MISUSES = [
  ...['o.lines[0]', 'o.lines[-1].sku', "o.codes['200']", 'o.lines[0]?.sku'].map((code) => [
    code,
    /index\(\) or key\(\)/,
  ]),
  ...[
    'o.lines.at(0)',
    'o.lines.map((line) => line).sku',
    'new o.Kind()',
    'o.flag ? o.a : o.b',
    'o.flag ? o.a : undefined',
    'o.a && o.b',
    'o.total > 1 ? o.total : o.total.a',
    'o.stock[o.sku]',
    'o.a + o.b',
    '[...o.lines]',
    '({ ...o.a }).b',
    "'a' in o ? o.a : o",
    'o.a instanceof Date ? o.a.b : o.a',
    'Object.hasOwn(o, "a") ? o.a : o',
    '(o.a = o.a.b)',
    'delete o.a && o.a',
    '!o.a',
    '[o.a]',
    "'a'",
    'undefined',
  ].map((code) => [code, /can only return one member/]),
];

const FORMS = {
  'as written': (code) => code,
  'after esbuild': (code) => transformSync(code, { minify: true, target: 'es2015' }).code,
  'after terser': (code) => minify_sync(code, { compress: { passes: 2 } }).code,
};

const callbackOf = (form, code) => {
  const holder = {};
  new Function('holder', FORMS[form](`holder.read = ${code};`))(holder);
  return holder.read;
};

test.each(Object.keys(FORMS))('%s, a callback gives the path that key gives, or throws', (form) => {
  for (const [code, names] of READS)
    expect(new JsonPath().at(callbackOf(form, code)), code).toEqual(JsonPath.fromKeys(names));
  for (const [code, message] of MISUSES)
    expect(errorOf(() => new JsonPath().at(callbackOf(form, `(o) => ${code}`))).message, code).toMatch(message);
});

test('it runs once, goes on from any step, and keeps the environment', () => {
  const env = createEnvironment({});
  let calls = 0;
  const path = new JsonPath({ env })
    .at((o) => o.lines)
    .all()
    .at((line) => ++calls && line.sku);
  expect([String(path), path.env, calls]).toEqual(['$["lines"][*]["sku"]', env, 1]);
});

test('an operand has it, and one that is left out is noticed', () => {
  expect(
    String(
      where((o) =>
        o
          .at((it) => it.a.b)
          .gt(5)
          .and(o.at((it) => it).exists()),
      ),
    ),
  ).toBe('$.a.b > 5 && $');
  expect(errorOf(() => where((o) => o.at((it) => it.a) && o.key('b').exists())).message).toContain('left it out');
  expect(
    errorOf(() =>
      where((o) =>
        o
          .length()
          .at((it) => it.a)
          .exists(),
      ),
    ).message,
  ).toContain('no members');
});

test('it takes only a callback, which must return a member of its own argument', () => {
  for (const other of ['a.b', 0, undefined])
    expect(errorOf(() => new JsonPath().at(other)).message).toContain('a callback');
  expect(errorOf(() => new JsonPath().at((outer) => new JsonPath().at(() => outer.a))).message).toContain('one member');
});
