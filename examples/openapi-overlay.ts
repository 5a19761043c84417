// Applies the actions of an OpenAPI Overlay, version 1.1, to an API description.
import { getAll, remove, update } from 'typed-jsonpath';

interface Action {
  target: string;
  update?: unknown;
  copy?: string;
  remove?: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> => kindOf(value) === 'object';

function kindOf(value: unknown): 'array' | 'object' | 'primitive' {
  if (Array.isArray(value)) return 'array';
  return typeof value === 'object' && value !== null ? 'object' : 'primitive';
}

/** Objects merge member by member, arrays are joined, and a primitive replaces a primitive. */
function merge(target: unknown, patch: unknown, where: string): unknown {
  if (kindOf(target) !== kindOf(patch))
    throw new Error(`Cannot merge ${kindOf(patch)} into ${kindOf(target)} at ${where}`);
  if (Array.isArray(target)) return target.concat(patch);
  if (!isObject(target) || !isObject(patch)) return patch;
  const members = Object.entries(patch).map(([name, value]) => [
    name,
    Object.hasOwn(target, name) ? merge(target[name], value, `${where}.${name}`) : value,
  ]);
  return { ...target, ...Object.fromEntries(members) };
}

function onlyMatch(description: unknown, path: string): unknown {
  const matches = getAll(description, path);
  if (matches.length !== 1) throw new Error(`${path} must select one node, but selects ${matches.length}`);
  return matches[0];
}

function apply(description: unknown, action: Action): unknown {
  if (action.remove) return remove(description, action.target);
  // The specification gives each of these two no effect when the other is there.
  if ((action.update === undefined) === (action.copy === undefined)) return description;
  const kinds = new Set(getAll(description, action.target).map(kindOf));
  if (kinds.size > 1) throw new Error(`${action.target} selects nodes of different kinds`);
  if (!kinds.size) return description;
  const patch = action.copy === undefined ? action.update : onlyMatch(description, action.copy);
  // An array that is itself a target also takes a single value, which is appended.
  return update(description, action.target, (target, { path }) =>
    Array.isArray(target) ? target.concat(patch) : merge(target, patch, path),
  );
}

export const applyOverlay = (description: unknown, actions: readonly Action[]): unknown =>
  actions.reduce(apply, description);

const api = {
  info: { title: 'Library' },
  paths: {
    '/books': { get: { tags: ['books'], parameters: [{ name: 'debug', in: 'query' }] } },
    '/loans': { get: { tags: ['loans'], 'x-internal': true } },
  },
};

const published = applyOverlay(api, [
  { target: "$.paths[?@.get['x-internal'] == true]", remove: true },
  { target: "$..parameters[?@.name == 'debug']", remove: true },
  { target: '$.info.title', update: 'Public library' },
  { target: '$.paths.*.get.parameters', update: { name: 'page', in: 'query' } },
  { target: '$.paths', update: { '/books': { get: { tags: ['public'] } }, '/titles': {} } },
  { target: "$.paths['/titles']", copy: "$.paths['/books']" },
]);
console.log(JSON.stringify(published, null, 2));
