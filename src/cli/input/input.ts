import { batchReader } from '../../addons/stream/batches.js';
import type { Detail, StreamMatch } from '../../addons/stream/buffered-value.js';
import { SourceReader } from '../../addons/stream/source.js';
import { InvalidJsonError } from '../../engine/errors/errors.js';
import type { Plan } from '../../engine/evaluation/plan.js';
import { DEFAULT_MAX_BUFFER_LENGTH } from '../../engine/json/recorder.js';
import { type Flags, isEdit } from '../flags.js';
import { assertNotOutput, STANDARD_ERROR, STANDARD_OUTPUT } from '../output.js';
import { warn } from '../report.js';
import { adviceFor, isJsoncByName, isLinesByName, looksLikeLines } from './advice.js';
import { type OpenFile, openFile } from './bytes.js';
import { Lines } from './lines.js';
import { type Where, WhereCheck } from './where-check.js';

/** Enough for any query whose work is in proportion to its input. */
const STEPS_PER_CHARACTER = 50;
/** The bytes that are kept to tell what kind of file it is. */
const HEAD_LENGTH = 4096;

/** How every file of one command is read. */
export interface InputSettings {
  readonly jsonc: boolean;
  readonly skipInvalid: boolean;
  readonly where: Where | undefined;
  readonly maxBufferLength: number;
  readonly stepsPerCharacter: number;
  /** Whether the result goes to standard output. */
  readonly isPrinted: boolean;
}

export const inputSettings = (flags: Flags, where: Where | undefined): InputSettings => ({
  jsonc: !!flags.jsonc,
  skipInvalid: !!flags.skipInvalid,
  where,
  maxBufferLength: flags.limit?.maxBufferLength ?? (isEdit(flags) ? Infinity : DEFAULT_MAX_BUFFER_LENGTH),
  stepsPerCharacter: flags.limit?.maxSteps ? 0 : STEPS_PER_CHARACTER,
  isPrinted: !flags.inPlace,
});

function beginsWithFilter({ query: { segments } }: Plan): boolean {
  const selectors = segments[0]?.kind === 'child' ? segments[0].selectors : [];
  return selectors.some((one) => one.kind === 'filter' || (one.kind === 'extension' && one.text.startsWith('?')));
}

/** One file of data, which can be read once. */
export class Input {
  readonly isJsonc: boolean;
  readonly isGzip: boolean;
  readonly isRegularFile: boolean;
  /** Whether it is a named file, and nothing says that it holds records. */
  readonly isDocument: boolean;
  #head = Buffer.alloc(0);

  static async open(file: string, settings: InputSettings): Promise<Input> {
    if (settings.isPrinted) assertNotOutput(file, STANDARD_OUTPUT);
    // Each warning would be one more bad line.
    if (settings.skipInvalid) assertNotOutput(file, STANDARD_ERROR);
    return new Input(file, settings, await openFile(file));
  }
  readonly #opened: OpenFile;

  private constructor(
    readonly file: string,
    readonly settings: InputSettings,
    opened: OpenFile,
  ) {
    this.#opened = opened;
    this.isJsonc = settings.jsonc || isJsoncByName(file);
    this.isGzip = opened.isGzip;
    this.isRegularFile = opened.isRegularFile;
    this.isDocument = file !== '-' && opened.isRegularFile && !settings.skipInvalid && !isLinesByName(file);
  }

  async *bytes(): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.#opened.chunks) {
      if (this.#head.length < HEAD_LENGTH) this.#head = Buffer.concat([this.#head, chunk]).subarray(0, HEAD_LENGTH);
      yield chunk;
    }
  }

  lines(): Lines {
    return new Lines(this.bytes(), {
      jsonc: this.isJsonc,
      maxBufferLength: this.settings.maxBufferLength,
      onBadLine: (number, problem) => warn(this.file, `skipped line ${number}, ${problem}`),
    });
  }

  async *matches(plan: Plan, detail: Detail): AsyncGenerator<StreamMatch[]> {
    const onTopLevel = this.watchForRecords(plan);
    const whereCheck = this.whereCheck(plan);
    const batchesOf = batchReader([plan], {
      ...this.settings,
      where: whereCheck?.test,
      jsonc: this.isJsonc,
      detail,
      bigint: true,
      onTopLevel,
    });
    try {
      yield* batchesOf(new SourceReader(this.settings.skipInvalid ? this.#goodLines() : this.bytes(), undefined));
    } catch (error) {
      throw this.explained(error);
    }
    if (whereCheck?.mistake) warn(this.file, whereCheck.mistake);
  }

  whereCheck(plan: Plan): WhereCheck | undefined {
    const { where, skipInvalid } = this.settings;
    return where && new WhereCheck(where, plan, skipInvalid || isLinesByName(this.file));
  }

  /** People expect `$[?…]` to choose among records. The function that this gives is told of each top-level value, and warns at the second object. */
  watchForRecords(plan: Plan): ((opener: string) => void) | undefined {
    if (this.settings.where || !beginsWithFilter(plan)) return undefined;
    let objects = 0;
    return (opener) => {
      if (opener !== '{' || ++objects !== 2) return;
      warn(this.file, "the filter chooses among each record's members. To choose records, use: '$' --where CONDITION");
    };
  }

  looksLikeLines(): boolean {
    return looksLikeLines(this.file, this.#head);
  }

  /** The error, with the way forward if the file is of a kind that is known. */
  explained(error: unknown): unknown {
    const advice = error instanceof InvalidJsonError && adviceFor(error.reason.kind, this.file, this.#head);
    return advice ? new Error(`${error.message}\n${advice}`) : error;
  }

  async *#goodLines(): AsyncGenerator<string> {
    for await (const piece of this.lines().pieces()) yield typeof piece === 'string' ? piece : '\n';
  }
}

export async function* readMatches(
  file: string,
  plan: Plan,
  detail: Detail,
  settings: InputSettings,
): AsyncGenerator<StreamMatch[]> {
  yield* (await Input.open(file, settings)).matches(plan, detail);
}
