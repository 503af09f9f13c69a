import { inParallel } from '../../scripts/in-parallel.js';
import { count, measure, programsFor } from '../measure.js';
import { describe, integer, marked, ratio, table } from '../table.js';
import { scalable } from '../workloads/index.js';
import type { Choice, Section } from './section.js';

const [SMALL, LARGE] = [999, 9999];
const GREATEST_GROWTH = 11;

async function linearTable({ workloads, compilers }: Choice, misses: string[]): Promise<string> {
  const cases = scalable(workloads)
    .filter(({ superlinear }) => !superlinear)
    .flatMap((workload) => compilers('7').map((compiler) => ({ workload, compiler })));
  const body = await inParallel(cases, async ({ workload, compiler }) => {
    const small = await measure({ workload, size: SMALL }, 'typefold', compiler);
    const large = await measure({ workload, size: LARGE }, 'typefold', compiler);
    const factor = 'cost' in small && 'cost' in large ? large.cost / small.cost : undefined;
    const missed = factor === undefined || factor > GREATEST_GROWTH;
    if (missed)
      misses.push(
        `${workload.name} on ${compiler.label}: grows from ${describe(small)} to ${describe(large)}`,
      );
    return [workload.name, compiler.label, describe(small), describe(large), marked(ratio(factor), missed)];
  });
  return table(['workload', 'TypeScript', `at ${integer(SMALL)}`, `at ${integer(LARGE)}`, 'growth'], body);
}

async function reachTable({ workloads, compilers }: Choice, misses: string[]): Promise<string> {
  const cases = workloads.flatMap((workload) => {
    const size = workload.mustReach;
    return size ? compilers('5.4', '7').map((compiler) => ({ workload, size, compiler })) : [];
  });
  const body = await inParallel(cases, async ({ workload, size, compiler }) => {
    const outcome = await count(programsFor({ workload, size }, 'typefold').computed, 'typefold', compiler);
    if ('problem' in outcome)
      misses.push(`${workload.name} at ${size} on ${compiler.label}: ${outcome.problem}`);
    return [
      workload.name,
      compiler.label,
      integer(size),
      'problem' in outcome ? marked(outcome.problem, true) : 'right',
    ];
  });
  return table(['workload', 'TypeScript', 'size', 'answer'], body);
}

/** How our instantiations grow, and whether the costliest algorithms are still right on long input. */
export const growth: Section = async (choice) => {
  const misses: string[] = [];
  const parts = [await linearTable(choice, misses)];
  if (choice.workloads.some(({ mustReach }) => mustReach)) {
    parts.push(
      'The costliest algorithms must still be right on long input:',
      await reachTable(choice, misses),
    );
  }
  return { markdown: parts.join('\n\n'), misses };
};
