// Marks the matches in the document. There may be a million, so only those in view become decorations.
import { type Extension, RangeSetBuilder, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const NONE = new Uint32Array(0);
const MARK = Decoration.mark({ class: 'match' });

/** Takes the start and the end of each stretch, in order. */
export const setHighlights = StateEffect.define<Uint32Array>();

const bounds = StateField.define<Uint32Array>({
  create: () => NONE,
  update: (value, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? (docChanged ? NONE : value),
});

/** The position in the list of the first stretch that ends after an offset. */
function firstAfter(list: Uint32Array, offset: number): number {
  let [low, high] = [0, list.length / 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((list[2 * middle + 1] ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return 2 * low;
}

function marksInView({ state, visibleRanges }: EditorView) {
  const list = state.field(bounds);
  const marks = new RangeSetBuilder<Decoration>();
  for (const { from, to } of visibleRanges) {
    for (let at = firstAfter(list, from); (list[at] ?? to) < to; at += 2) {
      marks.add(Math.max(from, list[at] ?? from), Math.min(to, list[at + 1] ?? to), MARK);
    }
  }
  return marks.finish();
}

export const highlights: Extension = [bounds, EditorView.outerDecorations.of(marksInView)];
