import { argumentError } from '../engine/errors/errors.js';
import type { PathOptions } from '../engine/evaluation/engine.js';
import { JsonPath as RuntimePath } from './json-path.js';
import type { JsonPath } from './json-path-types.js';
import { bindSegments } from './parameter-nodes.js';
import { TemplateReader } from './template.js';

/** Stands in the text for a hole. It is valid nowhere in a query, not even in quotes. */
const HOLE = '\0';

class TagReader extends TemplateReader {
  /** The position of each hole among the values, by its offset in the text. */
  readonly positions = new Map<number, number>();

  protected takeLabel(): string | undefined {
    return this.positions.has(this.offset) ? `${this.positions.get(this.offset++)}` : undefined;
  }

  override fail(problem: string, offset = this.offset): never {
    if (!this.positions.has(offset)) return super.fail(problem, offset);
    throw argumentError('A hole must stand for one whole name, index or literal, with no quotes around it');
  }
}

type Hole = string | number | bigint | boolean | null;

type Tag = (parts: TemplateStringsArray, ...holes: readonly Hole[]) => JsonPath;

/**
 * A query whose holes are always one name, index or literal, and never syntax.
 *
 * @param parts The text of the template.
 * @param holes The values in it.
 * @returns A path. The compiler cannot see its text, so its matches are `unknown`.
 * @throws `JsonPathSyntaxError` if the query is not valid, and `JsonPathError` if a value does not suit its hole.
 * @example
 * jsonPath`$.users[?@.name == ${name}][${field}]`;
 */
export function jsonPath(parts: TemplateStringsArray, ...holes: readonly Hole[]): JsonPath;
/**
 * The tag for an environment's functions and limits. It always reads standard syntax.
 *
 * @param options The environment.
 * @returns A tag whose paths remember that environment.
 * @throws `JsonPathError` if `env` is not an environment.
 * @example
 * jsonPath({ env })`$.users[?lower(@.name) == ${name}]`;
 */
export function jsonPath(options: PathOptions): Tag;
export function jsonPath(first: TemplateStringsArray | PathOptions, ...holes: readonly Hole[]): JsonPath | Tag {
  if (typeof first !== 'object' || Array.isArray(first))
    return fill(new RuntimePath(), first as TemplateStringsArray, holes);
  const root = new RuntimePath(first as PathOptions);
  return (parts, ...values) => fill(root, parts, values);
}

function fill(root: RuntimePath, parts: TemplateStringsArray, values: readonly unknown[]): JsonPath {
  if (!Array.isArray(parts?.raw))
    throw argumentError('jsonPath is a template tag. For a plain string, use JsonPath.parse().');
  if (parts.some((part) => part === undefined))
    throw argumentError('The template has an escape that JavaScript does not allow');
  const reader = new TagReader(parts.join(HOLE), root.env);
  let offset = -1;
  parts.slice(0, -1).forEach((part, position) => {
    offset += part.length + 1;
    reader.positions.set(offset, position);
  });
  const segments = bindSegments(reader.template(), (position, convert) => convert(values[Number(position)]));
  return root.append(segments) as unknown as JsonPath;
}
