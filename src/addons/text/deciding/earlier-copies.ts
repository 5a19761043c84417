// Of a name that is written twice, a parsed value has only the last copy. A path may select something in an earlier
// one too, such as a password, and an edit that overwrites or removes must not leave that in the text.
import type { Run } from '../../../engine/budget/run.js';
import { guardOf } from '../../../engine/edit/guard.js';
import type { Edit } from '../../../engine/edit/model.js';
import type { CompiledSegment } from '../../../engine/evaluation/selectors.js';
import { walk } from '../../../engine/evaluation/walker.js';
import { child, type Key } from '../../../engine/model/data.js';
import { DataLocation, type Location, rootLocation } from '../../../engine/model/location.js';
import { valuesWrittenIn, type WrittenValue } from '../outline.js';
import { type Decision, type Inside, KEEP, NO_ENTRIES } from './decision.js';

/** A path, and how many of its segments lead to a value. */
interface PartialMatch {
  readonly edit: Edit;
  readonly position: number;
}

interface Visit {
  readonly written: WrittenValue;
  readonly at: Location;
  readonly matches: readonly PartialMatch[];
  /** Whether it is an earlier copy, or inside one. */
  readonly isHidden: boolean;
}

interface EarlierCopyOptions {
  readonly edits: readonly Edit[];
  readonly run: Run;
  readonly parse: (written: WrittenValue) => unknown;
  /** What becomes of a match in an earlier copy. Nothing means that it stays. */
  readonly decideAt: (at: Location, edit: Edit, written: WrittenValue) => Decision | undefined;
}

export class EarlierCopies {
  readonly #root: WrittenValue;
  readonly #copies = new Set<WrittenValue>();
  /** The containers that lead to one. */
  readonly #ancestors = new Set<WrittenValue>();
  readonly #options: EarlierCopyOptions;

  constructor(text: string, options: EarlierCopyOptions) {
    this.#options = options;
    const values = valuesWrittenIn(text);
    this.#root = values[0] as WrittenValue;
    for (const { children = [] } of values) {
      const lastOf = new Map(children.map((member) => [member.key, member]));
      for (const member of children) if (lastOf.get(member.key) !== member) this.#copies.add(member);
    }
    for (const copy of this.#copies)
      for (let at = copy.parent; at && !this.#ancestors.has(at); at = at.parent) this.#ancestors.add(at);
  }

  /** The decision about the root, which now goes into the earlier copies too. */
  addTo(decision: Decision): Decision {
    const { edits, run } = this.#options;
    const matches = edits.map((edit) => ({ edit, position: 0 }));
    return this.#decide(decision, { written: this.#root, at: rootLocation(run.root), matches, isHidden: false });
  }

  /** What the parsed value has decided for every copy comes first. */
  #decide(decided: Decision, visit: Visit): Decision {
    const { written, at, matches, isHidden } = visit;
    // An element of an earlier copy is not the one that has its index in the last.
    const isOtherElement = isHidden && typeof at.key === 'number' && matches.every(segmentOf);
    const decision =
      isOtherElement && decided.action === 'remove' && this.#options.edits[0]?.request.kind === 'remove'
        ? KEEP
        : decided;
    if (decision.action !== 'keep') return decision;
    const match = isHidden && !decision.inside && matches.find((one) => !segmentOf(one));
    const own = match && this.#options.decideAt(at, match.edit, written);
    if (own) return decision.before ? decision : own;
    const goesOn = written.children && (isHidden || this.#ancestors.has(written)) && matches.some(segmentOf);
    return goesOn ? { ...decision, inside: this.#inside(decision.inside, visit) } : decision;
  }

  #inside(inside: Inside | undefined, { written: parent, at, matches, isHidden }: Visit): Inside {
    const { parse, run } = this.#options;
    const going = matches.filter(segmentOf);
    const selectedIn = (value: unknown) =>
      going.map((match) => selectedKeys(match, new DataLocation(value, at.parent, at.key), run));
    const selected = selectedIn(at.value);
    let position = 0;
    return {
      child: (key, opener) => {
        const decision = (inside?.child(key, opener) ?? KEEP) as Decision;
        const written = parent.children?.[position++] as WrittenValue;
        const isCopy = this.#copies.has(written);
        if (!isCopy && !isHidden && !this.#ancestors.has(written)) return decision;
        if (isCopy) run.spendOnText(written.end - written.start);
        run.spend(going.length);
        const value = isCopy ? parse(written) : child(at.value, key);
        const keys = isCopy ? selectedIn({ [key]: value }) : selected;
        const next = going.flatMap((match, index) => [
          ...(segmentOf(match)?.kind === 'descendant' ? [match] : []),
          ...(keys[index]?.has(key) ? [{ edit: match.edit, position: match.position + 1 }] : []),
        ]);
        const visit = {
          written,
          at: new DataLocation(value, at, key),
          matches: distinct(next),
          isHidden: isHidden || isCopy,
        };
        return this.#decide(decision, visit);
      },
      additions: (length) => inside?.additions(length) ?? NO_ENTRIES,
    };
  }
}

/** The segment that comes next. A whole match has none. */
const segmentOf = ({ edit, position }: PartialMatch): CompiledSegment | undefined => edit.plan.segments()[position];

/** The children that the next segment selects, without going further down. */
function selectedKeys(match: PartialMatch, parent: Location, run: Run): Set<Key | undefined> {
  const keys = new Set<Key | undefined>();
  run.guard = guardOf(match.edit.plan);
  const next = walk([{ ...(segmentOf(match) as CompiledSegment), kind: 'child' }], parent, run);
  for (let found = next(); found; found = next()) if (found.parent === parent && !found.derived) keys.add(found.key);
  return keys;
}

/** A path that gets to one position in two ways does so twice in a row. */
const distinct = (matches: readonly PartialMatch[]): PartialMatch[] =>
  matches.filter(
    ({ edit, position }, index) => edit !== matches[index - 1]?.edit || position !== matches[index - 1]?.position,
  );
