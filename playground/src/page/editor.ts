import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

/** What both editors have. Tab is left to the browser, so that neither traps the keyboard. */
export const editorBasics = (label: string, prompt: string): Extension => [
  history(),
  highlightSpecialChars(),
  syntaxHighlighting(classHighlighter),
  placeholder(prompt),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.contentAttributes.of({ 'aria-label': label }),
];

/** One step that Undo takes back. */
export function replaceText(view: EditorView, text: string, cursor: 'start' | 'end'): void {
  const insert = view.state.toText(text);
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: cursor === 'start' ? 0 : insert.length },
    annotations: isolateHistory.of('full'),
  });
  if (cursor === 'start') view.scrollDOM.scrollTo(0, 0);
}
