import { type Limits, limitError } from '../budget/limits.js';
import { InvalidJsonError } from '../errors/errors.js';
import type { ReasonKind } from '../errors/reason.js';
import type { Key } from '../model/data.js';
import {
  ASTERISK,
  BACKSLASH,
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON_SIGN,
  COMMA,
  DIGIT_0,
  DIGIT_9,
  HYPHEN,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SOLIDUS,
  SPACE,
  TAB,
} from './characters.js';
import { blankComments } from './comments.js';
import {
  AFTER_VALUE,
  COLON,
  describeProblem,
  ESCAPE,
  FIRST_ELEMENT,
  FIRST_NAME,
  HEX,
  isWholeNumber,
  kindOfProblem,
  LINE_COMMENT,
  MINUS,
  NAME,
  nextCommentState,
  nextNumberState,
  SLASH,
  STRING,
  VALUE,
  WORD,
} from './grammar.js';
import { Recorder } from './recorder.js';

/** What to do with a value: only check it, report its children too, or hand over its text. */
export type Interest = 'skip' | 'enter' | 'record';

/** Offsets count UTF-16 code units from the start of the input. */
export interface Listener {
  /** `opener` is the value's first character. A top-level value has no key. */
  begin(key: Key | undefined, opener: string, offset: number): Interest;
  end(offset: number, recorded: string | undefined): void;
}

interface ScannerOptions {
  readonly limits: Limits;
  readonly maxBufferLength: number;
  /** Refuse a second top-level value. */
  readonly single?: boolean;
  /** Allow comments and trailing commas. In recorded text they are spaces, so that it is JSON. */
  readonly jsonc?: boolean | undefined;
}

const IN_OBJECT = -1;
const BYTE_ORDER_MARK = 0xfeff;
/** Starts each value of an RFC 7464 sequence. */
const RECORD_SEPARATOR = 0x1e;
const WORDS: Record<string, string> = { t: 'true', f: 'false', n: 'null' };

/** Checks JSON that arrives in chunks, cut anywhere, and builds nothing that the listener did not ask for. */
export class Scanner {
  /** Where the name of the member being reported starts and ends. */
  nameStart = 0;
  nameEnd = 0;
  line = 1;
  /** The line on which the latest top-level value starts. */
  valueLine = 0;

  #state = VALUE;
  /** For each open container, the index of its current element, or `IN_OBJECT`. */
  readonly #open: number[] = [];
  /** How many of the open containers have their children reported. */
  #entered = 0;
  #recording = false;
  readonly #recorder: Recorder;
  #name = '';
  #inName = false;
  /** What is still to come of `true`, `false` or `null`. */
  #word = '';
  #hexLeft = 0;
  #consumed = 0;
  #lineStart = 0;
  #topLevelCount = 0;
  #stateBeforeComment = VALUE;
  #isPaused = false;
  readonly #listener: Listener;
  readonly #options: ScannerOptions;

  constructor(listener: Listener, options: ScannerOptions) {
    this.#listener = listener;
    this.#options = options;
    this.#recorder = new Recorder(options.maxBufferLength);
  }

  /** Gives the length that it has read: all of the chunk, unless the listener has paused it. */
  write(chunk: string): number {
    let at = 0;
    this.#isPaused = false;
    while (at < chunk.length && !this.#isPaused) {
      if (this.#state <= AFTER_VALUE) at = this.#scanBetweenTokens(chunk, at);
      else if (this.#state === STRING) at = this.#scanString(chunk, at);
      else if (this.#state >= MINUS) at = this.#scanNumber(chunk, at);
      else if (this.#state >= SLASH) at = this.#scanComment(chunk, at);
      else at = this.#state === WORD ? this.#scanWord(chunk, at) : this.#scanEscape(chunk, at);
    }
    this.#recorder.carry(chunk);
    this.#consumed += at;
    return at;
  }

  /** Makes `write` return. For a listener to call at the end of a value. */
  pause(): void {
    this.#isPaused = true;
  }

  end(): void {
    if (this.#state === LINE_COMMENT) this.#state = this.#stateBeforeComment;
    if (!this.#open.length && (isWholeNumber(this.#state) || (this.#state === WORD && !this.#word)))
      this.#endValue('', 0);
    if (this.#open.length || this.#state !== (this.#options.single ? AFTER_VALUE : VALUE)) this.#reject('', 0);
  }

  /** Throws for a place in the current chunk, or between chunks for the end of what was written. */
  fail(problem: string, at = 0, kind?: ReasonKind): never {
    throw new InvalidJsonError(problem, this.line, this.#consumed + at - this.#lineStart + 1, { kind });
  }

  /** Throws for bytes, after what was written, that could not be decoded. */
  failToDecode(problem: string): never {
    return this.fail(problem, 0, 'json-encoding');
  }

  #reject(chunk: string, at: number): never {
    const [found] = chunk.slice(at, at + 2);
    const closer = this.#open.length ? (this.#open.at(-1) === IN_OBJECT ? '}' : ']') : undefined;
    // A record that is cut short takes in the next one, and the fault shows only after that.
    const spansLines = closer && this.#topLevelCount > 1 && this.valueLine < this.line;
    const origin = spansLines ? `, in the value that starts on line ${this.valueLine}` : '';
    return this.fail(
      describeProblem(this.#state, closer, found) + origin,
      at,
      kindOfProblem(this.#state, closer, found),
    );
  }

  #scanBetweenTokens(chunk: string, start: number): number {
    let at = start;
    let code = 0;
    for (const { length } = chunk; at < length; at++) {
      code = chunk.charCodeAt(at);
      if (code > SPACE) break;
      if (code === SPACE) continue;
      if (code === LINE_FEED) {
        // Written out here: a call in this loop makes the whole scan slower by a fifteenth.
        this.line++;
        this.#lineStart = this.#consumed + at + 1;
      } else if (code === CARRIAGE_RETURN || code === TAB) continue;
      else if (code !== RECORD_SEPARATOR || this.#open.length || this.#options.single) this.#reject(chunk, at);
    }
    if (at === chunk.length) return at;

    const state = this.#state;
    const open = this.#open;
    if (code === SOLIDUS && this.#options.jsonc) {
      this.#stateBeforeComment = state;
      this.#state = SLASH;
    } else if (state === AFTER_VALUE) {
      if (!open.length) this.#reject(chunk, at);
      const position = open[open.length - 1] as number;
      if (code === (position === IN_OBJECT ? CLOSE_BRACE : CLOSE_BRACKET)) this.#closeContainer(chunk, at);
      else if (code !== COMMA) this.#reject(chunk, at);
      else if (position === IN_OBJECT) this.#state = this.#options.jsonc ? FIRST_NAME : NAME;
      else {
        open[open.length - 1] = position + 1;
        this.#state = this.#options.jsonc ? FIRST_ELEMENT : VALUE;
      }
    } else if (state === COLON) {
      if (code !== COLON_SIGN) this.#reject(chunk, at);
      this.#state = VALUE;
    } else if (code === (state === FIRST_NAME ? CLOSE_BRACE : state === FIRST_ELEMENT ? CLOSE_BRACKET : -1)) {
      this.#closeContainer(chunk, at);
    } else if (state === NAME || state === FIRST_NAME) {
      if (code !== QUOTE) this.#reject(chunk, at);
      this.#beginName(at);
    } else if (code === BYTE_ORDER_MARK && !open.length) {
      this.#lineStart++; // Editors do not show it.
    } else {
      this.#beginValue(chunk, at, code);
    }
    return at + 1;
  }

  #beginName(at: number): void {
    this.#state = STRING;
    this.#inName = true;
    if (this.#open.length !== this.#entered) return;
    this.nameStart = this.#consumed + at;
    this.#recorder.begin(at);
  }

  #beginValue(chunk: string, at: number, code: number): void {
    const open = this.#open;
    const depth = open.length;
    const position = depth ? open[depth - 1] : undefined;
    if (!depth) {
      this.valueLine = this.line;
      this.#topLevelCount++;
    }
    if (code === QUOTE) this.#state = STRING;
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (depth >= this.#options.limits.maxDepth) throw limitError('maxDepth', this.#options.limits);
      open.push(code === OPEN_BRACE ? IN_OBJECT : 0);
      this.#state = code === OPEN_BRACE ? FIRST_NAME : FIRST_ELEMENT;
    } else if (code === HYPHEN) this.#state = MINUS;
    else if (code >= DIGIT_0 && code <= DIGIT_9) this.#state = nextNumberState(MINUS, code);
    else {
      this.#word = WORDS[chunk[at] as string]?.slice(1) ?? this.#reject(chunk, at);
      this.#state = WORD;
    }
    if (depth !== this.#entered) return;
    const interest = this.#listener.begin(
      position === IN_OBJECT ? this.#name : position,
      chunk[at] as string,
      this.#consumed + at,
    );
    this.#recording = interest === 'record';
    if (this.#recording) this.#recorder.begin(at);
    else if (interest === 'enter') this.#entered = open.length;
  }

  #closeContainer(chunk: string, at: number): void {
    this.#open.pop();
    if (this.#entered > this.#open.length) this.#entered--;
    this.#endValue(chunk, at + 1);
  }

  #endValue(chunk: string, end: number): void {
    const depth = this.#open.length;
    this.#state = depth || this.#options.single ? AFTER_VALUE : VALUE;
    if (depth !== this.#entered) return;
    const recorded = this.#recording ? this.#recorder.finish(chunk, end) : undefined;
    this.#recording = false;
    this.#listener.end(this.#consumed + end, recorded && this.#options.jsonc ? blankComments(recorded) : recorded);
  }

  #scanString(chunk: string, start: number): number {
    for (let at = start, { length } = chunk; at < length; at++) {
      const code = chunk.charCodeAt(at);
      if (code > QUOTE && code !== BACKSLASH) continue;
      if (code === QUOTE) this.#endString(chunk, at + 1);
      else if (code === BACKSLASH) this.#state = ESCAPE;
      else if (code < SPACE) this.#reject(chunk, at);
      else continue;
      return at + 1;
    }
    return chunk.length;
  }

  #endString(chunk: string, end: number): void {
    if (!this.#inName) {
      this.#endValue(chunk, end);
      return;
    }
    this.#inName = false;
    this.#state = COLON;
    if (this.#open.length !== this.#entered) return;
    this.nameEnd = this.#consumed + end;
    const written = this.#recorder.finish(chunk, end);
    // In V8 a slice of 13 characters or more would keep the whole chunk alive with the name. A shorter one is a copy.
    this.#name = written.length < 15 && !written.includes('\\') ? written.slice(1, -1) : JSON.parse(written);
  }

  #scanEscape(chunk: string, at: number): number {
    const char = chunk[at] as string;
    if (!(this.#state === HEX ? '0123456789abcdefABCDEF' : '"\\/bfnrtu').includes(char)) this.#reject(chunk, at);
    this.#hexLeft = this.#state === HEX ? this.#hexLeft - 1 : char === 'u' ? 4 : 0;
    this.#state = this.#hexLeft ? HEX : STRING;
    return at + 1;
  }

  #scanComment(chunk: string, start: number): number {
    for (let at = start; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (this.#state === SLASH && code !== SOLIDUS && code !== ASTERISK) this.#reject(chunk, at);
      if (code === LINE_FEED) {
        this.line++;
        this.#lineStart = this.#consumed + at + 1;
      }
      const next = nextCommentState(this.#state, code);
      this.#state = next < 0 ? this.#stateBeforeComment : next;
      if (next < 0) return at + 1;
    }
    return chunk.length;
  }

  #scanWord(chunk: string, start: number): number {
    let at = start;
    for (; at - start < this.#word.length && at < chunk.length; at++) {
      if (chunk[at] !== this.#word[at - start]) this.#reject(chunk, at);
    }
    this.#word = this.#word.slice(at - start);
    if (at < chunk.length) this.#endBareValue(chunk, at);
    return at;
  }

  #scanNumber(chunk: string, start: number): number {
    for (let at = start; at < chunk.length; at++) {
      const next = nextNumberState(this.#state, chunk.charCodeAt(at));
      if (next < 0) {
        if (!isWholeNumber(this.#state)) this.#reject(chunk, at);
        this.#endBareValue(chunk, at);
        return at;
      }
      this.#state = next;
    }
    return chunk.length;
  }

  /** A number or word ends only at a delimiter, so that `01` and `1-2` are never read as two values. */
  #endBareValue(chunk: string, at: number): void {
    if (!',\n \r\t}]{["/\ufeff'.includes(chunk[at] as string)) this.#reject(chunk, at);
    this.#endValue(chunk, at);
  }
}
