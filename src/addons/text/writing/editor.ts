import { DEFAULT_LIMITS, type Limits } from '../../../engine/budget/limits.js';
import type { Run } from '../../../engine/budget/run.js';
import { createTextScanner } from '../../../engine/json/document.js';
import { assertFits } from '../../../engine/json/recorder.js';
import { type Interest, type Listener, Scanner } from '../../../engine/json/scanner.js';
import type { Key } from '../../../engine/model/data.js';
import { changesValue, type Decision, type Deferred, KEEP } from '../deciding/decision.js';
import { ContainerRewriter } from './container-rewriter.js';
import { type Habits, NO_HABITS } from './habits.js';
import type { Rewriter, ValueStart } from './rewriter.js';
import { ContainerStyle } from './style.js';
import { LOOK_BACK, TextWindow } from './text-window.js';
import { TopLevelRewriter } from './top-level-rewriter.js';

interface EditorOptions {
  readonly limits: Limits;
  readonly maxBufferLength: number;
  readonly jsonc: boolean;
  /** It is asked only when a layout is needed. Without it, only an edit's neighbours count. */
  readonly habits?: () => Habits;
}

/** Gives the decision about a top-level value, from its first character. */
type DecideTopLevel = (opener: string) => Decision | Deferred;

interface OpenValue extends ValueStart {
  decision: Decision | Deferred;
}

/** Makes an edit in JSON text that arrives in chunks. All that the edit does not touch stays as it is written. */
export class Editor {
  isFound = false;
  /**
   * Why the edit cannot be made, and the line of the top-level value in which that showed. From then on there is no
   * output, but the text is still checked, so that the caller can tell a failed edit from text that is not JSON.
   */
  failure: { readonly error: unknown; readonly line: number } | undefined;
  readonly scanner: Scanner;
  readonly #window = new TextWindow();
  readonly #topLevel: TopLevelRewriter;
  readonly #containers: ContainerRewriter[] = [];
  readonly #open: OpenValue[] = [];
  readonly #decideTopLevel: DecideTopLevel;
  readonly #options: EditorOptions;

  constructor(decideTopLevel: DecideTopLevel, options: EditorOptions) {
    this.#decideTopLevel = decideTopLevel;
    this.#options = options;
    this.#topLevel = new TopLevelRewriter(this.#window, options.habits ?? (() => NO_HABITS));
    const listener: Listener = {
      begin: (key, opener, offset) => {
        try {
          if (!this.failure) return this.#begin(key, opener, offset, this.scanner, 0);
        } catch (error) {
          this.#fail(error);
        }
        return 'skip';
      },
      end: (offset, text) => {
        try {
          if (!this.failure) this.#end(offset, text);
        } catch (error) {
          this.#fail(error);
        }
      },
    };
    this.scanner = new Scanner(listener, options);
  }

  /** Gives as much of the output as is certain. */
  write(chunk: string): Iterable<string> {
    const window = this.#window;
    if (!this.failure) window.append(chunk);
    this.scanner.write(chunk);
    if (this.failure) return [];
    this.#topLevel.style.keepHead();
    this.#rewriter.endChunk();
    assertFits(window.end - window.done - chunk.length - LOOK_BACK, this.#options.maxBufferLength);
    return window.take();
  }

  /** Gives the rest of the output so far. It must be called between top-level values. */
  flush(): Iterable<string> {
    if (this.failure) return [];
    this.#topLevel.flush();
    return this.#window.take();
  }

  #fail(error: unknown): void {
    this.failure = { error, line: this.scanner.valueLine };
  }

  get #rewriter(): Rewriter {
    return this.#containers.at(-1) ?? this.#topLevel;
  }

  /** `base` is the offset in the input of the text that the scanner reads. */
  #begin(key: Key | undefined, opener: string, offset: number, scanner: Scanner, base: number): Interest {
    const start = base + offset;
    const isMember = typeof key === 'string';
    const nameStart = isMember ? base + scanner.nameStart : start;
    const nameEnd = isMember ? base + scanner.nameEnd : start;
    const value: OpenValue = { opener, nameStart, nameEnd, start, decision: KEEP };
    const inside = (this.#open.at(-1)?.decision as Decision | undefined)?.inside;
    this.#rewriter.startValue(value);
    value.decision = inside ? inside.child(key as Key, opener) : this.#decideTopLevel(opener);
    return this.#follow(value);
  }

  #follow(value: OpenValue): Interest {
    const { decision, opener, start } = value;
    this.#open.push(value);
    if (typeof decision === 'function') return 'record';
    this.#rewriter.carryOut(decision);
    this.isFound ||= changesValue(decision);
    if (!decision.inside) return 'skip';
    const style = new ContainerStyle(this.#topLevel.style, opener === '[', this.#containers.at(-1)?.style);
    this.#containers.push(new ContainerRewriter(this.#window, style, start));
    return 'enter';
  }

  #end(offset: number, text = ''): void {
    const value = this.#open.pop() as OpenValue;
    if (typeof value.decision === 'function') {
      value.decision = value.decision(text);
      if (value.decision.inside) this.#readAgain(value, text);
      else {
        this.#follow(value);
        this.#end(offset);
      }
      return;
    }
    if (value.decision.inside) {
      const container = this.#containers.pop() as ContainerRewriter;
      const additions = value.decision.inside.additions(container.length);
      this.isFound ||= additions.length > 0;
      container.close(offset - 1, additions);
    }
    this.#rewriter.endValue(offset);
  }

  /** Goes through a value that was buffered, now that it is known what to do inside it. */
  #readAgain(value: OpenValue, text: string): void {
    const scanner: Scanner = createTextScanner({
      begin: (key, opener, offset) =>
        key === undefined ? this.#follow(value) : this.#begin(key, opener, offset, scanner, value.start),
      end: (offset, inner) => this.#end(value.start + offset, inner),
    });
    scanner.write(text);
  }
}

const NO_LIMITS: EditorOptions = {
  limits: { ...DEFAULT_LIMITS, maxDepth: Infinity },
  maxBufferLength: Infinity,
  jsonc: true,
};

/** Edits valid text that is in memory whole. What it adds to the text costs steps. */
export function editWholeText(text: string, decideTopLevel: DecideTopLevel, run: Run, habits: () => Habits): string {
  const editor = new Editor(decideTopLevel, { ...NO_LIMITS, habits });
  const written = editor.write(text);
  editor.scanner.end();
  if (editor.failure) throw editor.failure.error;
  let result = '';
  let paidLength = text.length;
  for (const output of [written, editor.flush()]) {
    for (const piece of output) {
      const length = result.length + piece.length;
      assertFits(length, Infinity, 'The edited text');
      if (length > paidLength) run.spendOnText(length - paidLength);
      paidLength = Math.max(paidLength, length);
      result += piece;
    }
  }
  return result;
}
