import type { StreamingDecider } from '../../addons/text/deciding/while-streaming.js';
import { hasNoValue, lineWithRoot, rootFor } from '../../addons/text/empty-text.js';
import { Editor } from '../../addons/text/writing/editor.js';
import { type Habits, habitsOf, SAMPLE_LENGTH } from '../../addons/text/writing/habits.js';
import { reflowed } from '../../addons/text/writing/reflow.js';
import { LOOK_BACK } from '../../addons/text/writing/text-window.js';
import { InvalidJsonError } from '../../engine/errors/errors.js';
import { Decoder, type Encoding } from '../../engine/json/decoder.js';
import type { Input } from '../input/input.js';
import type { WhereCheck } from '../input/where-check.js';
import { ErrorAbout, warn } from '../report.js';

function* encoded(texts: Iterable<string>, encoding: Encoding = 'utf-8'): Generator<Uint8Array> {
  for (const text of texts) {
    const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    yield encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
}

/** The edit itself could not be made in a file, though the file could be read. */
export class EditFailure extends ErrorAbout {}

/** One input as it is after the edit, in its own encoding. */
export class EditedInput {
  readonly #editor: Editor;
  #topLevelCount = 0;
  /** The start of the text, which shows how the file is laid out. */
  #sample = '';
  #knownHabits: Habits | undefined;
  /** It finds out the encoding as it reads. */
  #reader: { readonly encoding: Encoding | undefined } | undefined;
  readonly #input: Input;
  readonly #decider: StreamingDecider;
  readonly #whereCheck: WhereCheck | undefined;

  constructor(input: Input, decider: StreamingDecider, whereCheck: WhereCheck | undefined) {
    this.#input = input;
    this.#decider = decider;
    this.#whereCheck = whereCheck;
    const { plan } = decider.edit;
    const watch = input.watchForRecords(plan);
    const decideTopLevel = (opener: string) => {
      this.#topLevelCount++;
      watch?.(opener);
      return decider.decideTopLevel(opener);
    };
    this.#editor = new Editor(decideTopLevel, {
      limits: plan.context.limits,
      maxBufferLength: input.settings.maxBufferLength,
      jsonc: input.isJsonc,
      habits: () => this.#habits(),
    });
  }

  get isFound(): boolean {
    return this.#editor.isFound;
  }

  /** A line end of this input's kind, unless its latest output ends in one. */
  lineEndAfter(output: Buffer): Uint8Array {
    const bytesOf = (text: string) => Buffer.concat([...encoded([text], this.#reader?.encoding)]);
    const hasLineEnd = ['\n', '\r'].map(bytesOf).some((end) => output.subarray(-end.length).equals(end));
    return bytesOf(hasLineEnd ? '' : this.#sample.slice(0, LOOK_BACK).includes('\r\n') ? '\r\n' : '\n');
  }

  #whyNothingWasEdited(): string {
    const problem = 'has no JSON value, so nothing was edited';
    const couldBuild =
      this.#input.isDocument &&
      !this.#input.settings.where &&
      this.#decider.edit.request.kind === 'set' &&
      this.#decider.edit.plan.singular;
    return couldBuild ? `${problem}. To build one, pass --jsonc and --create-parents` : problem;
  }

  /** A pipe or a log may have more values to come, so its `{}` is a record, and has to stay on its line. */
  #habits(): Habits {
    const input = this.#input;
    const sample = this.#sample;
    this.#knownHabits ??= { ...habitsOf(sample, input.isJsonc), ...(!input.isDocument && { isBlank: false }) };
    return this.#knownHabits;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const input = this.#input;
    const whereCheck = this.#whereCheck;
    const held: Uint8Array[] = [];
    try {
      for await (const chunk of input.settings.skipInvalid ? this.#byLines() : this.#byChunks()) {
        held.push(chunk);
        // Until a second value shows that the input has records, the edit may yet be refused.
        if (!whereCheck?.mistake) yield* held.splice(0);
      }
    } catch (error) {
      throw input.explained(error);
    }
    if (whereCheck?.mistake)
      throw new EditFailure(input.file, new Error(`nothing was edited, since ${whereCheck.mistake}`));
    if (!this.#topLevelCount && input.file !== '-') warn(input.file, this.#whyNothingWasEdited());
    yield* held;
  }

  async *#byChunks(): AsyncGenerator<Uint8Array> {
    const decoder = new Decoder((problem) => this.#editor.scanner.failToDecode(problem));
    this.#reader = decoder;
    // A small file is edited in one piece, so that all of it shows the layout, and its lines can be fitted afterwards.
    let held = this.#input.isDocument ? '' : undefined;
    for await (const chunk of this.#input.bytes()) {
      const text = (held ?? '') + decoder.decode(chunk, false);
      held = held !== undefined && text.length <= SAMPLE_LENGTH ? text : undefined;
      if (held === undefined) yield* encoded(this.#write(text), decoder.encoding);
    }
    const rest = (held ?? '') + decoder.decode(undefined, true);
    if (held === undefined) {
      yield* encoded(this.#write(rest), decoder.encoding);
      yield* encoded(this.#finish(), decoder.encoding);
    } else yield* encoded(this.#editWhole(rest), decoder.encoding);
  }

  *#editWhole(given: string): Generator<string> {
    const root = this.#input.isJsonc && !this.#input.settings.where && hasNoValue(given) && rootFor(this.#decider.edit);
    const text = root ? given + lineWithRoot(root, given) : given;
    let edited = '';
    let isSmall = true;
    for (const output of [this.#write(text), this.#finish()]) {
      for (const piece of output) {
        edited += piece;
        // A long value may be written very many times.
        isSmall &&= edited.length <= SAMPLE_LENGTH;
        if (isSmall) continue;
        yield edited;
        edited = '';
      }
    }
    yield isSmall && this.#topLevelCount === 1 ? reflowed(text, edited, () => this.#habits()) : edited;
  }

  async *#byLines(): AsyncGenerator<Uint8Array> {
    const lines = this.#input.lines();
    this.#reader = lines;
    for await (const piece of lines.pieces()) {
      const isBad = typeof piece !== 'string';
      yield* encoded(isBad ? this.#editor.flush() : this.#write(piece), lines.encoding);
      if (!isBad || this.#editor.failure) continue;
      this.#editor.scanner.line++;
      yield piece;
    }
    yield* encoded(this.#finish(), lines.encoding);
  }

  #write(text: string): Iterable<string> {
    if (!this.#knownHabits && this.#sample.length < SAMPLE_LENGTH) this.#sample += text;
    this.#decider.addSteps(text.length * this.#input.settings.stepsPerCharacter);
    const output = this.#reportingLimits(() => this.#editor.write(text));
    // A file is read to its end, since it may turn out not to be JSON at all. A pipe may never end.
    if (!this.#input.isRegularFile) this.#throwFailure();
    return output;
  }

  *#finish(): Generator<string> {
    this.#reportingLimits(() => this.#editor.scanner.end());
    this.#throwFailure();
    yield* this.#editor.flush();
  }

  #reportingLimits<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof InvalidJsonError ? error : this.#failureAt(this.#editor.scanner.valueLine, error);
    }
  }

  #throwFailure(): void {
    const { failure } = this.#editor;
    if (failure) throw this.#failureAt(failure.line, failure.error);
  }

  /** Among several records, a failure says in which one it is. */
  #failureAt(line: number, error: unknown): EditFailure {
    const hasRecords = this.#topLevelCount > 1 || this.#input.looksLikeLines();
    return new EditFailure(this.#input.file, hasRecords ? new ErrorAbout(`line ${line}`, error) : error);
  }
}
