import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Problem } from '../protocol.js';
import { assistance } from './assistance.js';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: [tags.typeName, tags.className], color: 'var(--type)' },
  { tag: [tags.string, tags.regexp], color: 'var(--string)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--number)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

export interface Editor {
  text(): string;
  /** Forgets the undo history, which could bring back code from a link that was never allowed to run. */
  load(code: string): void;
  underline(problems: Problem[]): void;
  select(problem: Problem): void;
}

export function createEditor(parent: HTMLElement, on: { edit(): void; run(): void }): Editor {
  const run = () => {
    on.run();
    return true;
  };
  // Tab is left unbound, so that it moves the focus on.
  const extensions = [
    Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
    assistance,
    basicSetup,
    javascript({ typescript: true }),
    syntaxHighlighting(colours),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code' }),
    EditorView.updateListener.of((update) => update.docChanged && on.edit()),
  ];
  const view = new EditorView({ parent });

  return {
    text: () => view.state.doc.toString(),
    load: (doc) => view.setState(EditorState.create({ doc, extensions })),
    underline(problems) {
      view.dispatch(
        setDiagnostics(
          view.state,
          problems.map((problem) => ({ ...problem, severity: 'error' })),
        ),
      );
    },
    select({ from }) {
      view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
      view.focus();
    },
  };
}
