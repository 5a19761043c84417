import { FREE_TEXT_LENGTH } from '../budget/costs.js';
import type { Run } from '../budget/run.js';
import { isContainer, type Key, type Members, ownsName } from '../model/data.js';
import { createTextScanner, parseJson } from './document.js';
import { isLongInteger } from './numbers.js';

/** The shortest integer that a double rounds has 16 digits. V8 skips ahead for them only if they are written out. */
const SIXTEEN_DIGITS = /* @__PURE__ */ new RegExp(/* @__PURE__ */ '\\d'.repeat(16));

function scalarOf(text: string, run: Run | undefined): unknown {
  if (!isLongInteger(text)) return JSON.parse(text);
  // The conversion takes more than linear time, which tells only for very long numbers.
  if (text.length >= FREE_TEXT_LENGTH) run?.spend(text.length);
  return BigInt(text);
}

/** As `parseJson`, but an integer beyond ±(2⁵³ − 1), written without a fraction or an exponent, becomes a `bigint`. */
export function parseExactly(text: string, run?: Run): unknown {
  const value = parseJson(text);
  return SIXTEEN_DIGITS.test(text) && holdsLargeNumber(value) ? parseByScanner(text, run) : value;
}

/** Most long runs of digits are fractions. To tell them apart in the text takes ten times as long: see bench/text.js. */
function holdsLargeNumber(root: unknown): boolean {
  const pending: Members[] = [];
  const isLarge = (value: unknown) => {
    if (isContainer(value)) pending.push(value);
    return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  };
  if (isLarge(root)) return true;
  for (let container = pending.pop(); container; container = pending.pop()) {
    if (Array.isArray(container)) {
      for (let i = 0; i < container.length; i++) if (isLarge(container[i])) return true;
    } else for (const name in container) if (ownsName.call(container, name) && isLarge(container[name])) return true;
  }
  return false;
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
