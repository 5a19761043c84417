// A query with parameters: parsed once, and bound to values any number of times.
import type { Segment, Selector } from '../engine/syntax/ast.js';
import { readQuery } from '../engine/syntax/parser.js';
import { QueryReader } from '../engine/syntax/query-reader.js';
import { readInteger } from '../engine/syntax/tokens.js';
import { type Bound, KeyParameter, LiteralParameter, SliceWithParameters } from './parameter-nodes.js';

export abstract class TemplateReader extends QueryReader {
  /** Consumes a parameter, if one starts here, and gives its label. */
  protected abstract takeLabel(): string | undefined;

  /** The segments, with the nodes of parameter-nodes.ts among them. */
  template(): readonly Segment[] {
    return readQuery(this).segments;
  }

  override nameParameter(): Selector | undefined {
    const label = this.takeLabel();
    return label === undefined ? undefined : new KeyParameter(label, false);
  }

  override literalParameter(): LiteralParameter | undefined {
    const label = this.takeLabel();
    return label === undefined ? undefined : new LiteralParameter(label);
  }

  override selectorWithParameter(): Selector | undefined {
    const start = this.offset;
    const bounds = [this.#readBound()];
    while (bounds.length < 3 && this.eatPadded(':')) bounds.push(this.#readBound());
    const [first] = bounds;
    if (bounds.length === 1 && typeof first === 'string') return new KeyParameter(first, true);
    if (bounds.some((bound) => typeof bound === 'string')) return new SliceWithParameters(bounds);
    this.offset = start;
    return undefined;
  }

  #readBound(): Bound {
    return readInteger(this) ?? this.takeLabel();
  }
}
