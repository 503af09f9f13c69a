// Compiles the programs that succeed with `typefold/strict` and without it, and compares what the compiler says.
import { compilers, type Compiler } from '../../scripts/compilers.js';
import { shareOf } from '../support/thoroughness.js';
import { errorsIn, groupedByOwner, run, type Fault, type Options } from './judge.js';
import { asTypeScript, isCall, nodesOf, type Program } from './program.js';

const isShown = (problem: string) => problem.includes("of type '{ shown: ");

/** The order in which a union is printed depends on what the compiler met first. */
const wordsOf = (problem = '') =>
  problem
    .split('\n')[0]
    .match(/\w+|\S/g)
    ?.sort()
    .join(' ');

function isEmptyArray(node: Program) {
  const outcome = run(node);
  return 'value' in outcome && Array.isArray(outcome.value) && outcome.value.length === 0;
}

const hasLambdaOverNothing = (node: Program) =>
  isCall(node) &&
  !node.lazy &&
  node.args.some(({ kind }) => kind.includes('=>')) &&
  node.args.some(isEmptyArray);

/** Why the checks are right to refuse a program that succeeds, if they are. */
function reasonToRefuse(program: Program, problem: string) {
  if (/"record\.(Get|Pick|Omit|Update): there is no key/.test(problem)) return 'an unknown key';
  if (/: a placeholder (was given as data|inside an array)/.test(problem)) return 'a stray placeholder';
  if (/'this' of type '"/.test(problem) && nodesOf(program).some(hasLambdaOverNothing))
    return 'a lambda that fails on every element of an array, which is empty';
  return undefined;
}

const lambdaThenArrow = (node: Program) =>
  isCall(node) &&
  /^Reverse\w*Fold<.*\$4/.test(node.pattern) &&
  isCall(node.args[2]) &&
  asTypeScript(node.args[3]).includes('=>');

const foldsGenerically = (node: Program) =>
  isCall(node) &&
  /(Fold|Accumulate)</.test(node.pattern) &&
  node.args.some((arg) => asTypeScript(arg) === 'app.same');

/** The limit in docs/strict.md that explains a problem, if one does. */
function limitOf(program: Program, problem: string) {
  const nodes = nodesOf(program);
  if (nodes.some(lambdaThenArrow)) return 'a reverse fold has a lambda and then an arrow function';
  if (isShown(problem) && nodes.slice(1).some(foldsGenerically))
    return 'a fold with a generic function is an argument';
  return undefined;
}

function compare(program: Program, without: string[], strict: string[]) {
  if (!without.every(isShown)) return { verdict: 'refused without the checks too' };
  const refusal = strict.find((problem) => !isShown(problem));
  if (refusal) {
    const reason = reasonToRefuse(program, refusal);
    return reason ? { verdict: `refused: ${reason}` } : { verdict: 'faulty', problem: refusal };
  }
  return without.length > 0 && wordsOf(without[0]) === wordsOf(strict[0]) ?
      { verdict: 'compiles to the same type' }
    : { verdict: 'faulty', problem: `${strict[0]}\n  but without the checks: ${without[0]}` };
}

async function faultsOn(compiler: Compiler, programs: Program[], { tally, ...options }: Options) {
  const lines = programs.map((program): [Program, string] => [
    program,
    `{ const value = ${asTypeScript(program)}; shown<typeof value>(); }`,
  ]);
  const [without, strict] = await Promise.all(
    [false, true].map(async (strict) =>
      groupedByOwner(
        await errorsIn(lines, {
          ...options,
          on: [compiler],
          sampled: false,
          noErrorTruncation: true,
          strict,
        }),
      ),
    ),
  );
  return programs.flatMap((program) => {
    const { verdict, problem } = compare(program, without.get(program) ?? [], strict.get(program) ?? []);
    const limit = problem && limitOf(program, problem);
    const counted = limit ? `at a limit: ${limit}` : verdict;
    tally?.set(counted, (tally.get(counted) ?? 0) + 1);
    return problem && !limit ? [{ program, problem }] : [];
  });
}

/** The programs that succeed, and that the checks refuse for no good reason or give another type. */
export async function judgeStrictChecks(programs: Program[], options: Options = {}): Promise<Fault[]> {
  const succeeding = programs.filter((program) => 'value' in run(program, options.library));
  const faults: Fault[] = [];
  for (const compiler of options.on ?? compilers) {
    const share = options.sampled ? shareOf(compiler, succeeding) : succeeding;
    faults.push(...(await faultsOn(compiler, share, options)));
  }
  return faults;
}
