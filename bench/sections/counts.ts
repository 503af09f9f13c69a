import { BY_HAND } from '../libraries.js';
import { measureRows, ourProblem, shareOf, timesByHand, type Row } from '../rows.js';
import { describe, integer, ratio, table } from '../table.js';
import { casesOf, usualSizes } from '../workloads/index.js';
import type { Section } from './section.js';

const faultOf = ({ byHand, outcomes }: Row) =>
  byHand && 'problem' in byHand ? `${BY_HAND}: ${byHand.detail ?? byHand.problem}` : ourProblem(outcomes);

/** Instantiations beside the peers' and plain TypeScript's. */
export const counts: Section = async ({ workloads, libraries, sizes = usualSizes, compilers }) => {
  const parts: string[] = [];
  const faults: string[] = [];
  for (const compiler of compilers('7')) {
    const rows = await measureRows(casesOf(workloads, sizes), libraries, compiler);
    const body = rows.map((row) => {
      const fault = faultOf(row);
      if (fault) faults.push(`${row.workload.name} at ${row.size} on ${compiler.label}: ${fault}`);
      return [
        row.workload.name,
        integer(row.size),
        ...libraries.map((library) => describe(row.outcomes.get(library))),
        ratio(shareOf(row.outcomes)),
        describe(row.byHand),
        ratio(timesByHand(row)),
      ];
    });
    const shares = rows.flatMap(({ outcomes }) => shareOf(outcomes) ?? []);
    const won = shares.filter((share) => share <= 1).length;
    parts.push(
      `On TypeScript ${compiler.label}, no peer is cheaper in ${won} of the ${shares.length} rows that have one.`,
      table(['workload', 'size', ...libraries, 'share', BY_HAND, `× ${BY_HAND}`], body),
    );
  }
  return { markdown: parts.join('\n\n'), faults };
};
