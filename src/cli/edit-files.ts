import { statSync } from 'node:fs';
import { insertTargets, removeTargets, setTargets, storedMatches, type Target } from '../engine/edit/targets.js';
import { InvalidJsonError } from '../engine/errors/errors.js';
import type { Plan } from '../engine/evaluation/plan.js';
import type { Encoding } from '../engine/json/decoder.js';
import { createTextScanner, decodeJson, parseJson } from '../engine/json/document.js';
import type { Flags } from './arguments.js';
import { readBytes } from './input.js';
import { write } from './output.js';
import { replaceFile } from './replace-file.js';
import { Blamed, blaming, forEachFile } from './report.js';
import { applyToText } from './splice.js';

export async function editFiles(plan: Plan, files: readonly string[], flags: Flags): Promise<number> {
  const json = await newValue(flags);
  const targetsIn = (data: unknown): Target[] => {
    if (flags.delete) return removeTargets(plan, storedMatches(plan, data));
    return flags.set === undefined ? insertTargets(plan, data) : setTargets(plan, data, !!flags.createParents);
  };
  return forEachFile(files, async (file) => {
    if (flags.inPlace && !statSync(file).isFile()) throw new Error('is not a regular file');
    const { text, encoding } = decodeJson(await readBytes(file));
    const edited = editText(text, targetsIn, json);
    if (!flags.inPlace) await write(encode(edited ?? text, encoding));
    else if (edited !== undefined && edited !== text) replaceFile(file, encode(edited, encoding));
    return edited !== undefined;
  });
}

/** The text of the value to write. No JSON starts with `@`, so that can mark a file. */
async function newValue({ set, insert }: Flags): Promise<string> {
  const given = set ?? insert;
  if (given === undefined) return '';
  const file = given[0] === '@' ? given.slice(1) : undefined;
  return blaming(file ?? (set === undefined ? '--insert' : '--set'), async () => {
    const json = file === undefined ? given : decodeJson(await readBytes(file)).text;
    try {
      parseJson(json);
    } catch (error) {
      if (file !== undefined || !(error instanceof InvalidJsonError) || /^\s*[[{"]/.test(json)) throw error;
      throw new Error(`${error.message}\nA string needs its own quotes inside the shell's, as in '"text"'`);
    }
    return json.trim();
  });
}

/** Edits each top-level value. Gives nothing if none had a match. */
function editText(text: string, targetsIn: (data: unknown) => Target[], json: string): string | undefined {
  const spans = topLevelSpans(text);
  const parts: string[] = [];
  let done = 0;
  for (const [start, end] of spans) {
    const value = text.slice(start, end);
    try {
      const targets = targetsIn(JSON.parse(value));
      if (!targets.length) continue;
      // Values that touch, as in `[1][2]`, must not run together when they become numbers.
      if (start && start === done && targets.some(({ at }) => !at.parent)) parts.push(' ');
      parts.push(text.slice(done, start), applyToText(value, targets, json));
      done = end;
    } catch (error) {
      if (spans.length === 1) throw error;
      throw new Error(new Blamed(`line ${text.slice(0, start).split('\n').length}`, error).message);
    }
  }
  return parts.length ? parts.join('') + text.slice(done) : undefined;
}

function topLevelSpans(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  let start = 0;
  const scanner = createTextScanner({
    begin(_key, _opener, offset) {
      start = offset;
      return 'skip';
    },
    end: (offset) => spans.push([start, offset]),
  });
  scanner.write(text);
  scanner.end();
  return spans;
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
