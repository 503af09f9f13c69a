// `npm run fuzz`: random nested programs, and then random grammars. fuzz-options.ts has the options.
import { inParallel } from '../../scripts/in-parallel.js';
import { on, parts, programs, seedsFor, strict } from './fuzz-options.js';
import { fuzzParsers } from '../parse/fuzz.js';
import { generate } from './generate.js';
import { describeFault, describeTally, judge } from './judge.js';
import { judgeStrictChecks } from './judge-strict.js';
import { shrink } from './shrink.js';

const by = strict ? judgeStrictChecks : judge;
const batch = 2000;
const seeds = parts.includes('operations') ? seedsFor(programs, batch) : [];

const tally = new Map<string, number>();
await inParallel(seeds, async (seed) => {
  const exactOptionalPropertyTypes = seed % 2 === 0;
  const faults = await by(generate(seed, batch), {
    on,
    exactOptionalPropertyTypes,
    judgesUse: true,
    tally,
  });
  const blamed = on.filter(({ label }) =>
    faults.some(({ problem }) => problem.startsWith(`TypeScript ${label}:`)),
  );
  const smallest = await shrink(faults, { on: blamed, exactOptionalPropertyTypes, judgesUse: true }, by);

  console.log([`Seed ${seed}: ${faults.length} faults`, ...new Set(smallest.map(describeFault))].join('\n'));
});

if (seeds.length > 0) console.log(`${seeds.length * batch} programs:\n${describeTally(tally)}`);
if (tally.has('faulty')) process.exitCode = 1;

if (parts.includes('parse')) await fuzzParsers();
