import { inParallel } from '../../scripts/in-parallel.js';
import { measureGrowth, usualGrowth } from '../growth.js';
import { count, programsFor } from '../measure.js';
import { describe, integer, ratio, table } from '../table.js';
import { scalable } from '../workloads/index.js';
import type { Choice, Section } from './section.js';

async function linearTable({ workloads, compilers }: Choice, faults: string[]): Promise<string> {
  const cases = scalable(workloads)
    .filter(({ superlinear }) => !superlinear)
    .flatMap((workload) => compilers('7').map((compiler) => ({ workload, compiler })));
  const body = await inParallel(cases, async ({ workload, compiler }) => {
    const { small, large, factor } = await measureGrowth(workload, compiler);
    if (factor === undefined)
      faults.push(
        `${workload.name} on ${compiler.label}: grows from ${describe(small)} to ${describe(large)}`,
      );
    const sizes = workload.growsOver ? `, at ${workload.growsOver.map(integer).join(' and ')}` : '';
    return [workload.name + sizes, compiler.label, describe(small), describe(large), ratio(factor)];
  });
  return table(
    ['workload', 'TypeScript', ...usualGrowth.map((size) => `at ${integer(size)}`), 'growth'],
    body,
  );
}

async function reachTable({ workloads, compilers }: Choice, faults: string[]): Promise<string> {
  const cases = workloads.flatMap((workload) => {
    const size = workload.mustReach;
    return size ? compilers('5.4', '7').map((compiler) => ({ workload, size, compiler })) : [];
  });
  const body = await inParallel(cases, async ({ workload, size, compiler }) => {
    const outcome = await count(programsFor({ workload, size }, 'typefold').computed, 'typefold', compiler);
    if ('problem' in outcome)
      faults.push(`${workload.name} at ${size} on ${compiler.label}: ${outcome.problem}`);
    return [workload.name, compiler.label, integer(size), 'problem' in outcome ? outcome.problem : 'right'];
  });
  return table(['workload', 'TypeScript', 'size', 'answer'], body);
}

/** How our instantiations grow, and whether the costliest algorithms are still right on long input. */
export const growth: Section = async (choice) => {
  const faults: string[] = [];
  const parts = [await linearTable(choice, faults)];
  if (choice.workloads.some(({ mustReach }) => mustReach)) {
    parts.push(
      'The costliest algorithms must still be right on long input:',
      await reachTable(choice, faults),
    );
  }
  return { markdown: parts.join('\n\n'), faults };
};
