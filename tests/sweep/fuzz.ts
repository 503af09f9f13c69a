// npm run fuzz -- [--programs 20000] [--seed 1] [5.4] [6] [7]
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { compilers } from '../../scripts/compilers.js';
import { inParallel } from '../../scripts/in-parallel.js';
import { select } from '../../scripts/select.js';
import { generate } from './generate.js';
import { describeFault, describeTally, judge } from './judge.js';
import { shrink } from './shrink.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    programs: { type: 'string', default: '2000' },
    seed: { type: 'string', default: `${randomInt(2 ** 30)}` },
  },
});
const on = select(compilers, ({ label }) => label, positionals);
const batch = 2000;
const seeds = Array.from(
  { length: Math.ceil(Number(values.programs) / batch) },
  (_, at) => Number(values.seed) + at,
);

const tally = new Map<string, number>();
await inParallel(seeds, async (seed) => {
  const exactOptionalPropertyTypes = seed % 2 === 0;
  const faults = await judge(generate(seed, batch), {
    on,
    exactOptionalPropertyTypes,
    judgesUse: true,
    tally,
  });
  const blamed = on.filter(({ label }) =>
    faults.some(({ problem }) => problem.startsWith(`TypeScript ${label}:`)),
  );
  const smallest = await shrink(faults, { on: blamed, exactOptionalPropertyTypes, judgesUse: true });

  console.log([`Seed ${seed}: ${faults.length} faults`, ...new Set(smallest.map(describeFault))].join('\n'));
});

console.log(`${seeds.length * batch} programs:\n${describeTally(tally)}`);
process.exitCode = tally.has('faulty') ? 1 : 0;
