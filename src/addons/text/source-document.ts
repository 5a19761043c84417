// What a `JsonText` does, without its types.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type AnyEditOptions, EDIT_OPTIONS, editCallOf } from '../../api/edit-arguments.js';
import { nodeReader, READ_OPTIONS, resultOf } from '../../api/read.js';
import type { ReadOptions } from '../../api/read-types.js';
import { allValues, runnerOf } from '../../api/schema.js';
import { NODE_WORDS } from '../../engine/budget/result-memory.js';
import { deepCopy } from '../../engine/edit/containers.js';
import type { EditRequest } from '../../engine/edit/model.js';
import { editsOf } from '../../engine/edit/planning.js';
import { editError } from '../../engine/edit/refusals.js';
import { argumentError, InvalidJsonError } from '../../engine/errors/errors.js';
import { type Engine, engineIn } from '../../engine/evaluation/engine.js';
import { mapMatches } from '../../engine/evaluation/locator.js';
import type { JsonPathNode } from '../../engine/evaluation/node-maker.js';
import { planOf } from '../../engine/evaluation/plan-of.js';
import { blankComments } from '../../engine/json/comments.js';
import { createTextScanner } from '../../engine/json/document.js';
import { parseExactly } from '../../engine/json/exact.js';
import { type Span, spansOf } from '../../engine/json/outline.js';
import { TextRun } from '../../engine/json/text-run.js';
import { hasNoValue, lineWithRoot, rootFor } from './empty-text.js';
import { positionFinder } from './positions.js';
import { editText, type Patches } from './text-edit.js';

interface TextSettings {
  readonly jsonc: boolean;
  /** Without it, a read returns a long integer rounded. Filters and edits are exact either way. */
  readonly bigint: boolean;
  readonly env: Engine | undefined;
}

/** A text and its value. That value is never handed out, since a caller could change it: callers get copies. */
export class SourceDocument {
  #json: string | undefined;
  #data: unknown;
  readonly #settings: TextSettings;

  /** The text must be valid. It is parsed on first use, which the last of a chain of edits never needs. */
  constructor(
    readonly text: string,
    settings: TextSettings,
  ) {
    this.#settings = settings;
  }

  /** Throws an `InvalidJsonError` for text that is not one value. */
  static checked(text: string, settings: TextSettings): SourceDocument {
    if (settings.jsonc) {
      const scanner = createTextScanner(undefined, true, true);
      scanner.write(text);
      if (scanner.valueLine || !hasNoValue(text)) scanner.end();
    }
    const document = new SourceDocument(text, settings);
    try {
      document.#data = document.#value;
    } catch (error) {
      throw withJsoncAdvice(error);
    }
    return document;
  }

  get(path: unknown, options: ReadOptions | undefined): unknown {
    const { plan, run, schema, outputOf } = this.#startRead(path, options);
    return outputOf(resultOf(plan, run.root, schema, run));
  }

  getAll(path: unknown, options: ReadOptions | undefined): unknown[] {
    const { plan, run, schema, outputOf } = this.#startRead(path, options);
    return outputOf(allValues(plan, run.root, schema, run)) as unknown[];
  }

  nodes(path: unknown, options: ReadOptions | undefined): (JsonPathNode & Span & { line: number; column: number })[] {
    const { plan, run, schema, copyOf, outputOf } = this.#startRead(path, options);
    const nodeOf = nodeReader(schema, run);
    const found = mapMatches(plan.segments(), run, (location, memory) => {
      // Its place in the text makes a node twice as large.
      memory.take(NODE_WORDS);
      return { location, node: nodeOf(location, memory) };
    });
    const locations = found.map(({ location }) => location);
    const spans = spansOf(this.#plainJson, locations);
    const positionAt = positionFinder(this.text);
    return found.map(({ node }, position) => {
      const span = spans[position] as Span;
      const copied = { value: outputOf(node.value), parent: copyOf(node.parent) };
      // It is not spread, since a deep node makes its `keys` only on demand.
      return Object.assign(node, copied, span, positionAt(span.start));
    });
  }

  /** `given` is the value to write, the callback, or the new name. */
  edit(kind: EditRequest['kind'], path: unknown, given: unknown, options: AnyEditOptions | undefined): SourceDocument {
    if (options?.mutate !== undefined)
      throw argumentError('A JsonText is immutable, so there is no mutate. Use the JsonText that the edit returns');
    const known = EDIT_OPTIONS[kind].filter((name) => name !== 'mutate');
    const env = engineIn(options, known) ?? this.#settings.env;
    const ownOptions = { ...options, env };
    const { text, patches } =
      this.#value === undefined
        ? this.#editEmpty(kind, path, given, ownOptions)
        : this.#editValue(kind, path, given, ownOptions);
    if (patches) options?.onPatch?.(...patches);
    return new SourceDocument(text, this.#settings);
  }

  #editValue(kind: EditRequest['kind'], path: unknown, given: unknown, options: AnyEditOptions) {
    const source = { text: this.text, json: this.#plainJson, jsonc: this.#settings.jsonc, value: this.#value };
    return editText(source, kind, path, given, options);
  }

  #editEmpty(kind: EditRequest['kind'], path: unknown, given: unknown, options: AnyEditOptions) {
    const edits = editsOf(editCallOf(kind, path, given, options));
    const root = edits.map(rootFor).find(Boolean);
    if (!root) {
      const singular = edits.find(({ leadLength, lastKeys }) => !leadLength && lastKeys.length);
      if (singular)
        throw editError(singular.plan, 'the text has no value yet', {
          advice: 'Use set() with { createParents: true }.',
        });
      return { text: this.text, patches: [[], []] as Patches };
    }
    const withRoot = new SourceDocument(this.text + lineWithRoot(root, this.text), this.#settings);
    const { text } = withRoot.#editValue(kind, path, given, options);
    const value = new SourceDocument(text, this.#settings).#value;
    return { text, patches: [[{ op: 'add', path: '', value }], [{ op: 'remove', path: '' }]] as Patches };
  }

  #startRead(path: unknown, options: ReadOptions | undefined) {
    const plan = planOf(path, engineIn(options, READ_OPTIONS) ?? this.#settings.env);
    const copies = new Map<unknown, object>();
    const copyOf = (value: unknown) => deepCopy(value, copies, this.#settings.bigint ? undefined : rounded);
    // A schema judges the copy, and its output is then the caller's own.
    const schema = options?.schema === undefined ? undefined : withInput(options.schema, copyOf);
    const outputOf = schema ? (output: unknown) => output : copyOf;
    return { plan, run: new TextRun(this.#value, plan.context), schema, copyOf, outputOf };
  }

  /** The text with spaces in place of its comments and trailing commas, so that every offset is the same. */
  get #plainJson(): string {
    this.#json ??= this.#settings.jsonc ? blankComments(this.text) : this.text;
    return this.#json;
  }

  /** With `jsonc`, a text that has nothing but comments has the value `undefined`. */
  get #value(): unknown {
    const isEmpty = this.#settings.jsonc && !/\S/.test(this.#plainJson);
    if (this.#data === undefined && !isEmpty) this.#data = parseExactly(this.#plainJson);
    return this.#data;
  }
}

const rounded = (value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);

function withInput(schema: StandardSchemaV1, inputOf: (value: unknown) => unknown): StandardSchemaV1 {
  const run = runnerOf(schema);
  return { '~standard': { version: 1, vendor: 'typed-jsonpath', validate: (value) => run(inputOf(value)) } };
}

function withJsoncAdvice(error: unknown): unknown {
  if (!(error instanceof InvalidJsonError)) return error;
  const { kind, subject = '' } = error.reason;
  if (kind !== 'json-comment' && kind !== 'json-trailing-comma') return error;
  return new InvalidJsonError(subject, error.line, error.column, { kind, advice: 'Pass { jsonc: true } to allow it.' });
}
