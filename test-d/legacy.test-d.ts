import { expectType } from 'tsd';
import { createEnvironment, get, getAll } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';
import { extraFunctions, JSONPath, legacy } from 'typed-jsonpath/legacy';
import { shop, untyped } from './fixtures.js';

/** `any`, as jsonpath-plus gives. */
type Unchecked = ReturnType<typeof JSON.parse>;

const env = createEnvironment({ dialect: legacy, functions: extraFunctions });
expectType<unknown[]>(getAll(shop, 'store.book.length', { env }));
expectType<number>(get(shop, '$.budget', { env: createEnvironment({ compiler: jit, functions: extraFunctions }) }));

const prices = JSONPath({ path: '$..price', json: shop });
expectType<Unchecked[]>(prices);
expectType<string[]>(
  JSONPath({ path: '$..price', json: shop, resultType: 'pointer', callback: (pointer) => expectType<string>(pointer) }),
);
const unwrapped = JSONPath({ path: '$.budget', json: shop, wrap: false });
expectType<Unchecked>(unwrapped);
const ofUnknown = JSONPath({ path: '$.budget', json: untyped });
expectType<Unchecked>(ofUnknown);
expectType<number[]>(JSONPath<number[]>({ path: '$..price', json: shop }));

const pointers = JSONPath({ path: '$..price', json: shop, resultType: 'pointer' });
expectType<string[]>(pointers);
const paths = new Set(JSONPath<'path'>({ path: '$..price', json: shop, resultType: 'path' }));
expectType<Set<string>>(paths);
const spelt = JSONPath({ path: '$..price', json: shop, resultType: 'all' }).map((match) => match.path);
expectType<string[]>(spelt);
const listed = JSONPath({ path: '$..price', json: shop }).map((price) => [price]);
expectType<Unchecked[][]>(listed);
// @ts-expect-error
JSONPath({ path: '$..price', json: shop, resultType: 'values' });
