// Values as Go prints them.

import { Ancestors } from '../../engine/budget/ancestors.js';
import type { Run } from '../../engine/budget/run.js';
import { isDate } from '../../engine/model/built-ins.js';
import { isContainer, memberNames } from '../../engine/model/data.js';
import { scalarOf } from '../../engine/model/single-values.js';
import { unicodeEscape } from '../../engine/syntax/escape.js';
import { Float, isInteger, order } from './values.js';

interface Style {
  readonly openObject: string;
  readonly closeObject: string;
  readonly separator: string;
  readonly scalar: (value: unknown) => string;
}

/** `%v`: a float has an exponent of two digits below 1e-4 and from 1e6 up. */
function formatScalar(value: unknown): string {
  const number = value instanceof Float ? value.value : value;
  if (typeof number !== 'number' || isInteger(value)) return String(number);
  const size = Math.abs(number);
  return size && (size < 1e-4 || size >= 1e6) ? number.toExponential().replace(/(?<=e[-+])\d$/, '0$&') : String(number);
}

const JSON_STYLE: Style = {
  openObject: '{',
  closeObject: '}',
  separator: ',',
  scalar: (value) =>
    typeof value === 'bigint'
      ? String(value)
      : (JSON.stringify(value) ?? 'null').replace(/[<>&\u2028\u2029]/g, unicodeEscape),
};

const GO_STYLE: Style = {
  openObject: 'map[',
  closeObject: ']',
  separator: ' ',
  scalar: (value) => formatScalar(value ?? '<nil>'),
};

/** The client for Kubernetes gives timestamps as dates. The server writes them in whole seconds. */
const asJson = (value: unknown) => (isDate(value) ? (value.toJSON()?.replace('.000Z', 'Z') ?? null) : scalarOf(value));

/** Escaping a character takes as long as reading this many. */
const ESCAPE_FACTOR = 4;

function print(start: unknown, style: Style, run: Run): string {
  let text = '';
  const ancestors = new Ancestors(run);
  /** Punctuation, or a value with its depth. */
  const pending: (string | [unknown, number])[] = [[start, 0]];
  const write = (part: string) => {
    run.spend(1 + part.length);
    text += part;
  };
  const textOf = (scalar: unknown) => {
    // Escapes can make a string six times as long, so one that is too long is refused first.
    if (typeof scalar === 'string') run.spendOnText(scalar.length * ESCAPE_FACTOR);
    return style.scalar(scalar);
  };
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      write(next);
      continue;
    }
    const [value, depth] = [asJson(next[0]), next[1]];
    if (!isContainer(value) || value instanceof Float) write(textOf(value));
    else if (!ancestors.enter(value, depth)) write(style.scalar(null));
    else {
      const names = Array.isArray(value) ? undefined : memberNames(value);
      const count = (names ?? (value as unknown as unknown[])).length;
      run.spend(count);
      names?.sort((left, right) => order(left, right, run));
      write(names ? style.openObject : '[');
      pending.push(names ? style.closeObject : ']');
      for (let i = count - 1; i >= 0; i--) {
        pending.push([value[names?.[i] ?? i], depth + 1]);
        pending.push((i ? style.separator : '') + (names ? `${textOf(names[i])}:` : ''));
      }
    }
  }
  return text;
}

/** In a template, a container is JSON with sorted keys, and a string has no quotes. */
export function printInTemplate(value: unknown, run: Run): string {
  if (value === undefined || value === null) return value === null ? 'null' : '<no value>';
  return print(value, isContainer(asJson(value)) && !(value instanceof Float) ? JSON_STYLE : GO_STYLE, run);
}

export const printInColumn = (value: unknown, run: Run): string => print(value, GO_STYLE, run);
