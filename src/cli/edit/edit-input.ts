import { InvalidJsonError } from '../../engine/errors/errors.js';
import { Decoder, type Encoding } from '../../engine/json/decoder.js';
import type { Input } from '../input/input.js';
import { ErrorAbout } from '../report.js';
import { Editor } from './editor.js';
import type { Guide } from './guide.js';
import type { NewValue } from './new-value.js';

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
    private readonly guide: Guide,
    value: NewValue,
  ) {
    const { plan } = guide.edit;
    const watch = input.watchForRecords(plan);
    this.editor = new Editor(guide, value, {
      limits: plan.context.limits,
      maxBufferLength: input.settings.maxBufferLength,
      jsonc: input.isJsonc,
      onTopLevel: (opener) => {
        this.topLevelCount++;
        watch?.(opener);
      },
    });
  }

  get isFound(): boolean {
    return this.editor.isFound;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* this.input.settings.skipInvalid ? this.byLines() : this.byChunks();
    } catch (error) {
      throw this.input.explained(error);
    }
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
      if (!isBad) continue;
      this.editor.scanner.line++;
      yield piece;
    }
    yield* this.finish(lines.encoding);
  }

  private write(text: string): Iterable<string> {
    this.guide.addSteps(text.length * this.input.settings.stepsPerCharacter);
    return this.withPlace(() => this.editor.write(text));
  }

  private *finish(encoding: Encoding | undefined): Generator<Uint8Array> {
    this.withPlace(() => this.editor.scanner.end());
    for (const text of this.editor.flush()) yield encode(text, encoding);
  }

  /** Among several records, a failure says in which one it is. */
  private withPlace<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      if (error instanceof InvalidJsonError) throw error;
      const hasRecords = this.topLevelCount > 1 || this.input.looksLikeLines();
      const line = `line ${this.editor.scanner.valueLine}`;
      throw new EditFailure(this.input.file, hasRecords ? new ErrorAbout(line, error) : error);
    }
  }
}
