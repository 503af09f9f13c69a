import type { Compiler, Figures } from '../scripts/compilers.js';
import { tsc } from './tsc.js';

export interface Usage extends Figures {
  totalSeconds: number;
}

export interface Problem {
  problem: string;
  detail?: string;
}

/** What a right answer cost, or why there is none. Only a right answer has a cost. */
export type Outcome<Cost> = { cost: Cost } | Problem;

// The last line is an error on purpose, whose message names the verdict. Silence would prove less:
// an answer that the compiler could not resolve is `any`, and passes every check.
// The test of identity visits every member at every depth, so no lazy member goes uncounted.
export const JUDGE = `
type Verdict =
  0 extends 1 & Answer ? 'any'
  : [Answer] extends [never] ? 'never'
  : (<T>() => T extends Answer ? 1 : 2) extends (<T>() => T extends Expected ? 1 : 2) ? 'right'
  : 'wrong';
declare const verdict: [Verdict];
export const announced: never = verdict;`;

const VERDICT = /error TS2322: Type '\["?(right|wrong|any|never)"?\]' is not assignable to type 'never'/;

const LIMITS: Partial<Record<string, string>> = {
  TS2589: 'too deep',
  TS2321: 'too deep',
  TS5114: 'too deep',
  TS5115: 'too deep',
  TS2590: 'too complex',
  TS2799: 'too large',
  TS2800: 'too large',
};

/** Compiles a program, and holds its `Answer` against its `Expected`. */
export async function judge(program: string, compiler: Compiler, seconds: number): Promise<Outcome<Usage>> {
  const output = await tsc(program + JUDGE, compiler, seconds);
  if (output === undefined) return { problem: `over ${seconds} s` };

  for (const [detail, code] of output.matchAll(/error (TS\d+):.*/g)) {
    if (!VERDICT.test(detail)) return { problem: LIMITS[code] ?? code, detail };
  }
  const verdict = VERDICT.exec(output)?.[1];
  if (verdict === undefined) return { problem: 'crash' };
  if (verdict !== 'right') return { problem: 'wrong' };

  const read = (name: string) => Number(new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(output)?.[1]);
  return {
    cost: {
      instantiations: read('Instantiations'),
      checkSeconds: read('Check time'),
      totalSeconds: read('Total time'),
      memoryKilobytes: read('Memory used'),
    },
  };
}
