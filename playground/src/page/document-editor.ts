import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, foldKeymap, indentOnInput } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Span } from '../document/outline.js';
import { byId } from './dom.js';
import { editorBasics } from './editor.js';
import { highlights, setHighlights } from './highlights.js';

interface Listeners {
  onEdit(): void;
  /** The whole text was pasted over. */
  onPasteOver(): void;
  onCursor(offset: number): void;
}

const MAX_COLOURED = 1_000_000;
const comforts = new Compartment();
const forSmallDocuments = [json(), EditorView.lineWrapping];

/** Colours, folding and wrapping are worked out on the page's own thread, which a large document would hold up. */
const plainWhenLarge = EditorState.transactionExtender.of(({ startState, newDoc }) => {
  const isLarge = newDoc.length > MAX_COLOURED;
  const wasLarge = startState.doc.length > MAX_COLOURED;
  return isLarge === wasLarge ? null : { effects: comforts.reconfigure(isLarge ? [] : forSmallDocuments) };
});

function isPasteOver(transaction: Transaction): boolean {
  const { doc, selection } = transaction.startState;
  return transaction.isUserEvent('input.paste') && selection.main.to - selection.main.from === doc.length;
}

export const createDocumentEditor = ({ onEdit, onPasteOver, onCursor }: Listeners): EditorView =>
  new EditorView({
    parent: byId('document'),
    extensions: [
      editorBasics('JSON document', 'Paste JSON here, or drop a file on the page.'),
      comforts.of(forSmallDocuments),
      plainWhenLarge,
      lineNumbers(),
      foldGutter(),
      bracketMatching(),
      indentOnInput(),
      highlights,
      keymap.of([...searchKeymap, ...foldKeymap]),
      EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
        if (docChanged) onEdit();
        else if (selectionSet) onCursor(state.selection.main.head);
        if (transactions.some(isPasteOver)) onPasteOver();
      }),
    ],
  });

export function reveal(view: EditorView, { from }: Span): void {
  const anchor = Math.min(from, view.state.doc.length);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
}

/** Marks the matches, and brings the first into view unless the user is at work in the document. */
export function showHighlights(view: EditorView, bounds: Uint32Array = new Uint32Array()): void {
  const [first] = bounds;
  // With part of the editor off the screen, as on a phone, the page would scroll away from the query too.
  const isOnScreen = view.dom.getBoundingClientRect().bottom <= (visualViewport?.height ?? innerHeight) && !scrollY;
  const follows = first !== undefined && isOnScreen && !view.hasFocus;
  const scroll = follows ? [EditorView.scrollIntoView(first, { yMargin: 120 })] : [];
  view.dispatch({ effects: [setHighlights.of(bounds), ...scroll] });
}

/** Underlines the place where the JSON goes wrong, and says why under the editor. */
export function showInvalidJson(
  view: EditorView,
  invalid: { readonly message: string; readonly line: number; readonly column: number } | undefined,
): void {
  byId('invalid-json').hidden = !invalid;
  byId('invalid-json-message').textContent = invalid?.message ?? '';
  if (!invalid) {
    view.dispatch(setDiagnostics(view.state, []));
    return;
  }
  const { doc } = view.state;
  const line = doc.line(Math.min(invalid.line, doc.lines));
  const from = Math.min(line.from + invalid.column - 1, line.to);
  const span = { from, to: Math.min(from + 1, line.to) };
  view.dispatch(setDiagnostics(view.state, [{ ...span, severity: 'error', message: invalid.message }]));
  byId('show-invalid').onclick = () => {
    reveal(view, span);
    view.focus();
  };
}
