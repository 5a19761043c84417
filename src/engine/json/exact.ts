import { FREE_TEXT_LENGTH } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import type { Key, Members } from '../model/data.js';
import { createTextScanner, parseJson } from './document.js';
import { isLongInteger } from './numbers.js';

/** The shortest integer that a double rounds has 16 digits. */
const MAY_HOLD_BIG_INTEGER = /(?:^|[\s[:,])-?\d{16}/;

function scalarOf(text: string, run: Run | undefined): unknown {
  if (!isLongInteger(text)) return JSON.parse(text);
  // The conversion takes more than linear time, which tells only for very long numbers.
  if (text.length >= FREE_TEXT_LENGTH) run?.spend(text.length);
  return BigInt(text);
}

/** As `parseJson`, but an integer beyond ±(2⁵³ − 1), written without a fraction or an exponent, becomes a `bigint`. */
export function parseExactly(text: string, run?: Run): unknown {
  return MAY_HOLD_BIG_INTEGER.test(text) ? parseByScanner(text, run) : parseJson(text);
}

/** The slow way of `parseExactly`. `onRepeatedName` gets each value that a later member of the same name replaces. */
export function parseByScanner(
  text: string,
  run?: Run,
  onRepeatedName?: (object: object, name: Key, earlier: unknown) => void,
): unknown {
  const result: unknown[] = [];
  const open: object[] = [result];
  let currentKey: Key = 0;
  const store = (value: unknown) => {
    const container = open[open.length - 1] as Members;
    if (onRepeatedName && Object.hasOwn(container, currentKey))
      onRepeatedName(container, currentKey, container[currentKey]);
    // Assigning to a name such as `__proto__` would reach the prototype.
    if (typeof currentKey === 'number' || !(currentKey in container)) container[currentKey] = value;
    else Object.defineProperty(container, currentKey, { value, writable: true, enumerable: true, configurable: true });
  };
  const scanner = createTextScanner(
    {
      begin(key, opener) {
        currentKey = key ?? 0;
        if (opener !== '{' && opener !== '[') return 'record';
        const container = opener === '{' ? {} : [];
        store(container);
        open.push(container);
        return 'enter';
      },
      end: (_, scalar) => (scalar === undefined ? open.pop() : store(scalarOf(scalar, run))),
    },
    true,
  );
  scanner.write(text);
  scanner.end();
  return result[0];
}
