import type { Limits } from '../../engine/budget/limits.js';
import { createTextScanner } from '../../engine/json/document.js';
import { assertFits } from '../../engine/json/recorder.js';
import { type Interest, type Listener, Scanner } from '../../engine/json/scanner.js';
import type { Key } from '../../engine/model/data.js';
import { Container } from './container.js';
import type { Guide } from './guide.js';
import type { Arrival, Level } from './level.js';
import type { NewValue } from './new-value.js';
import { ContainerStyle } from './style.js';
import { LOOK_BACK, TextWindow } from './text-window.js';
import { TopLevel } from './top-level.js';
import type { Action, Inside, Verdict } from './verdict.js';

export interface EditorOptions {
  readonly limits: Limits;
  readonly maxBufferLength: number;
  readonly jsonc: boolean;
  /** Hears the first character of each top-level value. */
  readonly onTopLevel?: ((opener: string) => void) | undefined;
}

interface OpenValue extends Arrival {
  verdict: Verdict;
}

/** Makes an edit in JSON text that arrives in chunks. All that the edit does not touch stays as it is written. */
export class Editor {
  isFound = false;
  readonly scanner: Scanner;
  private readonly window = new TextWindow();
  private readonly topLevel: TopLevel;
  private readonly containers: Container[] = [];
  private readonly open: OpenValue[] = [];

  constructor(
    private readonly guide: Guide,
    private readonly value: NewValue,
    private readonly options: EditorOptions,
  ) {
    this.topLevel = new TopLevel(this.window, value);
    const listener: Listener = {
      begin: (key, opener, offset) => this.begin(key, opener, offset, this.scanner, 0),
      end: (offset, text) => this.end(offset, text),
    };
    this.scanner = new Scanner(listener, options);
  }

  /** Gives as much of the output as is certain. */
  write(chunk: string): Iterable<string> {
    const { window } = this;
    window.append(chunk);
    this.scanner.write(chunk);
    this.topLevel.style.keepHead();
    this.level.release();
    assertFits(window.end - window.done - chunk.length - LOOK_BACK, this.options.maxBufferLength);
    return window.take();
  }

  /** Gives the rest of the output so far. It must be called between top-level values. */
  flush(): Iterable<string> {
    this.topLevel.flush();
    return this.window.take();
  }

  private get level(): Level {
    return this.containers.at(-1) ?? this.topLevel;
  }

  /** `base` is the offset in the input of the text that the scanner reads. */
  private begin(key: Key | undefined, opener: string, offset: number, scanner: Scanner, base: number): Interest {
    const start = base + offset;
    const isMember = typeof key === 'string';
    const nameStart = isMember ? base + scanner.nameStart : start;
    const nameEnd = isMember ? base + scanner.nameEnd : start;
    const value: OpenValue = { opener, nameStart, nameEnd, start, verdict: 'keep' };
    const outer = this.open.at(-1)?.verdict as Inside | undefined;
    this.level.arrive(value);
    if (!outer) this.options.onTopLevel?.(opener);
    value.verdict = outer ? outer.child(key as Key, opener, start) : this.guide.verdictOn(opener);
    return this.follow(value);
  }

  private follow(value: OpenValue): Interest {
    const { verdict, opener, start } = value;
    this.open.push(value);
    if (typeof verdict === 'function') return 'record';
    const action: Action = typeof verdict === 'string' ? verdict : 'keep';
    this.level.decide(action);
    this.isFound ||= action !== 'keep';
    if (typeof verdict === 'string') return 'skip';
    const style = new ContainerStyle(this.topLevel.style, opener === '[', this.containers.at(-1)?.style);
    this.containers.push(new Container(this.window, this.value, style, start));
    return 'enter';
  }

  private end(offset: number, text = ''): void {
    const value = this.open.pop() as OpenValue;
    if (typeof value.verdict === 'function') {
      while (typeof value.verdict === 'function') value.verdict = value.verdict(text, value.start);
      if (typeof value.verdict === 'object') this.readAgain(value, text);
      else {
        this.follow(value);
        this.end(offset);
      }
      return;
    }
    if (typeof value.verdict === 'object') {
      const container = this.containers.pop() as Container;
      const addition = value.verdict.addition(container.length);
      this.isFound ||= !!addition;
      container.close(offset - 1, addition);
    }
    this.level.leave(offset);
  }

  /** Goes through a value that was held, now that it is known what to do inside it. */
  private readAgain(value: OpenValue, text: string): void {
    const scanner: Scanner = createTextScanner({
      begin: (key, opener, offset) =>
        key === undefined ? this.follow(value) : this.begin(key, opener, offset, scanner, value.start),
      end: (offset, inner) => this.end(value.start + offset, inner),
    });
    scanner.write(text);
  }
}
