// A callback of `update` sees a decimal as a double, which may have fewer digits. Such a *long* decimal keeps its text
// where it stays, and inside an old object that moves. Where it would have to be written from its double, the edit throws.
import type { Run } from '../../engine/budget/run.js';
import type { ChangeBranch } from '../../engine/edit/apply.js';
import type { Edit } from '../../engine/edit/model.js';
import { editError } from '../../engine/edit/refusals.js';
import { exactValueOf, forEachNumber, isLongInteger, isPrintOfDouble } from '../../engine/json/numbers.js';
import { outline, type Span } from '../../engine/json/outline.js';
import { isContainer } from '../../engine/model/data.js';

/** A double holds 15 digits, and any exponent of two. */
const MAY_HOLD_LONG_DECIMAL = /(?:^|[\s[:,])-?(?=\d+[.eE])(?:[\d.]{16}|[\d.]+[eE][+-]?\d{3})/;

export const mayHoldLongDecimal = (json: string): boolean => MAY_HOLD_LONG_DECIMAL.test(json);

/** The long decimals that the callbacks of one `update` have seen. */
export class LongDecimals {
  readonly #json: string;
  readonly #edit: Edit;
  readonly #run: Run;
  /** Their doubles, as text, since V8 hashes numbers without a seed. */
  readonly #doubles = new Set<string>();
  /** The scan for the scalars that were seen waits, since it matters only if one of them is written elsewhere. */
  #waiting: { readonly scalars: ReadonlySet<string>; readonly scan: () => void } | undefined;

  constructor(json: string, edit: Edit, run: Run) {
    this.#json = json;
    this.#edit = edit;
    this.#run = run;
  }

  /** Notes the outermost places in the tree that `isSeen` holds for. */
  seeAll(root: ChangeBranch, isSeen: (branch: ChangeBranch) => boolean): void {
    const seen: ChangeBranch[] = [];
    const pending = [root];
    for (const branch of pending) {
      if (isSeen(branch)) seen.push(branch);
      else for (const child of branch.children ?? []) pending.push(child);
    }
    const scan = () => {
      this.#waiting = undefined;
      const spans = outline(this.#json, root);
      for (const branch of seen) this.see(spans.get(branch) as Span);
    };
    const values = seen.map(({ location }) => location.value);
    if (values.some(isContainer)) scan();
    else this.#waiting = { scalars: new Set(values.map(String)), scan };
  }

  /** Notes one value. Two different numbers in it that are one double could have changed places unnoticed. */
  see({ start, end }: Span): void {
    const json = this.#json.slice(start, end);
    this.#run.spendOnText(json.length);
    if (!mayHoldLongDecimal(json)) return;
    const exactValues = new Map<string, string>();
    forEachNumber(json, (spelling) => {
      if (!isLongInteger(spelling) && !isPrintOfDouble(spelling))
        exactValues.set(`${+spelling}`, exactValueOf(spelling));
    });
    if (!exactValues.size) return;
    forEachNumber(json, (spelling) => {
      const exact = isLongInteger(spelling) ? undefined : exactValues.get(`${+spelling}`);
      if (exact !== undefined && exact !== exactValueOf(spelling))
        throw editError(this.#edit.plan, 'the callback is given two different numbers that JavaScript reads as one', {
          advice: 'Edit a narrower path, which holds only one of them.',
        });
    });
    for (const double of exactValues.keys()) this.#doubles.add(double);
  }

  /** For each scalar that is written anew. */
  assertExact(value: unknown): undefined {
    if (typeof value !== 'number') return;
    if (this.#waiting?.scalars.has(`${value}`)) this.#waiting.scan();
    if (this.#doubles.has(`${value}`))
      throw editError(
        this.#edit.plan,
        'the callback has moved or copied a number with more digits than JavaScript holds',
        {
          advice: 'Edit a narrower path, or move the object that holds the number.',
        },
      );
  }
}
