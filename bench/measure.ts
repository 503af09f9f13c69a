import { join } from 'node:path';
import { compilers, type Compiler } from '../scripts/compilers.js';
import { select } from '../scripts/select.js';
import { cached } from './cache.js';
import { judge, JUDGE, type Outcome } from './judge.js';
import { BY_HAND, folderOf, versionIn, type Entrant } from './libraries.js';
import { TSCONFIG } from './tsc.js';
import type { Case } from './workloads/index.js';
import { typeOf } from './workloads/written.js';

export const TIMEOUT_SECONDS = 30;

export const compilerCalled = (name: string) => select(compilers, ({ label }) => label, [name])[0];

export const versionOf = (compiler: Compiler) => versionIn(join(compiler.path, '../..'));

/** The program that computes a case, and a baseline that differs only in having the answer written out. */
export function programsFor({ workload, size }: Case, library: Entrant) {
  const solution = workload.solutions[library];
  if (!solution) throw new Error(`${library} has no solution for ${workload.name}.`);
  const { input, expected } = workload.sample(size);
  const program = (answer: string, statements = '') =>
    [
      solution.imports ? `import type { ${solution.imports} } from '${library}';` : '',
      solution.setup ?? '',
      statements,
      `type Input = ${typeOf(input)};`,
      `type Expected = ${typeOf(expected)};`,
      `type Answer = ${answer};`,
    ].join('\n');
  return { computed: program(solution.answer, solution.program), baseline: program(typeOf(expected)) };
}

const ourCounts = new Map<string, Promise<Outcome<number>>>();

/** The instantiations of a program. A peer's are kept on disk, ours for this run only, and times never. */
export function count(program: string, library: Entrant, compiler: Compiler): Promise<Outcome<number>> {
  const compile = async () => {
    const outcome = await judge(program, compiler, TIMEOUT_SECONDS);
    return 'cost' in outcome ? { cost: outcome.cost.instantiations } : outcome;
  };
  const key = [versionOf(compiler), TSCONFIG, TIMEOUT_SECONDS, program + JUDGE].join('\n');
  if (library === BY_HAND) return cached(key, compile);
  if (library !== 'typefold') return cached([versionIn(folderOf(library)), key], compile);

  const outcome = ourCounts.get(key) ?? compile();
  ourCounts.set(key, outcome);
  return outcome;
}

/** The instantiations of a case, less those of its baseline. */
export async function measure(chosen: Case, library: Entrant, compiler: Compiler): Promise<Outcome<number>> {
  const programs = programsFor(chosen, library);
  const computed = await count(programs.computed, library, compiler);
  if ('problem' in computed) return computed;
  const baseline = await count(programs.baseline, library, compiler);
  if ('problem' in baseline) return { ...baseline, problem: `baseline: ${baseline.problem}` };
  return { cost: computed.cost - baseline.cost };
}
