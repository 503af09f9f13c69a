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

function described({
  displayParts,
  documentation,
  tags = [],
}: ts.QuickInfo | ts.CompletionEntryDetails): Described {
  const examples = tags.filter((tag) => tag.name === 'example').map((tag) => tag.text);
  const paragraphs = [documentation, ...examples].map((parts) =>
    ts.displayPartsToString(parts?.filter((part) => part.kind !== 'link')),
  );
  return { signature: ts.displayPartsToString(displayParts), documentation: paragraphs.join('\n\n').trim() };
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
