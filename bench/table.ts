import type { Library } from './libraries.js';
import type { Outcome } from './measure.js';
import { shareOf, type Row } from './rows.js';

const count = (n: number) => n.toLocaleString('en-US');

const describe = (outcome: Outcome) =>
  'cost' in outcome ? count(outcome.cost.instantiations) : outcome.problem;

/** The rows as a Markdown table, padded so that it reads well in a terminal too. */
export function table(rows: readonly Row[], libraries: readonly Library[]): string {
  const header = ['workload', 'size', ...libraries, 'share of cheapest peer'];
  const body = rows.map((row) => [
    row.workload.name,
    count(row.size),
    ...[...row.outcomes.values()].map(describe),
    shareOf(row)?.toFixed(3) ?? '',
  ]);

  const widths = header.map((title, column) =>
    Math.max(title.length, ...body.map((cells) => cells[column].length)),
  );
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'));
  const pad = (cell: string, column: number) =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [header, rule, ...body].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}
