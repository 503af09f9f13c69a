import type { Compiler } from '../../scripts/compilers.js';
import type { Library } from '../libraries.js';
import { compilerCalled, count, programsFor } from '../measure.js';
import { Race } from '../race.js';
import { ourProblem, shareOf } from '../rows.js';
import { integer, ratio, table } from '../table.js';
import { casesOf, type Case } from '../workloads/index.js';
import type { Section } from './section.js';

/** Leaves out the peers that are known to fail, which can take long to do so. */
async function entrantsFor(chosen: Case, libraries: readonly Library[]): Promise<Library[]> {
  const entrants: Library[] = [];
  for (const library of libraries.filter((name) => chosen.workload.solutions[name])) {
    const program = programsFor(chosen, library).computed;
    if (library === 'typefold' || 'cost' in (await count(program, library, compilerCalled('7'))))
      entrants.push(library);
  }
  return entrants;
}

async function compare(chosen: Case, entrants: Library[], compiler: Compiler) {
  const race = new Race(compiler, (library: Library) => programsFor(chosen, library).computed);
  const secondsOf = (library: Library) => race.usageOf(library)?.checkSeconds ?? Infinity;
  const timeShare = () => shareOf(race.outcomes, ({ checkSeconds }) => checkSeconds);
  const fastestPeer = () =>
    entrants.filter((name) => name !== 'typefold').sort((a, b) => secondsOf(a) - secondsOf(b))[0];

  await race.run(entrants);
  // Repeats are slow, and are spent where noise could change the winner.
  const first = timeShare() ?? 0;
  if (first > 0.5 && first < 2) await race.run(['typefold', fastestPeer()], 2);

  const time = timeShare();
  return {
    finalists: entrants.filter((name) => name === 'typefold' || name === fastestPeer()),
    fault: ourProblem(race.outcomes),
    time:
      time === undefined ?
        race.usageOf('typefold') ?
          'no peer'
        : 'fails'
      : ratio(time),
    memory: ratio(shareOf(race.outcomes, ({ memoryKilobytes }) => memoryKilobytes)),
  };
}

/** Check time and memory, as shares of the best peer's. */
export const time: Section = async ({ workloads, libraries, sizes = [900], compilers }) => {
  const timed = compilers('6', '7').reverse();
  const faults: string[] = [];
  const body: string[][] = [];
  // One sum or product takes too little time to compare.
  for (const chosen of casesOf(workloads, sizes).filter(
    ({ workload }) => (workload.onlySize ?? Infinity) >= 100,
  )) {
    let entrants = await entrantsFor(chosen, libraries);
    const cells = [chosen.workload.name, integer(chosen.size)];
    for (const compiler of timed) {
      const { finalists, fault, time, memory } = await compare(chosen, entrants, compiler);
      // The older compilers are slow, so only the fastest peer goes on to them.
      entrants = finalists;
      if (fault) faults.push(`${chosen.workload.name} at ${chosen.size} on ${compiler.label}: ${fault}`);
      cells.push(time, memory);
    }
    body.push(cells);
  }
  const figures = timed.flatMap(({ label }) => [`time on ${label}`, `memory on ${label}`]);
  return { markdown: table(['workload', 'size', ...figures], body), faults };
};
