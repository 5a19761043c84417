import { BoundedCache } from '../../../engine/budget/cache.js';
import { buildParents, type NewParents } from '../../../engine/edit/new-parents.js';
import { isContainerOpener } from '../../../engine/json/grammar.js';
import { type Layout, layOut } from './layout.js';

const CACHED_LAYOUTS = 64;

/** A value that an edit writes. It is held as text, so that its numbers stay as they were given. */
export class NewValue {
  #needsLayout: boolean;
  #texts: BoundedCache<string> | undefined;

  /** `json` must be valid, without blanks around it. */
  constructor(private readonly json: string) {
    this.#needsLayout = isContainerOpener(json.charAt(0));
  }

  /** Text from the document itself, which has its layout already, and may hold comments. */
  static verbatim(text: string): NewValue {
    const value = new NewValue(text);
    value.#needsLayout = false;
    return value;
  }

  /** The value inside the containers that `createParents` builds. */
  within(parents: NewParents | undefined): NewValue {
    if (!parents) return this;
    const objectOf = (members: [string, string][]) =>
      `{${members.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
    return new NewValue(buildParents(parents, this.json, (only) => `[${only}]`, objectOf));
  }

  /** Working out a layout takes time, so it is asked for only if it is needed. */
  laidOut(layoutOf: () => Layout): string {
    if (!this.#needsLayout) return this.json;
    const layout = layoutOf();
    const { newline, indent, colon, comma, padding } = layout;
    const id = `${newline}|${indent}|${colon}|${comma}|${padding}`;
    this.#texts ??= new BoundedCache(CACHED_LAYOUTS);
    return this.#texts.get(id) ?? this.#texts.add(id, layOut(this.json, layout));
  }
}
