// Before 5.9 the compiler instantiates an operand again wherever it is named, which multiplies with each level.
import { inParallel } from '../scripts/in-parallel.js';
import { compilerCalled, measure } from './measure.js';
import { describe } from './table.js';
import type { Case } from './workloads/index.js';

/** A chain may cost this many times more on 5.4 than on 7. */
export const GREATEST_FACTOR = 3;

/** What each chain costs on both compilers, and whether that is within the factor. */
export const compareNesting = (cases: readonly Case[]) =>
  inParallel(cases, async (chosen) => {
    const oldest = await measure(chosen, 'typefold', compilerCalled('5.4'));
    const newest = await measure(chosen, 'typefold', compilerCalled('7'));
    return {
      holds: 'cost' in oldest && 'cost' in newest && oldest.cost <= newest.cost * GREATEST_FACTOR,
      line: `${chosen.workload.name}: ${describe(oldest)} on 5.4, ${describe(newest)} on 7`,
    };
  });
