// Two paths with the same query must be deep-equal, and each reading of a selector makes new closures. So a selector
// keeps them private, and shows only its text and its environment. A clone, which lacks them, reads that text again.
import type { CompileContext } from '../../engine/evaluation/filter.js';
import type { Key } from '../../engine/model/data.js';
import type { ExtensionSelector, Query, Selector } from '../../engine/syntax/ast.js';
import { hasExtension, queryOf } from '../../engine/syntax/nodes.js';
import { readBrackets } from './path-parser.js';
import { LegacyReader } from './reader.js';
import { PARENT, PROPERTY_NAME } from './selectors.js';

type ReadSelector = (text: string) => ExtensionSelector;

/** One function for each environment, since deep equality compares functions by identity and a clone keeps them. */
const readers = /* @__PURE__ */ new WeakMap<CompileContext, ReadSelector>();

const readForClones = /* @__PURE__ */ new WeakMap<object, ExtensionSelector>();

class ComparableSelector {
  readonly kind = 'extension';
  readonly text: string;
  readonly singular: boolean;
  declare readonly key?: Key;
  declare readonly readsRoot?: boolean;
  readonly read: ReadSelector;
  readonly #compiled: ExtensionSelector;

  constructor(compiled: ExtensionSelector, read: ReadSelector) {
    this.text = compiled.text;
    this.singular = compiled.singular;
    if (compiled.key !== undefined) this.key = compiled.key;
    if (compiled.readsRoot) this.readsRoot = true;
    this.read = read;
    this.#compiled = compiled;
  }

  get accepts(): ExtensionSelector['accepts'] {
    return (#compiled in this ? this.#compiled : readAgain(this)).accepts;
  }

  get select(): ExtensionSelector['select'] {
    return (#compiled in this ? this.#compiled : readAgain(this)).select;
  }
}

function readAgain(clone: ComparableSelector): ExtensionSelector {
  const compiled = readForClones.get(clone) ?? clone.read(clone.text);
  readForClones.set(clone, compiled);
  return compiled;
}

function readerFor(context: CompileContext): ReadSelector {
  const read =
    readers.get(context) ??
    ((text) => readBrackets(new LegacyReader(`[${text}]`, context, false))?.[0] as ExtensionSelector);
  readers.set(context, read);
  return read;
}

export function comparableQuery(query: Query, context: CompileContext): Query {
  if (!hasExtension(query.segments)) return query;
  const read = readerFor(context);
  const comparable = (selector: Selector): Selector =>
    selector.kind !== 'extension' || selector === PARENT || selector === PROPERTY_NAME
      ? selector
      : (new ComparableSelector(selector, read) as ExtensionSelector);
  return queryOf(
    query.root,
    query.segments.map(({ kind, selectors }) => ({ kind, selectors: selectors.map(comparable) })),
  );
}
