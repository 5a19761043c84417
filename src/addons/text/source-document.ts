// What a `JsonText` does, without its types.
import { type AnyEditOptions, editCallOf, planEdit } from '../../api/edit-arguments.js';
import { nodeReader, resultOf } from '../../api/read.js';
import type { ReadOptions } from '../../api/read-types.js';
import { allValues } from '../../api/schema.js';
import { Run } from '../../engine/budget/run.js';
import { deepCopy } from '../../engine/edit/containers.js';
import { treeOf } from '../../engine/edit/find-changes.js';
import type { Change, EditRequest } from '../../engine/edit/model.js';
import type { PatchOperation } from '../../engine/edit/patch.js';
import { performEdit } from '../../engine/edit/perform.js';
import { argumentError, InvalidJsonError } from '../../engine/errors/errors.js';
import { type Engine, engineIn } from '../../engine/evaluation/engine.js';
import { locateAll } from '../../engine/evaluation/locator.js';
import type { JsonPathNode } from '../../engine/evaluation/node-maker.js';
import { planOf } from '../../engine/evaluation/plan-of.js';
import { blankComments } from '../../engine/json/comments.js';
import { createTextScanner, parseJson } from '../../engine/json/document.js';
import { parseExactly } from '../../engine/json/exact.js';
import { type Span, spansOf } from '../../engine/json/outline.js';
import { lookup } from '../../engine/model/data.js';
import { keysOf } from '../../engine/model/location.js';
import { decisionFromTree, type TreeOptions } from './deciding/from-changes.js';
import { Difference } from './deciding/from-difference.js';
import { positionFinder } from './positions.js';
import { toJson } from './to-json.js';
import { editWholeText } from './writing/editor.js';
import { NewValue } from './writing/new-value.js';

export interface TextSettings {
  readonly jsonc: boolean;
  readonly bigint: boolean;
  readonly env: Engine | undefined;
}

const WRITES_A_VALUE: Record<EditRequest['kind'], boolean> = {
  set: true,
  insert: true,
  append: true,
  update: false,
  rename: false,
  remove: false,
};

/** Decoded as UTF-8, the byte-order mark of UTF-16 becomes two replacement characters, and ASCII gets NULs. */
const MISREAD_UTF16 = /^(?:\uFFFD\uFFFD|.?\0)/s;

/** A text and its value. That value is never handed out, since a caller could change it: callers get copies. */
export class SourceDocument {
  #json: string | undefined;
  #data: unknown;

  /** The text must be valid. It is parsed on first use, which the last of a chain of edits never needs. */
  constructor(
    readonly text: string,
    private readonly settings: TextSettings,
  ) {}

  /** Throws an `InvalidJsonError` for text that is not one value. */
  static checked(text: string, settings: TextSettings): SourceDocument {
    if (MISREAD_UTF16.test(text))
      throw new InvalidJsonError('this looks like UTF-16 that was decoded as UTF-8', 1, 1, {
        advice: "Decode it with new TextDecoder('utf-16le') or 'utf-16be'.",
      });
    if (settings.jsonc) {
      const scanner = createTextScanner(undefined, true, true);
      scanner.write(text);
      scanner.end();
    }
    const document = new SourceDocument(text, settings);
    try {
      document.#data = document.#parse();
    } catch (error) {
      throw withJsoncAdvice(error);
    }
    return document;
  }

  get(path: unknown, options: ReadOptions | undefined): unknown {
    const { plan, run } = this.#startRead(path, options);
    return deepCopy(resultOf(plan, run.root, options?.schema, run));
  }

  getAll(path: unknown, options: ReadOptions | undefined): unknown[] {
    const { plan, run } = this.#startRead(path, options);
    return deepCopy(allValues(plan, run.root, options?.schema, run)) as unknown[];
  }

  nodes(path: unknown, options: ReadOptions | undefined): (JsonPathNode & Span & { line: number; column: number })[] {
    const { plan, run } = this.#startRead(path, options);
    const nodeOf = nodeReader(options?.schema, run);
    const locations = locateAll(plan.segments(), run);
    const spans = spansOf(this.#plainJson, locations);
    const positionAt = positionFinder(this.text);
    const copies = new Map<unknown, object>();
    return locations.map((location, position) => {
      const node = nodeOf(location);
      const span = spans[position] as Span;
      const copied = { value: deepCopy(node.value, copies), parent: deepCopy(node.parent, copies) };
      // It is not spread, since a deep node makes its `keys` only on demand.
      return Object.assign(node, copied, span, positionAt(span.start));
    });
  }

  /** `given` is the value to write, the callback, or the new name. */
  edit(kind: EditRequest['kind'], path: unknown, given: unknown, options: AnyEditOptions | undefined): SourceDocument {
    const env = engineIn(options) ?? this.settings.env;
    if (options?.mutate)
      throw argumentError('A JsonText is immutable, so there is no mutate. Use the JsonText that the edit returns');
    const showsValues = kind === 'update' || options?.when !== undefined || options?.onPatch !== undefined;
    const data = showsValues ? this.#parse() : this.#value;
    const planned = planEdit(editCallOf(kind, data, path, given, { ...options, env }, true));
    const { edits, changes, run } = planned;
    let treeOptions: TreeOptions = {
      value: new NewValue(WRITES_A_VALUE[kind] && edits.length ? toJson(given, run) : ''),
    };
    const { root } = treeOf(changes);

    let patches: [PatchOperation[], PatchOperation[]] | undefined;
    if (kind === 'update' || options?.onPatch) {
      const onPatch =
        options?.onPatch &&
        ((...both: [PatchOperation[], PatchOperation[]]) => {
          patches = both;
        });
      const newData = performEdit(planned, { onPatch });
      if (kind === 'update') treeOptions = { ...treeOptions, replace: this.#byDifference(newData, run) };
    }
    const text =
      root && editWholeText(this.text, (opener, start) => decisionFromTree(root, opener, start, treeOptions), run);
    if (patches) options?.onPatch?.(...patches);
    return new SourceDocument(text ?? this.text, this.settings);
  }

  #byDifference(newData: unknown, run: Run): NonNullable<TreeOptions['replace']> {
    const difference = new Difference(this.text, run);
    return ({ at }: Change, opener, start) => {
      const keys = keysOf(at);
      run.spend(keys.length);
      return difference.decide(lookup(this.#value, keys), lookup(newData, keys), opener, start);
    };
  }

  #startRead(path: unknown, options: ReadOptions | undefined) {
    const plan = planOf(path, engineIn(options) ?? this.settings.env);
    return { plan, run: new Run(this.#value, plan.context, true) };
  }

  /** The text with spaces in place of its comments and trailing commas, so that every offset is the same. */
  get #plainJson(): string {
    this.#json ??= this.settings.jsonc ? blankComments(this.text) : this.text;
    return this.#json;
  }

  get #value(): unknown {
    if (this.#data === undefined) this.#data = this.#parse();
    return this.#data;
  }

  #parse(): unknown {
    return this.settings.bigint ? parseExactly(this.#plainJson) : parseJson(this.#plainJson);
  }
}

function withJsoncAdvice(error: unknown): unknown {
  if (!(error instanceof InvalidJsonError)) return error;
  const { kind, subject = '' } = error.reason;
  if (kind !== 'json-comment' && kind !== 'json-trailing-comma') return error;
  return new InvalidJsonError(subject, error.line, error.column, { kind, advice: 'Pass { jsonc: true } to allow it.' });
}
