// Fails if a workload costs over 5% more instantiations on TypeScript 7 than its budget, or if a chain of
// operations costs too much more on 5.4, or if a parse does not grow in proportion. --write resets the budgets.
// --workload takes a list with commas, and leaves the other budgets alone.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { inParallel } from '../scripts/in-parallel.js';
import { select } from '../scripts/select.js';
import { GREATEST_GROWTH, measureGrowth } from './growth.js';
import { compilerCalled, count, programsFor } from './measure.js';
import { compareNesting, GREATEST_FACTOR } from './nesting.js';
import { describe, integer } from './table.js';
import { chains } from './workloads/chains.js';
import { casesOf, usualSizes, workloads } from './workloads/index.js';

const ALLOWED_RISE = 0.05;

const file = new URL('budgets.json', import.meta.url);
const { write, workload: named } = parseArgs({
  options: { write: { type: 'boolean' }, workload: { type: 'string', multiple: true } },
}).values;
const cases = casesOf(
  select([...workloads, ...chains], ({ name }) => name, named),
  usualSizes,
);

const costs = await inParallel(cases, async (chosen) => {
  const name = `${chosen.workload.name} ${chosen.size}`;
  // The whole file counts. Its baseline is small, and measuring that would double the time.
  const outcome = await count(programsFor(chosen, 'typefold').computed, 'typefold', compilerCalled('7'));
  if ('problem' in outcome) throw new Error(`${name}: ${outcome.detail ?? outcome.problem}`);
  return [name, outcome.cost] as const;
});

const stored = JSON.parse(readFileSync(file, 'utf8')) as Partial<Record<string, number>>;
const budgets = write ? { ...(named && stored), ...Object.fromEntries(costs) } : stored;
if (write) writeFileSync(file, `${JSON.stringify(budgets, undefined, 2)}\n`);

const over = costs.filter(([name, cost]) => cost > (budgets[name] ?? 0) * (1 + ALLOWED_RISE));

for (const [name, cost] of over) {
  console.error(`${name}: ${integer(cost)} instantiations, and the budget is ${integer(budgets[name] ?? 0)}`);
}
console.log(`${costs.length - over.length} of ${costs.length} cases are within their budgets.`);
if (over.length > 0) {
  console.error('If the rise is worth it, run npm run bench:budgets and commit the result.');
  process.exitCode = 1;
}

for (const { holds, line } of await compareNesting(
  cases.filter(({ workload }) => chains.includes(workload)),
)) {
  if (holds) console.log(line);
  else {
    console.error(`${line}, and 5.4 may cost at most ${GREATEST_FACTOR} times as much`);
    process.exitCode = 1;
  }
}

for (const workload of new Set(cases.map((chosen) => chosen.workload))) {
  if (!workload.growsOver) continue;
  const { small, large, holds } = await measureGrowth(workload, compilerCalled('7'));
  const line = `${workload.name}: ${describe(small)}, and ${describe(large)} at ten times the size`;
  if (holds) console.log(line);
  else {
    console.error(`${line}, which may cost at most ${GREATEST_GROWTH} times as much`);
    process.exitCode = 1;
  }
}
