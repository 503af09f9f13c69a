import { BY_HAND } from '../libraries.js';
import { measureRows, ourProblem, shareOf, timesByHand, type Row } from '../rows.js';
import { describe, integer, marked, ratio, table } from '../table.js';
import { casesOf, usualSizes } from '../workloads/index.js';
import type { Section } from './section.js';

const targetOf = ({ workload, size }: Row) => workload.targets?.[size] ?? 1;

const shownTarget = (row: Row) =>
  row.workload.timesByHand ? `${row.workload.timesByHand} × ${BY_HAND}`
  : shareOf(row.outcomes) === undefined && row.byHand ? ''
  : targetOf(row).toFixed(2);

function missOf(row: Row): string | undefined {
  if (row.byHand && 'problem' in row.byHand) return `${BY_HAND}: ${row.byHand.detail ?? row.byHand.problem}`;
  const [times, limit] = [timesByHand(row), row.workload.timesByHand];
  if (times && limit)
    return times > limit ? `${ratio(times)} times the cost ${BY_HAND}, over ${limit}` : undefined;

  const share = shareOf(row.outcomes) ?? 0;
  return share > targetOf(row) ?
      `${ratio(share)} of the cheapest peer, over ${targetOf(row)}`
    : ourProblem(row.outcomes);
}

/** Instantiations beside the peers' and plain TypeScript's, against the targets. */
export const counts: Section = async ({ workloads, libraries, sizes = usualSizes, compilers }) => {
  const parts: string[] = [];
  const misses: string[] = [];
  for (const compiler of compilers('7')) {
    const rows = await measureRows(casesOf(workloads, sizes), libraries, compiler);
    const body = rows.map((row) => {
      const miss = missOf(row);
      if (miss) misses.push(`${row.workload.name} at ${row.size} on ${compiler.label}: ${miss}`);
      return [
        row.workload.name,
        integer(row.size),
        ...libraries.map((library) => describe(row.outcomes.get(library))),
        ratio(shareOf(row.outcomes)),
        describe(row.byHand),
        ratio(timesByHand(row)),
        marked(shownTarget(row), miss !== undefined),
      ];
    });
    parts.push(
      `On TypeScript ${compiler.label}, ${rows.filter((row) => !missOf(row)).length} of ${rows.length} rows meet their target.`,
      table(['workload', 'size', ...libraries, 'share', BY_HAND, `× ${BY_HAND}`, 'target'], body),
    );
  }
  return { markdown: parts.join('\n\n'), misses };
};
