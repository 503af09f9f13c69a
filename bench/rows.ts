import type { Compiler } from '../scripts/compilers.js';
import { inParallel } from '../scripts/in-parallel.js';
import type { Outcome } from './judge.js';
import { BY_HAND, type Library } from './libraries.js';
import { measure } from './measure.js';
import type { Case } from './workloads/index.js';

/** A case, with the instantiations of each library that offers it. */
export interface Row extends Case {
  outcomes: Map<Library, Outcome<number>>;
  byHand?: Outcome<number>;
}

export function measureRows(
  cases: readonly Case[],
  libraries: readonly Library[],
  compiler: Compiler,
): Promise<Row[]> {
  return inParallel(cases, async (chosen) => {
    const row: Row = { ...chosen, outcomes: new Map() };
    for (const library of libraries) {
      if (row.workload.solutions[library]) row.outcomes.set(library, await measure(row, library, compiler));
    }
    if (row.workload.solutions[BY_HAND]) row.byHand = await measure(row, BY_HAND, compiler);
    return row;
  });
}

/** Our cost over the best peer's, if we and at least one peer gave the right answer. */
export function shareOf<Cost>(
  outcomes: Map<Library, Outcome<Cost>>,
  figure: (cost: Cost) => number = Number,
): number | undefined {
  let ours: number | undefined;
  const peers: number[] = [];
  for (const [library, outcome] of outcomes) {
    if ('problem' in outcome) continue;
    if (library === 'typefold') ours = figure(outcome.cost);
    else peers.push(figure(outcome.cost));
  }
  return ours === undefined || peers.length === 0 ? undefined : ours / Math.min(...peers);
}

/** Our cost over that of plain TypeScript, if both gave the right answer. */
export function timesByHand({ outcomes, byHand }: Row): number | undefined {
  const ours = outcomes.get('typefold');
  return ours && 'cost' in ours && byHand && 'cost' in byHand ? ours.cost / byHand.cost : undefined;
}

/** Why we gave no right answer, if we did not. */
export function ourProblem(outcomes: Map<Library, Outcome<unknown>>): string | undefined {
  const ours = outcomes.get('typefold');
  return ours && 'problem' in ours ? (ours.detail ?? ours.problem) : undefined;
}
