import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, type Compiler, type Figures } from '../scripts/compilers.js';
import type { Library } from './libraries.js';
import type { Workload } from './workloads.js';

export interface Cell {
  workload: Workload;
  size: number;
  library: Library;
}

/** What a right answer cost, or why there is none. Only a right answer has a cost. */
export type Outcome = { cost: Figures } | { problem: string; detail?: string };

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, skipLibCheck: true, module: 'nodenext', lib: ['es2023'], types: [] },
  files: ['main.mts'],
});

// The last line is an error on purpose, whose message names the verdict. Silence would prove less:
// an answer that the compiler could not resolve is `any`, and passes every check.
const JUDGE = `
type Verdict =
  0 extends 1 & Answer ? 'any'
  : [Answer] extends [never] ? 'never'
  : (<T>() => T extends Answer ? 1 : 2) extends (<T>() => T extends Expected ? 1 : 2) ? 'right'
  : 'wrong';
declare const verdict: [Verdict];
export const announced: never = verdict;`;

const VERDICT = /error TS2322: Type '\["?(right|wrong|any|never)"?\]' is not assignable to type 'never'/;

/** Measures a cell, less a baseline that differs only in having the answer written out. */
export async function measure(cell: Cell, compiler: Compiler, sandbox: string): Promise<Outcome> {
  const solution = cell.workload.solutions[cell.library];
  if (!solution) return { problem: 'not offered' };

  const { input, expected } = cell.workload.sample(cell.size);
  const program = (answer: string) =>
    [
      `import type { ${solution.imports} } from '${cell.library}';`,
      solution.setup ?? '',
      `type Input = ${JSON.stringify(input)};`,
      `type Expected = ${JSON.stringify(expected)};`,
      `type Answer = ${answer};`,
    ].join('\n');

  const computed = await judge(program(solution.answer), compiler, sandbox);
  if ('problem' in computed) return computed;
  const baseline = await judge(program(JSON.stringify(expected)), compiler, sandbox);
  if ('problem' in baseline) return { ...baseline, problem: `baseline: ${baseline.problem}` };

  const extra = (figure: keyof Figures) => computed.cost[figure] - baseline.cost[figure];
  return {
    cost: {
      instantiations: extra('instantiations'),
      checkSeconds: extra('checkSeconds'),
      memoryKilobytes: extra('memoryKilobytes'),
    },
  };
}

/** Compiles a program, and holds its `Answer` against its `Expected`. */
async function judge(program: string, compiler: Compiler, sandbox: string): Promise<Outcome> {
  const folder = mkdtempSync(join(sandbox, 'program-'));
  const tsconfig = join(folder, 'tsconfig.json');
  writeFileSync(tsconfig, TSCONFIG);
  writeFileSync(join(folder, 'main.mts'), program + JUDGE);
  const { diagnostics, figures } = await compile(compiler, tsconfig, { measure: true });

  const error = diagnostics.find((diagnostic) => !VERDICT.test(diagnostic));
  if (error || !figures) return { problem: /error TS\d+/.exec(error ?? '')?.[0] ?? 'crash', detail: error };
  const verdict = VERDICT.exec(diagnostics.join('\n'))?.[1] ?? 'no verdict';
  if (verdict === 'right') return { cost: figures };
  return { problem: verdict === 'wrong' ? 'wrong answer' : `gives ${verdict}` };
}
