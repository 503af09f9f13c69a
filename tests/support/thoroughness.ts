// TypeScript 7 checks every generated case. The older compilers are several times slower, so they check a sample
// unless `EXHAUSTIVE=1` is set.
import { compilers, type Compiler } from '../../scripts/compilers.js';

export const isExhaustive = Boolean(process.env.EXHAUSTIVE);

/** The compilers that are given the costly cases. */
export const thorough = compilers.filter(({ label }) => isExhaustive || label === '7');

// A prime, so that the sample does not keep step with a pattern in the cases.
const oneIn = 11;

export const isSampled = (compiler: Compiler, index: number) =>
  thorough.includes(compiler) || index % oneIn === compilers.indexOf(compiler);

export const shareOf = <T>(compiler: Compiler, cases: T[]) =>
  cases.filter((_, at) => isSampled(compiler, at));
