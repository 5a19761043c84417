import type { StreamingDecider } from '../../addons/text/deciding/while-streaming.js';
import { Editor } from '../../addons/text/writing/editor.js';
import { InvalidJsonError } from '../../engine/errors/errors.js';
import { Decoder, type Encoding } from '../../engine/json/decoder.js';
import type { Input } from '../input/input.js';
import type { WhereCheck } from '../input/where-check.js';
import { ErrorAbout } from '../report.js';

function encode(text: string, encoding: Encoding | undefined): Uint8Array {
  if (!encoding || encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** The edit itself could not be made in a file, though the file could be read. */
export class EditFailure extends ErrorAbout {}

/** One input as it is after the edit, in its own encoding. */
export class EditedInput {
  private readonly editor: Editor;
  private topLevelCount = 0;

  constructor(
    private readonly input: Input,
    private readonly decider: StreamingDecider,
    private readonly whereCheck: WhereCheck | undefined,
  ) {
    const { plan } = decider.edit;
    const watch = input.watchForRecords(plan);
    const decideTopLevel = (opener: string) => {
      this.topLevelCount++;
      watch?.(opener);
      return decider.decideTopLevel(opener);
    };
    this.editor = new Editor(decideTopLevel, {
      limits: plan.context.limits,
      maxBufferLength: input.settings.maxBufferLength,
      jsonc: input.isJsonc,
    });
  }

  get isFound(): boolean {
    return this.editor.isFound;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const { input, whereCheck } = this;
    const held: Uint8Array[] = [];
    try {
      for await (const chunk of input.settings.skipInvalid ? this.byLines() : this.byChunks()) {
        held.push(chunk);
        // Until a second value shows that the input has records, the edit may yet be refused.
        if (!whereCheck?.mistake) yield* held.splice(0);
      }
    } catch (error) {
      throw input.explained(error);
    }
    if (whereCheck?.mistake)
      throw new EditFailure(input.file, new Error(`nothing was edited, since ${whereCheck.mistake}`));
    yield* held;
  }

  private async *byChunks(): AsyncGenerator<Uint8Array> {
    const decoder = new Decoder();
    for await (const chunk of this.input.bytes()) yield* this.edit(decoder, chunk);
    yield* this.edit(decoder, undefined);
    yield* this.finish(decoder.encoding);
  }

  private *edit(decoder: Decoder, chunk: Uint8Array | undefined): Generator<Uint8Array> {
    const output = this.write(decoder.decode(chunk, !chunk));
    if (decoder.problem) this.editor.scanner.failToDecode(decoder.problem);
    for (const text of output) yield encode(text, decoder.encoding);
  }

  private async *byLines(): AsyncGenerator<Uint8Array> {
    const lines = this.input.lines();
    for await (const piece of lines.pieces()) {
      const isBad = typeof piece !== 'string';
      for (const text of isBad ? this.editor.flush() : this.write(piece)) yield encode(text, lines.encoding);
      if (!isBad || this.editor.failure) continue;
      this.editor.scanner.line++;
      yield piece;
    }
    yield* this.finish(lines.encoding);
  }

  private write(text: string): Iterable<string> {
    this.decider.addSteps(text.length * this.input.settings.stepsPerCharacter);
    const output = this.reportingLimits(() => this.editor.write(text));
    // A file is read to its end, since it may turn out not to be JSON at all. A pipe may never end.
    if (!this.input.isRegularFile) this.throwFailure();
    return output;
  }

  private *finish(encoding: Encoding | undefined): Generator<Uint8Array> {
    this.reportingLimits(() => this.editor.scanner.end());
    this.throwFailure();
    for (const text of this.editor.flush()) yield encode(text, encoding);
  }

  private reportingLimits<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof InvalidJsonError ? error : this.failureAt(this.editor.scanner.valueLine, error);
    }
  }

  private throwFailure(): void {
    const { failure } = this.editor;
    if (failure) throw this.failureAt(failure.line, failure.error);
  }

  /** Among several records, a failure says in which one it is. */
  private failureAt(line: number, error: unknown): EditFailure {
    const hasRecords = this.topLevelCount > 1 || this.input.looksLikeLines();
    return new EditFailure(this.input.file, hasRecords ? new ErrorAbout(`line ${line}`, error) : error);
  }
}
