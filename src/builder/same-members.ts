// Each class of the builder has an interface of the same name, which is what users see. A member that only
// one of a pair has is a compile error here.
import type * as chain from './chain.js';
import type { DeepScan } from './chain-types.js';
import type * as condition from './condition.js';
import type { Condition } from './condition-types.js';
import type * as jsonPath from './json-path.js';
import type { JsonPath } from './json-path-types.js';
import type * as operand from './operand.js';
import type { Operand } from './operand-types.js';
import type * as predicate from './predicate.js';
import type { Predicate } from './predicate-types.js';

type None<Names extends never> = Names;

/** What the classes share among themselves. */
type Internal =
  | 'planFor'
  | 'extended'
  | 'conditionOf'
  | 'append'
  | 'real'
  | 'expression'
  | 'tree'
  | 'scope'
  | 'isUsed'
  | 'document'
  | 'filterIn'
  | 'conditionAndEnv';

/** What only a database driver reads. */
type DriverHook = 'toPostgres' | 'toSqlString' | 'toBSON' | '$and';

/** `Unpaired<{ a: 1; b: 1 }, { b: 1; c: 1 }>` is `'a' | 'c'`. */
type Unpaired<Class, Interface, Hidden = never> = Exclude<
  Exclude<keyof Class, keyof Interface | Internal | DriverHook | Hidden> | Exclude<keyof Interface, keyof Class>,
  symbol
>;

export type Pairs = [
  None<Unpaired<jsonPath.JsonPath, JsonPath, '~segments' | '~environment'>>,
  None<Unpaired<typeof jsonPath.JsonPath, typeof JsonPath>>,
  None<Unpaired<chain.PendingScan<unknown>, DeepScan, 'toJSON'>>,
  None<Unpaired<operand.Operand, Operand, 'env'>>,
  None<Unpaired<condition.Condition, Condition, 'limits' | 'size'>>,
  None<Unpaired<predicate.Predicate, Predicate, '~condition' | '~environment'>>,
];
