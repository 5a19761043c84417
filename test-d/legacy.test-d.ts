import { expectType } from 'tsd';
import { createEnvironment, get, getAll } from 'typed-jsonpath';
import { jit } from 'typed-jsonpath/jit';
import { extraFunctions, JSONPath, legacy } from 'typed-jsonpath/legacy';
import { shop, untyped } from './fixtures.js';

const env = createEnvironment({ dialect: legacy, functions: extraFunctions });
expectType<unknown[]>(getAll(shop, 'store.book.length', { env }));
expectType<number>(get(shop, '$.budget', { env: createEnvironment({ compiler: jit, functions: extraFunctions }) }));

expectType<unknown[]>(JSONPath({ path: '$..price', json: shop }));
expectType<string[]>(
  JSONPath({ path: '$..price', json: shop, resultType: 'pointer', callback: (pointer) => expectType<string>(pointer) }),
);
const unwrapped = JSONPath({ path: '$.budget', json: shop, wrap: false });
expectType<unknown>(unwrapped);
const ofUnknown = JSONPath({ path: '$.budget', json: untyped });
expectType<unknown>(ofUnknown);
expectType<number[]>(JSONPath<number[]>({ path: '$..price', json: shop }));
