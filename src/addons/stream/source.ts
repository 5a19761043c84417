import { unexpectedArgument } from '../../engine/errors/errors.js';
import { isArrayBuffer } from '../../engine/model/built-ins.js';

export type Chunk = string | ArrayBufferView | ArrayBuffer;

interface WebStream {
  getReader(): {
    read(): Promise<{ readonly done?: boolean; readonly value?: Chunk | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export type Chunks = AsyncIterable<Chunk> | Iterable<Chunk> | WebStream | Chunk;

/** What is used of an `AbortSignal`, whose own type comes only with the types of Node or of the DOM. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

type Step = { readonly done?: boolean; readonly value?: unknown };

/** What the kinds of source have in common. */
interface ChunkIterator {
  next(): Step | Promise<Step>;
  /** `isIdle`: it has given a chunk, and has not been asked for the next. */
  close(isIdle: boolean): unknown;
}

const isChunk = (value: unknown): value is Chunk =>
  typeof value === 'string' || ArrayBuffer.isView(value) || isArrayBuffer(value);

/** One branch of a `tee()`, such as the body of a cloned response, confirms only once the other is done with too. */
const CANCEL_MILLISECONDS = 100;

function cancel(reader: ReturnType<WebStream['getReader']>): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise((resolve) => {
    timer = setTimeout(resolve, CANCEL_MILLISECONDS);
    reader.cancel().then(resolve, resolve);
  }).finally(() => {
    clearTimeout(timer);
    reader.releaseLock();
  });
}

function iteratorOf(given: unknown): ChunkIterator {
  const source = Object(isChunk(given) ? [given] : given);
  if (typeof source.getReader === 'function') {
    const reader = (source as WebStream).getReader();
    return { next: () => reader.read(), close: () => cancel(reader) };
  }
  const iterator = source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]?.();
  if (!iterator) throw unexpectedArgument('a stream, or an iterable of bytes or strings', given);
  return {
    next: () => iterator.next(),
    close(isIdle) {
      // The iterator of a Node stream acts on `return()` only between two chunks.
      if (!isIdle) source.on?.('error', () => {}).destroy?.();
      return iterator.return?.();
    },
  };
}

/** Reads any kind of source, and releases it once. */
export class SourceReader {
  readonly #iterator: ChunkIterator;
  #isIdle = false;
  #isClosed = false;
  #interrupt: ((reason: unknown) => void) | undefined;
  readonly #signal: Signal | undefined;

  constructor(source: unknown, signal: Signal | undefined) {
    this.#signal = signal;
    if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
      throw unexpectedArgument('an AbortSignal', signal);
    this.#iterator = iteratorOf(source);
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  /** The next chunk, or `undefined` at the end. */
  async read(): Promise<Chunk | undefined> {
    this.#signal?.throwIfAborted();
    this.#isIdle = false;
    // Not `Promise.race` with one long-lived promise, which would keep every chunk alive.
    const { done, value } = await new Promise<Step>((resolve, reject) => {
      this.#interrupt = reject;
      Promise.resolve(this.#iterator.next()).then(resolve, reject);
    });
    this.#isIdle = true;
    if (done) return undefined;
    if (!isChunk(value)) throw unexpectedArgument('the source to give bytes or strings', value);
    return value;
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    // A source that failed has said so already, and one that is no longer wanted need not.
    const closing = (async () => this.#iterator.close(this.#isIdle))().catch(() => {});
    // One that is stuck in a read may never answer. The signal ends the wait for any other.
    if (this.#isIdle && !this.#signal?.aborted)
      await new Promise((resolve) => {
        this.#interrupt = resolve;
        closing.then(resolve);
      });
    this.#signal?.removeEventListener('abort', this.#abort);
  }

  readonly #abort = (): void => {
    this.#interrupt?.(this.#signal?.reason);
    void this.close();
  };
}
