import type { Compiler } from '../scripts/compilers.js';
import { judge, type Outcome, type Usage } from './judge.js';
import { TIMEOUT_SECONDS } from './measure.js';

const best = (a: Usage, b: Usage): Usage => ({
  instantiations: a.instantiations,
  checkSeconds: Math.min(a.checkSeconds, b.checkSeconds),
  totalSeconds: Math.min(a.totalSeconds, b.totalSeconds),
  memoryKilobytes: Math.min(a.memoryKilobytes, b.memoryKilobytes),
});

/** Times programs one at a time, and keeps the best figures of each. */
export class Race<Name> {
  readonly outcomes = new Map<Name, Outcome<Usage>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly programOf: (name: Name) => string,
  ) {}

  /** They take turns, so that a slow spell of the machine falls on all alike. */
  async run(names: readonly Name[], rounds = 1): Promise<void> {
    for (let round = 0; round < rounds; round++) {
      for (const name of names) {
        const earlier = this.outcomes.get(name);
        if (earlier && 'problem' in earlier) continue;
        const latest = await judge(this.programOf(name), this.compiler, TIMEOUT_SECONDS);
        if (!earlier) this.outcomes.set(name, latest);
        else if ('cost' in latest) earlier.cost = best(earlier.cost, latest.cost);
      }
    }
  }

  usageOf(name: Name): Usage | undefined {
    const outcome = this.outcomes.get(name);
    return outcome && 'cost' in outcome ? outcome.cost : undefined;
  }
}
