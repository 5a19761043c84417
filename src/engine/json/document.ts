// JSON that is in memory whole.

import { DEFAULT_LIMITS } from '../budget/limits.js';
import { unexpectedArgument } from '../errors/errors.js';
import { isArrayBuffer } from '../model/built-ins.js';
import { type Listener, Scanner } from './scanner.js';

const SKIP_ALL: Listener = { begin: () => 'skip', end() {} };

const ANY_DEPTH = { ...DEFAULT_LIMITS, maxDepth: Infinity };

/** For text that is held already, so that its size and depth need no limit. */
export const createTextScanner = (listener: Listener = SKIP_ALL, single = false, jsonc = false): Scanner =>
  new Scanner(listener, { limits: ANY_DEPTH, maxBufferLength: Infinity, single, jsonc });

export function bytesOf(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (isArrayBuffer(source)) return new Uint8Array(source);
  throw unexpectedArgument('JSON as text or bytes', source);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff+/, ''));
  } catch (error) {
    // Each JavaScript engine words its errors differently, and some give no position.
    const scanner = createTextScanner(SKIP_ALL, true);
    scanner.write(text);
    scanner.end();
    return scanner.fail((error as Error).message);
  }
}
