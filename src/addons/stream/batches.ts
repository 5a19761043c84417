import { DEFAULT_LIMITS, isLimit } from '../../engine/budget/limits.js';
import { unexpectedArgument } from '../../engine/errors/errors.js';
import type { Test } from '../../engine/evaluation/filter.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { Decoder } from '../../engine/json/decoder.js';
import { bytesOf } from '../../engine/json/document.js';
import { DEFAULT_MAX_BUFFER_LENGTH } from '../../engine/json/recorder.js';
import { Scanner } from '../../engine/json/scanner.js';
import type { StreamMatch } from './buffered-value.js';
import { type ListenerOptions, MatchListener } from './match-listener.js';
import type { SourceReader } from './source.js';
import { StreamedQuery } from './streamed-query.js';

interface BatchOptions extends ListenerOptions {
  readonly jsonc?: boolean;
  /** What a top-level value must pass to be queried at all. */
  readonly where?: Test | undefined;
  readonly maxBufferLength?: number | undefined;
  /** Steps on top of `maxSteps` for each character read, so that an input's size alone never exhausts it. */
  readonly stepsPerCharacter?: number;
}

/** However large a source's chunks are, no more than this is read ahead of the consumer. */
const PIECE_LENGTH = 65_536;

/** Checks its arguments at once, and gives a function that reads a source into batches of matches. */
export function batchReader(
  plans: readonly Plan[],
  options: BatchOptions,
): (source: SourceReader) => AsyncGenerator<StreamMatch[]> {
  const { maxBufferLength = DEFAULT_MAX_BUFFER_LENGTH, stepsPerCharacter = 0, jsonc, where } = options;
  if (!isLimit(maxBufferLength))
    throw unexpectedArgument('maxBufferLength to be a positive integer or Infinity', maxBufferLength);
  const queries = plans.map((plan, index) => new StreamedQuery(plan, index, where));
  const [limits = DEFAULT_LIMITS] = plans.map(({ context }) => context.limits).sort((a, b) => a.maxDepth - b.maxDepth);
  return async function* (source) {
    const listener = new MatchListener(queries, options, () => scanner.pause());
    const scanner: Scanner = new Scanner(listener, { limits, maxBufferLength, jsonc });
    try {
      for await (const text of textsOf(source, (problem) => scanner.failToDecode(problem))) {
        for (const { run } of queries) run.stepsLeft += text.length * stepsPerCharacter;
        for (let rest = text; rest; ) {
          rest = rest.slice(scanner.write(rest));
          yield listener.take();
        }
      }
      scanner.end();
      yield listener.take();
    } catch (error) {
      // What came before the fault is delivered, wherever the chunks happened to be cut.
      yield listener.take();
      throw error;
    } finally {
      await source.close();
    }
  };
}

async function* textsOf(source: SourceReader, fail: (problem: string) => never): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  for (;;) {
    const chunk = await source.read();
    if (chunk !== undefined && typeof chunk !== 'string') {
      const bytes = bytesOf(chunk);
      decoder ??= new Decoder(fail);
      for (let start = 0; start < bytes.length; start += PIECE_LENGTH)
        yield decoder.decode(bytes.subarray(start, start + PIECE_LENGTH));
      continue;
    }
    if (decoder) yield decoder.decode(undefined, true);
    decoder = undefined;
    if (chunk === undefined) return;
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) yield chunk.slice(start, start + PIECE_LENGTH);
  }
}
