import type { Compiler } from '../scripts/compilers.js';
import { measure } from './measure.js';
import type { Workload } from './workloads/index.js';

/** Ten times the size may cost this many times as much. */
export const GREATEST_GROWTH = 11;

export const usualGrowth = [999, 9999] as const;

/** What a workload costs at a size and at ten times that, and whether it grows in proportion. */
export async function measureGrowth(workload: Workload, compiler: Compiler) {
  const [from, to] = workload.growsOver ?? usualGrowth;
  const small = await measure({ workload, size: from }, 'typefold', compiler);
  const large = await measure({ workload, size: to }, 'typefold', compiler);
  const factor = 'cost' in small && 'cost' in large ? large.cost / small.cost : undefined;
  return { small, large, factor, holds: factor !== undefined && factor <= GREATEST_GROWTH };
}
