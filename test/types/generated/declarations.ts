// Writes types as people do, with the features that tend to meet.
const NAMES = ['id', 'name', 'tag', 'items', 'meta', 'value', 'admin', 'x-rate', '200'];

const SHARED = `
export enum Role { Admin = 'admin', Guest = 'guest' }
export enum Level { Low, High }
export type UserId = string & { readonly brand: 'user' };
export type Cents = number & { readonly brand: 'cents' };
export interface Empty {}`;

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
const NAMED_LEAVES = ['Role', 'Level', 'UserId', 'Cents'];
const BLANKS = ['unknown', 'Empty', 'Empty', 'Record<string, unknown>'];
const KEYS = ['string', 'number', 'Role', 'Level', 'UserId', "'a' | 'b'", ['`x-$', '{string}`'].join('')];

/** A module that exports `Root0`, `Root1` and so on. With `asJson`, a JSON literal can be a value of each. */
export function generateDeclarations({ below, pick, chance }, count, { asJson = false } = {}) {
  const leaves = LEAVES.filter((leaf) => !asJson || !NAMED_LEAVES.includes(leaf));
  const keys = KEYS.filter((key) => !asJson || key !== 'UserId');
  // To the library, a required member that may be undefined may be missing too. A literal cannot leave it out.
  const blanks = BLANKS.map((blank) => (asJson && blank === 'unknown' ? '{ value?: unknown }' : blank));
  const leaf = () => pick(chance(8) ? blanks : leaves);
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
    (depth) => declare((name) => `export declare class ${name} { ${members(depth)} ${asJson ? '' : 'save(): void'} }`),
    (depth) =>
      `(${pick([['1', '2'], ["'a'", "'b'"], asJson ? ['true', 'false'] : ['Role.Admin', 'Role.Guest']])
        .map((kind) => `{ kind: ${kind}; ${members(depth)} }`)
        .join(' | ')})`,
    (depth) => `({ ${members(depth)} } | ${type(depth - 1)})`,
    (depth) => `({ ${members(depth)} } & { extra: ${type(depth - 1)} })`,
    (depth) => `(${type(depth - 1)})[]`,
    (depth) => `ReadonlyArray<{ ${members(depth)} }>`,
    (depth) => `[${type(depth - 1)}, ${type(depth - 1)}]`,
    (depth) => `Record<${pick(keys)}, ${type(depth - 1)}>`,
    (depth) => `Partial<Record<${pick(keys)}, ${type(depth - 1)}>>`,
  ];
  const type = (depth) => (depth < 1 || (depth < 3 && chance(25)) ? leaf() : pick(containers)(depth));
  const roots = Array.from({ length: count }, (_, i) => `export type Root${i} = ${type(4)};`);
  return [SHARED, ...named, ...roots].join('\n');
}
