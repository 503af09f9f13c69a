// Completion and hovers, from the compiler.
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type EditorView,
  type Tooltip,
} from '@codemirror/view';
import type { Described } from '../protocol.js';
import { ask } from './compiler.js';
import { element } from './dom.js';

/** The status line says why the compiler has no answer. */
const nothing = () => undefined;

const icons: Record<string, string> = {
  const: 'constant',
  let: 'variable',
  var: 'variable',
  alias: 'variable',
  module: 'namespace',
};

function card({ signature, documentation, examples }: Described): HTMLElement {
  // Every other piece was between backticks.
  const prose = documentation
    .split('`')
    .map((piece, index) => (index % 2 ? element('code', '', piece) : piece));
  return element(
    'div',
    'described',
    element('code', '', signature),
    element('p', '', ...prose),
    ...examples.map((example) => element('p', '', element('code', '', example))),
  );
}

async function completions(context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[A-Za-z_$][\w$]*|\./)) return null;
  const text = context.state.doc.toString();
  const suggestions = await ask('complete', text, context.pos).catch(nothing);
  if (!suggestions) return null;

  const ranks = [...new Set(suggestions.map(({ rank }) => rank))].sort();
  const inModuleName = context.matchBefore(/from ['"][\w/]*/);
  return {
    from:
      inModuleName ?
        inModuleName.from + 'from "'.length
      : (context.matchBefore(/[\w$]+/)?.from ?? context.pos),
    validFor: /^[\w$]*$/,
    options: suggestions.map(({ label, kind, rank }) => ({
      label,
      type: icons[kind] ?? kind,
      boost: -ranks.indexOf(rank),
      async info() {
        const detail = await ask('detail', text, context.pos, label).catch(nothing);
        return detail ? card(detail) : null;
      },
    })),
  };
}

async function hover(view: EditorView, position: number): Promise<Tooltip | null> {
  const info = await ask('hover', view.state.doc.toString(), position).catch(nothing);
  return info ? { pos: info.from, end: info.to, create: () => ({ dom: card(info) }) } : null;
}

function hoverAtCursor(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, {
    until: (change) => change.docChanged || !!change.selection,
  });
  return true;
}

function closeHover(view: EditorView): boolean {
  if (hasHoverTooltips(view.state)) view.dispatch({ effects: closeHoverTooltips });
  return false;
}

export const assistance: Extension = [
  autocompletion({ override: [completions] }),
  hoverTooltip(hover, { hideOnChange: true }),
  keymap.of([
    { key: 'F2', run: hoverAtCursor },
    { key: 'Escape', run: closeHover },
  ]),
];
