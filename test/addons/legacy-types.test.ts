// One program must compile against the types of jsonpath-plus 10.4 and, with the import changed, against ours.
import { expect, test } from 'vitest';
import { COMPILERS, compile } from '../support/compilers.js';

const programFor = (module) => `
import { JSONPath } from '${module}';
import type {
  EvalClass, JSONPathCallable, JSONPathCallback, JSONPathClass, JSONPathOptions, JSONPathOptionsAutoStart,
  JSONPathOtherTypeCallback, JSONPathType,
} from '${module}';
declare const path: string, json: { a: number }, parsed: any, flag: boolean, engine: EvalClass;
interface Hit { path: string; value: { id: number }; parentProperty: string }

const names: string[] = JSONPath({ path, json });
const name: string = JSONPath({ path, json, wrap: false });
const hits: Hit[] = JSONPath({ path, json: parsed, resultType: 'all' });
const cast = JSONPath({ path, json }) as { id: number }[];
const read = (): number | undefined => JSONPath({ path, json, wrap: flag });
JSONPath({ path, json })[0].deep.member;
JSONPath({ path, json }).map((match: { id: number }) => match.id);
JSONPath({ path, json, wrap: false }).member;
JSONPath({ path, json: null }).member;
JSONPath<any>({ path, json }).member;
JSONPath<string>({ path, json }).toUpperCase();
JSONPath<Hit[]>({ path: ['$', 'a', 0], json, resultType: 'all' })[0]?.value.id;
const [first] = JSONPath({ path, json });
first.member;

const callback: JSONPathCallback = (value, type, full) => { full.parent[full.parentProperty] = value.member + type; };
const isOther: JSONPathOtherTypeCallback = (value, keys) => { value.member + keys.length; };
JSONPath({ path, json, callback, otherTypeCallback: isOther, sandbox: new Map([['limit', 1]]), eval: 'safe' });
JSONPath({ path, json, callback: (value, _, full) => delete full.parent[full.parentProperty][value.id] });
JSONPath({ path, json, resultType: 'all', callback: (hit) => hit.parent[hit.parentProperty].id });
JSONPath({ path, json, resultType: 'all', callback: (hit: Hit, type: string) => hit.value.id + type });
JSONPath(path, json, callback, isOther).member;
JSONPath(['$', 'a'], json, undefined, undefined);

interface Mine extends JSONPathOptions { label: string }
const options: Mine = { path, json, label: '', autostart: true, eval: 'native', parent: {}, parentProperty: 'a' };
options.path = '$';
options.wrap = false;
JSONPath(options).member;
const mine: JSONPathOptions['callback'] = (value) => value.member;
const deferred: JSONPathOptionsAutoStart = { path, json, autostart: false };
const instance: JSONPathClass = JSONPath(deferred);
instance.evaluate({ path, json, callback, otherTypeCallback: undefined }).member;
const whole: JSONPathType = JSONPath;
const callable: JSONPathCallable = whole;
const spelt: string = JSONPath.toPathString(JSONPath.toPathArray(path)) + JSONPath.toPointer(['$', 'a']);
JSONPath.cache = {};
`;

test.each(Object.keys(COMPILERS))('on TypeScript %s', async (version) => {
  const files = { 'theirs.ts': programFor('jsonpath-plus'), 'ours.ts': programFor('typed-jsonpath/legacy') };
  expect(await compile(version, files)).toEqual([]);
});
