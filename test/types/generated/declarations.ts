// Writes types as people do, with the features that tend to meet.
const NAMES = ['id', 'name', 'tag', 'items', 'meta', 'value', 'admin', 'x-rate', '200'];

const SHARED = `
export enum Role { Admin = 'admin', Guest = 'guest' }
export enum Level { Low, High }
export type UserId = string & { readonly brand: 'user' };
export type Cents = number & { readonly brand: 'cents' };`;

const LEAVES = [
  'string',
  'number',
  'boolean',
  "'on' | 'off'",
  '1 | 2',
  'Role',
  'Level',
  'UserId',
  'Cents',
  'string | number',
];
const KEYS = ['string', 'number', 'Role', 'Level', 'UserId', "'a' | 'b'", ['`x-$', '{string}`'].join('')];

/** A module that exports `Root0`, `Root1` and so on. */
export function generateDeclarations({ below, pick, chance }, count) {
  const named = [];
  const declare = (declarationOf) => {
    const name = `Named${named.push('')}`;
    const position = named.length - 1;
    named[position] = declarationOf(name);
    return name;
  };
  const members = (depth) =>
    [...new Set(Array.from({ length: 2 + below(2) }, () => pick(NAMES)))]
      .map(
        (name) =>
          `${chance(15) ? 'readonly ' : ''}'${name}'${chance(30) ? '?' : ''}: ${type(depth - 1)}${chance(20) ? ' | null' : ''};`,
      )
      .join(' ');
  const containers = [
    (depth) => `{ ${members(depth)} }`,
    (depth) => declare((name) => `export interface ${name} { ${members(depth)} next?: ${name} }`),
    (depth) => declare((name) => `export declare class ${name} { ${members(depth)} save(): void }`),
    (depth) =>
      `(${pick([
        ['1', '2'],
        ["'a'", "'b'"],
        ['Role.Admin', 'Role.Guest'],
      ])
        .map((kind) => `{ kind: ${kind}; ${members(depth)} }`)
        .join(' | ')})`,
    (depth) => `({ ${members(depth)} } | ${type(depth - 1)})`,
    (depth) => `({ ${members(depth)} } & { extra: ${type(depth - 1)} })`,
    (depth) => `(${type(depth - 1)})[]`,
    (depth) => `ReadonlyArray<{ ${members(depth)} }>`,
    (depth) => `[${type(depth - 1)}, ${type(depth - 1)}]`,
    (depth) => `Record<${pick(KEYS)}, ${type(depth - 1)}>`,
    (depth) => `Partial<Record<${pick(KEYS)}, ${type(depth - 1)}>>`,
  ];
  const type = (depth) => (depth < 1 || (depth < 3 && chance(25)) ? pick(LEAVES) : pick(containers)(depth));
  const roots = Array.from({ length: count }, (_, i) => `export type Root${i} = ${type(4)};`);
  return [SHARED, ...named, ...roots].join('\n');
}
