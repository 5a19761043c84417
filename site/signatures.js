// How the reference spells the types of the generic functions. `Data` is the document's type, and `Path` is a query string
// or a `JsonPath`. A function is found by its name with its owner's, and otherwise by its name alone.
const MATCH = 'PathValue<Data, Path>';
const VALUE = 'PathInput<Data, Path>';
const NODE = `JsonPathNode<${MATCH}>`;
const EDITED = 'Data with the new value at Path';
const SCANNED = 'JsonPath, or Operand in a filter';
const PATHS = 'Path | Path[]';
const CHANGE = `(value: ${MATCH}, node: JsonPathNode) => ${VALUE}`;
const SCALAR = 'string | number | bigint | boolean | null';

/** The type of a parameter with this name, unless its function says otherwise. */
export const PARAMETERS = {
  data: 'Data',
  path: 'Path',
  paths: 'Path[]',
  value: VALUE,
  change: CHANGE,
  name: 'string',
  names: 'string[]',
  index: 'number',
  indices: 'number[]',
  bounds: '[start?: number, end?: number, step?: number]',
  condition: 'string | Predicate | ((item: Operand, root: Operand) => Condition)',
  criteria: '(Condition | null | undefined)[]',
  other: `${SCALAR} | Date | Operand`,
  element: `${SCALAR} | Operand`,
  holes: `(${SCALAR})[]`,
  parts: 'TemplateStringsArray',
  values: `(${SCALAR})[]`,
  rest: `(${SCALAR} | Operand | Condition)[]`,
  pattern: 'string | RegExp | Operand',
  text: 'string',
  keys: '(string | number)[]',
  pointer: 'string',
  schema: 'StandardSchemaV1',
  fields: 'Fields',
  source: 'JsonSource<Data>',
  json: 'string | ArrayBuffer | ArrayBufferView',
  visitors: `[Path, (value: ${MATCH}, node: JsonPathNode) => void][]`,
  subscriptions: `[Path, (value: ${MATCH}, node: StreamNode) => unknown][]`,
};

/** The type of an option with this name, unless it is made of primitives and literals alone. */
export const OPTIONS = {
  env: 'Environment',
  schema: 'StandardSchemaV1',
  params: `Record<string, ${SCALAR}>`,
  onPatch: '(patch: PatchOperation[], inverse: PatchOperation[]) => void',
  when: `(value: ${MATCH}, node: JsonPathNode) => boolean`,
  bigint: 'boolean',
  signal: 'AbortSignal',
  functions: 'Record<string, FunctionExtension>',
  limits: 'Partial<Limits>',
  isLeaf: '(object: object) => boolean',
  compiler: 'typeof jit',
  dialect: 'typeof legacy',
};

const each = (names, signature) => Object.fromEntries(names.split(' ').map((name) => [name, signature]));

const IN_SQL = {
  predicate: 'Predicate',
  column: "string, or with a tag the builder's column",
  ownParams: 'unknown[]',
  type: "'string' | 'number'",
  tag: '(texts: TemplateStringsArray, ...values: unknown[]) => Fragment',
};

/** `returns` is the result's type, and each other member that of a parameter. Without `returns`, the result is an export. */
export const FUNCTIONS = {
  get: { returns: 'PathResult<Data, Path>' },
  getOrThrow: { returns: 'Exclude<PathResult<Data, Path>, undefined>' },
  ...each('getAll find', { returns: `${MATCH}[]` }),
  getFirst: { returns: `${MATCH} | undefined` },
  nodes: { returns: `${NODE}[]` },
  'JsonText.nodes': { returns: `TextNode<${MATCH}>[]` },
  iterate: { returns: `IterableIterator<${NODE}>` },
  extract: { returns: '{ [Name in keyof Fields]: PathResult<Data, Fields[Name]> }' },
  extractAll: { returns: `{ [Name in keyof Fields]: PathResult<${MATCH}, Fields[Name]> }[]` },
  ...each('set update', { path: PATHS, returns: EDITED }),
  insert: { returns: EDITED },
  append: { value: `${MATCH}[number]`, returns: EDITED },
  convert: { path: PATHS, change: `(value: ${MATCH}, node: JsonPathNode) => New`, returns: 'Data with New at Path' },
  rename: { returns: 'Data with the new name at Path' },
  remove: { path: PATHS, returns: 'Pruned<Data>' },
  pick: { returns: 'Pruned<Data>' },
  ...each('JsonText.set JsonText.update JsonText.remove', { path: PATHS }),
  'JsonText.insert': {},
  'JsonText.rename': {},
  'JsonText.append': { value: `${MATCH}[number]` },
  streamValues: { returns: `AsyncIterableIterator<${MATCH}>` },
  streamNodes: { returns: `AsyncIterableIterator<StreamNode<${MATCH}>>` },
  scan: { returns: 'Promise<void>' },
  schemaAt: { schema: 'ZodType<Data>', returns: `ZodType<${MATCH}>` },
  ...each('key keys index indices first last slice all filter deepScan', { returns: 'JsonPath' }),
  at: { read: '(value: Value) => a member of it', returns: 'JsonPath' },
  'Operand.at': { read: '(value: Value) => a member of it', returns: 'Operand' },
  ...each('Operand.key Operand.keys Operand.index Operand.indices Operand.first Operand.last', { returns: 'Operand' }),
  ...each('Operand.slice Operand.all Operand.filter Operand.deepScan length count value call', { returns: 'Operand' }),
  ...each('DeepScan.key DeepScan.keys DeepScan.index DeepScan.indices DeepScan.first', { returns: SCANNED }),
  ...each('DeepScan.last DeepScan.slice DeepScan.all DeepScan.filter', { returns: SCANNED }),
  ...each('and or', { other: 'Condition | boolean', returns: 'Condition' }),
  ...each('lt lte gt gte', { other: 'string | number | bigint | Date | Operand' }),
  ...each('toString toJSON', { returns: 'string' }),
  concat: { other: 'Path', returns: 'JsonPath' },
  'Operand.concat': { other: 'Path', returns: 'Operand' },
  ...each('JsonPath.equals JsonPath.mayOverlap', { other: 'Path' }),
  'JsonPath.relativeTo': { prefix: 'Path', returns: 'JsonPath | undefined' },
  parent: { returns: 'JsonPath | undefined' },
  fromKeys: { keys: '(string | number | { key: string | number })[]' },
  fromPointer: { data: 'unknown' },
  where: { source: 'string | ((document: Operand) => Condition)', returns: 'Predicate<Data>' },
  ...each('Predicate.and Predicate.or', { other: 'Predicate | boolean', returns: 'Predicate' }),
  ...each('some every', { test: 'Predicate | ((element: Operand, root: Operand) => Condition)', returns: 'Condition' }),
  ...each('postgresWhere mysqlWhere sqliteWhere', {
    ...IN_SQL,
    returns: '{ sql, params }, or the fragment of the tag',
  }),
  ...each('postgresKey mysqlKey sqliteKey', { ...IN_SQL, returns: '{ sql }, or the fragment of the tag' }),
  isEmpty: { returns: 'Condition' },
  jsonPath: { returns: 'JsonPath' },
  JSONPathCallable: { path: 'string | readonly any[]', json: 'unknown', returns: 'Claim' },
};
