import { BoundedCache } from '../../engine/budget/cache.js';
import type { Key } from '../../engine/model/data.js';
import { type Layout, layOut } from '../layout.js';
import { isContainerOpener } from './verdict.js';

const CACHED_LAYOUTS = 64;

/** The value that an edit writes. */
export class NewValue {
  private readonly texts = new BoundedCache<string>(CACHED_LAYOUTS);

  /** `json` must be valid, without blanks around it. */
  constructor(private readonly json: string) {}

  /** `missing` are the keys of the containers to build around it. A scalar never asks for the layout. */
  laidOut(layoutOf: () => Layout, missing: readonly Key[] = []): string {
    if (!missing.length && !isContainerOpener(this.json[0] as string)) return this.json;
    const layout = layoutOf();
    const { newline, indent, colon, comma, padding } = layout;
    const id = `${newline}|${indent}|${colon}|${comma}|${padding}|${missing.length && JSON.stringify(missing)}`;
    return this.texts.get(id) ?? this.texts.add(id, layOut(missing.reduceRight(wrap, this.json), layout));
  }
}

const wrap = (inner: string, key: Key): string =>
  typeof key === 'number' ? `[${inner}]` : `{${JSON.stringify(key)}:${inner}}`;
