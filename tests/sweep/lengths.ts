// npm run test:lengths -- [--length 2000] [5.4] [6] [7]
// Every operation on both sides of the last block boundary. The shorter lengths are in checklist.test.ts.
import { parseArgs } from 'node:util';
import { compilers } from '../../scripts/compilers.js';
import { inParallel } from '../../scripts/in-parallel.js';
import { select } from '../../scripts/select.js';
import { judge } from './judge.js';
import { isCall } from './program.js';
import { atLength } from './shapes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { length: { type: 'string', multiple: true, default: ['999', '1000', '1001'] } },
});
const on = select(compilers, ({ label }) => label, positionals);

for (const length of values.length.map(Number)) {
  const programs = atLength(length);
  const size = Math.ceil(30_000 / length);
  const batches = programs.flatMap((_, at) => (at % size === 0 ? [programs.slice(at, at + size)] : []));
  await inParallel(batches, async (batch) => {
    for (const { program, problem } of await judge(batch, { on })) {
      console.log(`${isCall(program) && program.pattern}: ${problem.slice(0, 200)}`);
      process.exitCode = 1;
    }
  });
  console.log(`${programs.length} calls checked at ${length} elements`);
}
