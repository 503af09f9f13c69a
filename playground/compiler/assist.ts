// What the editor asks of the language service.
import ts from 'typescript';
import { capped, limits } from '../limits.js';
import type { Described, Requests } from '../protocol.js';
import { mainFile, serviceFor } from './project.js';

const mostProblems = 100;

export const problems: Requests['problems'] = (text) => {
  const service = serviceFor(text);
  const all = [...service.getSyntacticDiagnostics(mainFile), ...service.getSemanticDiagnostics(mainFile)];
  return all.slice(0, mostProblems).map(({ start = 0, length = 0, messageText }) => ({
    from: start,
    to: Math.min(start + length, text.length),
    line: text.slice(0, start).split('\n').length,
    message: capped(ts.flattenDiagnosticMessageText(messageText, '\n'), limits.charactersInStep),
  }));
};

/** An alias's name and parameters, without its definition. */
function headOf(parts: ts.SymbolDisplayPart[]): ts.SymbolDisplayPart[] {
  let depth = 0;
  const end = parts.findIndex(({ text }) => {
    if (text === '<') depth++;
    if (text === '>') depth--;
    return text === '=' && depth === 0;
  });
  return end < 0 ? parts : parts.slice(0, end);
}

const textOf = (parts: ts.SymbolDisplayPart[] = []) =>
  ts.displayPartsToString(parts.filter(({ kind }) => kind !== 'link')).trim();

function described({
  displayParts = [],
  documentation,
  tags = [],
}: ts.QuickInfo | ts.CompletionEntryDetails): Described {
  const examples = tags.filter((tag) => tag.name === 'example').map((tag) => textOf(tag.text));
  return {
    // An operation's examples say more than the machinery that defines it.
    signature: textOf(examples.length > 0 ? headOf(displayParts) : displayParts).replace(
      /^\(alias\) |\nimport .*$/g,
      '',
    ),
    documentation: textOf(documentation).replace(/(?<!\n)\n(?!\n)/g, ' '),
    examples,
  };
}

export const complete: Requests['complete'] = (text, position) => {
  const entries = serviceFor(text).getCompletionsAtPosition(mainFile, position, {})?.entries ?? [];
  return entries.map(({ name, kind, sortText }) => ({ label: name, kind, rank: sortText }));
};

export const detail: Requests['detail'] = (text, position, label) => {
  const details = serviceFor(text).getCompletionEntryDetails(
    mainFile,
    position,
    label,
    {},
    undefined,
    {},
    undefined,
  );
  return details && described(details);
};

export const hover: Requests['hover'] = (text, position) => {
  const info = serviceFor(text).getQuickInfoAtPosition(mainFile, position);
  return info && { ...described(info), from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan) };
};
