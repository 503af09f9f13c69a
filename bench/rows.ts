import type { Library } from './libraries.js';
import type { Outcome } from './measure.js';
import { targetSize, type Workload } from './workloads.js';

/** One workload at one size, with the outcome for each library that was measured. */
export interface Row {
  workload: Workload;
  size: number;
  outcomes: Map<Library, Outcome>;
}

/** Our instantiations over the cheapest peer's, if we and at least one peer gave the right answer. */
export function shareOf({ outcomes }: Row): number | undefined {
  let ours: number | undefined;
  const peers: number[] = [];
  for (const [library, outcome] of outcomes) {
    if ('problem' in outcome) continue;
    if (library === 'typefold') ours = outcome.cost.instantiations;
    else peers.push(outcome.cost.instantiations);
  }
  return ours === undefined || peers.length === 0 ? undefined : ours / Math.min(...peers);
}

/** Why the row fails the benchmark, if it does: our answer is not right, or it misses its target. */
export function failureOf(row: Row): string | undefined {
  const ours = row.outcomes.get('typefold');
  if (ours && 'problem' in ours) return ours.detail ?? ours.problem;

  const share = shareOf(row);
  const { targetShare } = row.workload;
  if (row.size !== targetSize || share === undefined || share < targetShare) return undefined;
  return `costs ${share.toFixed(3)} of the cheapest peer, and must be under ${targetShare}`;
}
