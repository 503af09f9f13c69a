// Counts what each workload costs the compiler, in typefold and in its peers.
// Every option takes a list with commas:
//   npm run bench -- --compiler 5.4,7 --workload fold --size 900 --library typefold
import { parseArgs } from 'node:util';
import { compilers } from '../scripts/compilers.js';
import { inParallel } from '../scripts/in-parallel.js';
import { select } from '../scripts/select.js';
import { libraries } from './libraries.js';
import { measure } from './measure.js';
import { failureOf, type Row } from './rows.js';
import { createSandbox } from './sandbox.js';
import { table } from './table.js';
import { sizes, workloads } from './workloads.js';

const list = { type: 'string', multiple: true } as const;
const { values: options } = parseArgs({
  options: { compiler: list, workload: list, size: list, library: list },
});

const chosen = {
  compilers: select(compilers, ({ label }) => label, options.compiler ?? ['7']),
  workloads: select(workloads, ({ name }) => name, options.workload),
  libraries: select(libraries, (name) => name, options.library),
  sizes: options.size?.flatMap((text) => text.split(',')).map(Number) ?? sizes,
};
if (!chosen.sizes.every((size) => Number.isInteger(size) && size > 0)) {
  console.error('A size is a positive integer.');
  process.exit(2);
}

const sandbox = createSandbox(chosen.libraries);
const cases = chosen.workloads.flatMap((workload) => chosen.sizes.map((size) => ({ workload, size })));

for (const compiler of chosen.compilers) {
  const rows = await inParallel(cases, async ({ workload, size }) => {
    const row: Row = { workload, size, outcomes: new Map() };
    for (const library of chosen.libraries) {
      row.outcomes.set(library, await measure({ workload, size, library }, compiler, sandbox));
    }
    return row;
  });

  console.log(`Instantiations on TypeScript ${compiler.label}, less those with the answer written out:\n`);
  console.log(`${table(rows, chosen.libraries)}\n`);

  for (const row of rows) {
    const failure = failureOf(row);
    if (failure === undefined) continue;
    console.error(`FAILED ${row.workload.name} at ${row.size}: ${failure}`);
    process.exitCode = 1;
  }
}
