import type { JsonPath } from 'typed-jsonpath';
import { printChain } from './print-chain.js';
import { stringLiteral } from './string-literal.js';

export interface Snippet {
  /** An expression that builds the path. */
  readonly code: string;
  /** Whether it uses syntax that only the legacy dialect has, and so needs `env`. */
  readonly needsDialect: boolean;
}

export function snippetOf(path: JsonPath, query: string): Snippet {
  const needsDialect = path.ast.segments.some(({ selectors }) => selectors.some(({ kind }) => kind === 'extension'));
  const code = needsDialect
    ? `JsonPath.parse(${stringLiteral(query)}, { env })`
    : printChain(path, 'new JsonPath<Data>()');
  return { code, needsDialect };
}

export const CREATE_ENV = 'const env = createEnvironment({ dialect: legacy });';

/** A whole module: the one that the compiler checks is the one that the user copies. */
export function moduleOf({ code, needsDialect }: Snippet, dataType: string): string {
  const imports = needsDialect
    ? [
        "import { createEnvironment, get, JsonPath } from 'typed-jsonpath';",
        "import { legacy } from 'typed-jsonpath/legacy';",
      ]
    : ["import { get, JsonPath } from 'typed-jsonpath';"];
  return [
    ...imports,
    '',
    `export type Data = ${dataType};`,
    '',
    ...(needsDialect ? [CREATE_ENV] : []),
    `export const path = ${code};`,
    '',
    'export const read = (data: Data) => get(data, path);',
    '',
  ].join('\n');
}
