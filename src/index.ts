/**
 * The builder, and the functions that read and edit values.
 *
 * @module typed-jsonpath
 */

export { JsonCrawler } from './api/crawler.js';
export { append, convert, type EditOptions, insert, pick, remove, rename, set, update } from './api/edit.js';
export { createEnvironment, type FunctionExtension } from './api/environment.js';
export { extract, extractAll } from './api/extract.js';
export { exists, get, getAll, getFirst, getOrThrow, iterate, nodes } from './api/read.js';
export type { ReadOptions } from './api/read-types.js';
export { visit } from './api/visit.js';
export type { DeepScan } from './builder/chain-types.js';
export type { Condition } from './builder/condition-types.js';
export { allOf, anyOf } from './builder/criteria.js';
export { JsonPath } from './builder/json-path-types.js';
export type { Operand } from './builder/operand-types.js';
export { type Predicate, where } from './builder/predicate-types.js';
export type { OptionalPathTo, PathTo, SingularPathTo, WritablePathTo } from './builder/stored-path-types.js';
export { jsonPath } from './builder/tag.js';
export type { Limits } from './engine/budget/limits.js';
export type { PatchOperation } from './engine/edit/patch.js';
export {
  InvalidJsonError,
  JsonPathCycleError,
  JsonPathEditError,
  JsonPathError,
  type JsonPathErrorCode,
  JsonPathLimitError,
  JsonPathNotFoundError,
  JsonPathSyntaxError,
  JsonPathValidationError,
} from './engine/errors/errors.js';
export type { Environment, PathOptions } from './engine/evaluation/engine.js';
export type { JsonPathNode } from './engine/evaluation/node-maker.js';
export type * from './engine/syntax/ast.js';
// Through internal.ts, so that a user's compiler knows of it.
export type { PathArgument, PathInput, PathLike, PathResult, PathValue, Pruned } from './internal.js';
export type { TypeOptions } from './types/options.js';
