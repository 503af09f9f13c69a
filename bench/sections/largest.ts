import type { Compiler } from '../../scripts/compilers.js';
import { inParallel } from '../../scripts/in-parallel.js';
import type { Library } from '../libraries.js';
import { count, programsFor } from '../measure.js';
import { integer, table } from '../table.js';
import { scalable, type Workload } from '../workloads/index.js';
import type { Section } from './section.js';

const LADDER = [10, 30, 100, 300, 900, 2000, 9999];

/** Sets out from the size that most libraries just reach, since a failure can take long. */
async function largestSize(workload: Workload, library: Library, compiler: Compiler): Promise<string> {
  const works = async (step: number) =>
    'cost' in
    (await count(programsFor({ workload, size: LADDER[step] }, library).computed, library, compiler));

  let step = LADDER.indexOf(900);
  while (step >= 0 && !(await works(step))) step--;
  while (step + 1 < LADDER.length && (await works(step + 1))) step++;
  return step < 0 ? 'none' : integer(LADDER[step]);
}

/** The largest size at which each library is right. */
export const largest: Section = async ({ workloads, libraries, compilers }) => {
  const parts: string[] = [];
  for (const compiler of compilers('7')) {
    const body = await inParallel(scalable(workloads), async (workload) => {
      const cells = [workload.name];
      for (const library of libraries) {
        cells.push(workload.solutions[library] ? await largestSize(workload, library, compiler) : '');
      }
      return cells;
    });
    parts.push(
      `On TypeScript ${compiler.label}, of the sizes ${LADDER.map(integer).join('; ')}:`,
      table(['workload', ...libraries], body),
    );
  }
  return { markdown: parts.join('\n\n') };
};
