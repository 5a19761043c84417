// The suites in test/engine run on this back end too.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { createEnvironment, get, getAll, JsonPath, jsonPath } from 'typed-jsonpath';
import { jit, jitForJson } from 'typed-jsonpath/jit';
import { legacy } from 'typed-jsonpath/legacy';
import { afterEach, expect, test, vi } from 'vitest';
import { documents, queries, trickyString } from '../support/arbitraries.js';
import { sourcesOf } from '../support/generated-code.js';
import { nested } from '../support/helpers.js';

const withJit = (options = {}) => ({ env: createEnvironment({ compiler: jit, ...options }) });

afterEach(() => vi.unstubAllGlobals());

test.each(Object.entries({ jit, jitForJson }))('%s gives what the default back end gives', (_, compiler) => {
  const options = withJit({ compiler });
  fc.assert(
    fc.property(fc.array(documents, { minLength: 3, maxLength: 3 }), queries, (samples, query) => {
      for (const data of samples) expect(get(data, query, options)).toEqual(get(data, query));
    }),
  );
});

test('the generated source is the same whatever the names, literals, numbers and functions', () => {
  const sourceFor = (name, text, number, callee) => {
    const functions = { [callee]: { parameters: ['value'], result: 'logical', evaluate: () => true } };
    const options = withJit({ functions });
    const path = jsonPath(
      options,
    )`$[${name}][${number}]..[${name},${number}:][?@[${name}] == ${text} || @ > ${number}]`;
    return sourcesOf(() =>
      getAll(
        {},
        path.filter((item) => item.key(name).test(callee)),
      ),
    );
  };
  const reference = sourceFor('name', 'text', 1000, 'check');
  expect(reference).toHaveLength(1);
  const numbers = fc.integer({ min: 1000, max: 1e6 });
  fc.assert(
    fc.property(trickyString, trickyString, numbers, fc.stringMatching(/^x[a-z]{3}$/), (name, text, number, callee) => {
      expect(sourceFor(name, `${name}${text}!`, number, callee)).toEqual(reference);
    }),
  );
});

test('a path built for each call is generated once', () => {
  const options = withJit();
  const read = () => get({ a: [1] }, new JsonPath(options).key('a').all());
  expect(sourcesOf(() => expect([read(), read()]).toEqual([[1], [1]]))).toHaveLength(1);
});

test('data too deep for generated code is read all the same', () => {
  expect(getAll([1, nested(500), 2], '$..[?@ > 0]', withJit())).toEqual([1, 2, 1]);
});

test.each(['--disallow-code-generation-from-strings', '--disable-proto=throw', '--disable-proto=delete'])(
  'the jit works under %s',
  (flag) => {
    const script = `
    import { createEnvironment, getAll } from 'typed-jsonpath';
    import { jit, jitForJson } from 'typed-jsonpath/jit';
    const env = createEnvironment({ compiler: jit });
    console.log(JSON.stringify(['$[?@.a > 1].a', '$[0].a', '$[0].valueOf'].map((query) => getAll([{ a: 1 }, { a: 2 }], query, { env }))));`;
    expect(String(execFileSync(process.execPath, [flag, '--input-type=module', '-e', script]))).toBe('[[2],[1],[]]\n');
  },
);

test('jitForJson reads no property that is not a member', () => {
  const options = withJit({ compiler: jitForJson });
  const data = JSON.parse(
    '[{}, [1], "ab", 1, true, null, {"constructor": 1, "__proto__": 2, "length": 3, "0": 4, "trim": 5}]',
  );
  for (const name of ['constructor', '__proto__', 'length', '0', 'trim', 'toFixed', 'map', 'valueOf']) {
    for (const query of [`$[*]["${name}"]`, `$[?@["${name}"]]`, `$..["${name}"]`])
      expect(getAll(data, query, options), query).toEqual(getAll(data, query));
  }
  expect(getAll(data, '$[*].late', options)).toEqual([]);
  Object.prototype.late = 1;
  const found = getAll(data, '$[*].late', options);
  delete Object.prototype.late;
  expect(found).toEqual([]);
});

test('only the refusal to make a function turns the jit off', () => {
  const options = withJit();
  vi.stubGlobal('Function', new Proxy(Function, { construct: () => () => null.broken }));
  expect(() => getAll([], '$[*].a', options)).toThrow(TypeError);
  vi.unstubAllGlobals();
  expect(sourcesOf(() => getAll([], '$[*].a', options))).toHaveLength(1);
});

test("a dialect's selector is not taken for the standard one with the same text", () => {
  const options = withJit({ dialect: legacy });
  const data = { 0: 'a' };
  expect([getAll(data, new JsonPath(options).first()), getAll(data, '$[0]', options)]).toEqual([[], ['a']]);
});
