import { createTextScanner } from '../../engine/json/document.js';
import { isContainerOpener } from '../../engine/json/grammar.js';
import type { Scanner } from '../../engine/json/scanner.js';
import type { Key } from '../../engine/model/data.js';

/** Where a value is in a text. For a value that is not a member, the offsets of its name are `start` too. */
export interface WrittenValue {
  readonly key: Key | undefined;
  readonly parent: WrittenValue | undefined;
  /** Its position among its parent's children. */
  readonly position: number;
  readonly nameStart: number;
  readonly start: number;
  end: number;
  /** Set for an object or an array. A name that is written twice has two children. */
  readonly children: WrittenValue[] | undefined;
}

/** Every value of a valid text that holds one top-level value, parents first. So the first is the root. */
export function valuesWrittenIn(text: string): WrittenValue[] {
  const values: WrittenValue[] = [];
  let current: WrittenValue | undefined;
  const scanner: Scanner = createTextScanner(
    {
      begin(key, opener, start) {
        const parent = current;
        const nameStart = typeof key === 'string' ? scanner.nameStart : start;
        const children = isContainerOpener(opener) ? [] : undefined;
        current = { key, parent, position: parent?.children?.length ?? 0, nameStart, start, end: start, children };
        parent?.children?.push(current);
        values.push(current);
        return children ? 'enter' : 'skip';
      },
      end(end) {
        (current as WrittenValue).end = end;
        current = current?.parent;
      },
    },
    true,
    true,
  );
  scanner.write(text);
  scanner.end();
  return values;
}

/** The text between a container's child and the one before it. Past the last child, it is the text before the bracket. */
export function gapAt(text: string, { start, end, children = [] }: WrittenValue, position: number): string {
  return text.slice(children[position - 1]?.end ?? start + 1, children[position]?.nameStart ?? end - 1);
}
