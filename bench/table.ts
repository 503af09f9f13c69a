import type { Outcome } from './judge.js';

export const integer = (n: number) => Math.round(n).toLocaleString('en-US');

export const ratio = (n: number | undefined) => n?.toFixed(n < 0.1 ? 3 : 2) ?? '';

/** The cost, the problem, or nothing for a library that does not offer the work. */
export const describe = (outcome: Outcome<number> | undefined) =>
  outcome === undefined ? ''
  : 'cost' in outcome ? integer(outcome.cost)
  : outcome.problem;

/** A Markdown table, padded so that it reads well in a terminal too. */
export function table(
  header: readonly string[],
  body: readonly string[][],
  { textColumns = 1 } = {},
): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...body.map((cells) => cells[column].length)),
  );
  const rule = widths.map((width, column) => (column < textColumns ? '-' : ':').padStart(width, '-'));
  const pad = (cell: string, column: number) =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [header, rule, ...body].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}
