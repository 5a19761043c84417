import { acceptCompletion, autocompletion, type Completion, pickedCompletion } from '@codemirror/autocomplete';
import { bracketMatching, StreamLanguage } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import type { Suggestion, Suggestions } from '../query/complete.js';
import type { Problem } from '../query/problem.js';
import { withoutMiddle } from '../shortened.js';
import { completionEdit } from './completion-edit.js';
import { byId, element } from './dom.js';
import { editorBasics } from './editor.js';

const jsonPathColours = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^(["'])(?:\\.|(?!\1)[^\\])*\1?/)) return 'string';
    if (stream.match(/^-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/)) return 'number';
    if (stream.match(/^(?:[$@*?]|(?:true|false|null)\b|\w+(?=\())/)) return 'keyword';
    if (stream.match(/^[\w\u0080-\uffff]+/)) return 'propertyName';
    stream.next();
    return null;
  },
});

function completionOf({ name, kind, insert, from }: Suggestion): Completion {
  const apply = (view: EditorView, completion: Completion, _nameFrom: number, cursor: number) => {
    const { text, replaced } = completionEdit(view.state.sliceDoc(0, from), insert, view.state.sliceDoc(cursor));
    view.dispatch({
      changes: { from, to: cursor + replaced, insert: text },
      selection: { anchor: from + text.length },
      annotations: pickedCompletion.of(completion),
      userEvent: 'input.complete',
    });
  };
  return { label: name, displayLabel: withoutMiddle(name, 200) || '""', detail: kind, apply };
}

interface Listeners {
  onEdit(): void;
  suggest(typed: string): Promise<Suggestions | undefined>;
}

export const createQueryEditor = ({ onEdit, suggest }: Listeners): EditorView =>
  new EditorView({
    parent: byId('query'),
    extensions: [
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        // The query runs by itself, so Enter would only add a line that makes it invalid.
        { key: 'Enter', run: () => true },
      ]),
      editorBasics('JSONPath query', 'Type a query, starting with $'),
      jsonPathColours,
      bracketMatching(),
      EditorView.lineWrapping,
      autocompletion({
        icons: false,
        interactionDelay: 0,
        override: [
          async ({ state, pos }) => {
            const found = await suggest(state.sliceDoc(0, pos));
            return found ? { from: found.nameFrom, options: found.options.map(completionOf), filter: false } : null;
          },
        ],
      }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ],
  });

/** Underlines a problem in the query, and spells it out below. */
export function showProblem(view: EditorView, problem: Problem | undefined): void {
  const { span, severity = 'error', message = '', hint } = problem ?? {};
  view.dispatch(setDiagnostics(view.state, span ? [{ ...span, severity, message: hint ?? message }] : []));
  const box = byId('problem');
  box.className = problem ? `banner ${severity}` : '';
  box.replaceChildren(...(problem ? [element('strong', '', message), ' ', element('span', '', hint ?? '')] : []));
}
