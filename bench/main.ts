// Measures typefold beside its peers. It runs the sections that are named, or else `counts`.
// Every option takes a list with commas:
//   npm run bench -- counts time --compiler 5.4,7 --workload fold --size 900 --library typefold
// With --write it puts the results in docs/performance.md, and runs every section unless some are named.
import { parseArgs } from 'node:util';
import { compilers } from '../scripts/compilers.js';
import { select } from '../scripts/select.js';
import { libraries } from './libraries.js';
import { publish } from './page.js';
import { sections } from './sections/index.js';
import type { Choice } from './sections/section.js';
import { workloads } from './workloads/index.js';

const list = { type: 'string', multiple: true } as const;
const { values: options, positionals } = parseArgs({
  options: { compiler: list, workload: list, size: list, library: list, write: { type: 'boolean' } },
  allowPositionals: true,
});

const choice: Choice = {
  workloads: select(workloads, ({ name }) => name, options.workload),
  libraries: select(libraries, (name) => name, options.library),
  sizes: options.size?.flatMap((text) => text.split(',')).map(Number),
  compilers: (...usualLabels) => select(compilers, ({ label }) => label, options.compiler ?? usualLabels),
};
if (choice.sizes?.some((size) => !Number.isInteger(size) || size < 1)) {
  console.error('A size is a positive integer.');
  process.exit(2);
}

const named = positionals.length > 0 || options.write ? positionals : ['counts'];

for (const [name, section] of select(sections, ([name]) => name, named)) {
  const findings = await section(choice);
  console.log(`${findings.markdown}\n`);
  if (options.write) await publish(name, findings);
  for (const fault of findings.faults ?? []) {
    console.error(fault);
    process.exitCode = 1;
  }
}
