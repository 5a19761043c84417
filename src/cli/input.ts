import { createReadStream, fstatSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { batchReader } from '../addons/stream/batches.js';
import type { Detail, StreamMatch } from '../addons/stream/judge.js';
import { SourceReader } from '../addons/stream/source.js';
import type { Plan } from '../engine/evaluation/plan.js';
import { Decoder } from '../engine/json/decoder.js';
import type { Flags } from './arguments.js';
import { clearProgress, trackProgress } from './progress.js';

/** Enough for any query whose work is in proportion to its input. */
const STEPS_PER_CHARACTER = 50;

async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  const advance = trackProgress(file, (file === '-' ? fstatSync(0) : statSync(file)).size);
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      advance(chunk.length);
      yield chunk;
    }
  } finally {
    clearProgress();
  }
}

export const readBytes = (file: string): Promise<Uint8Array> => buffer(chunksOf(file));

/** A text file, without its byte-order mark and the blanks around it. */
export async function readText(file: string): Promise<string> {
  const decoder = new Decoder();
  const text = decoder.decode(await readBytes(file), true);
  if (decoder.problem) throw new Error(decoder.problem);
  return text.trim();
}

export function readMatches(file: string, plan: Plan, detail: Detail, { limit }: Flags): AsyncGenerator<StreamMatch[]> {
  const stepsPerCharacter = limit?.maxSteps ? 0 : STEPS_PER_CHARACTER;
  const batchesOf = batchReader([plan], { detail, maxBufferLength: limit?.maxBufferLength, stepsPerCharacter });
  return batchesOf(new SourceReader(chunksOf(file), undefined));
}
