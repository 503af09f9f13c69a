// Every complaint of the compiler that the judge lets pass, and why.
import { asType, asTypeScript, isCall, nodesOf, type Program } from './program.js';

interface Excuse {
  reason: string;
  /** Whether it is a limit of the compiler that docs/limits.md states. */
  isLimit?: true;
  /** Whether the program is then left without a type to check. */
  endsTheCheck?: true;
  covers(program: Program, problem: string): boolean;
}

const source = asTypeScript;

/** Whether a program is given something that is typed `unknown`, `{}` or `object`, as the cause of an error is. */
export const hasVagueInput = (program: Program) =>
  nodesOf(program).some(({ wide = '' }) => /unknown|\{\s*}|\bobject\b|Error|Refusal/.test(wide)) ||
  /\{\s*}/.test(source(program));

const isPlainFunction = (node: Program) => !isCall(node) && node.kind.includes('=>');

const isUseless = (problem: string) => problem.split('\n  in: ')[0].includes('useless:');

export const isRefused = (problem: string) =>
  /TS(2345|2769|2322|2739|2362|2363|2365|18046|18047|18048|18049)/.test(problem);

export const excuses: Excuse[] = [
  {
    reason:
      'a signature refuses an argument that may be missing or is not known, or a callback that can only fail',
    endsTheCheck: true,
    covers: (program, problem) =>
      isRefused(problem) &&
      (hasVagueInput(program) ||
        /\?|\| null|Sparse|Report|Partial/.test(source(program)) ||
        /(Predicate|Operation)<.*(never|'Failure<)/s.test(problem)),
  },
  {
    reason: 'a fold with a plain function keeps the type of its starting state, as `reduce` does',
    endsTheCheck: true,
    covers: (program, problem) =>
      (isRefused(problem) || isUseless(problem)) &&
      nodesOf(program).some(
        (node) =>
          isCall(node) &&
          /^[\w.]*(Fold|Accumulate|Scan|Inserter)</.test(node.pattern) &&
          node.args.some(isPlainFunction),
      ),
  },
  {
    reason: 'of a function with overloads, the compiler tells only the last',
    endsTheCheck: true,
    covers: (program, problem) =>
      problem.includes("'unknown'") && /, t\.(insertKey|sort)\)/.test(source(program)),
  },
  {
    reason: 'an object typed `{}` has members, which a copy with other members cannot list',
    covers: (program, problem) =>
      problem.includes('got:') &&
      /record\.(merge|mergeDeep|update)\(/.test(source(program)) &&
      nodesOf(program).some(({ wide = '' }) => wide.includes('{}')),
  },
  {
    reason: 'an empty object is typed `{}`, which may have any members',
    covers: (program, problem) =>
      /useless: "unknown"; got: .*unknown]?\[]/.test(problem) &&
      /record\.(entries|values)\(t\.record\.(merge|fromEntries|omit|pick)/.test(source(program)),
  },
  {
    reason: 'the array is sure to be empty, as `never[]` says',
    covers: (program, problem) =>
      problem.includes('useless: "never[]"') &&
      /record\.(keys|values|entries|paths|leafPaths)\(|\.zip\(|app\.is|Array\.isArray/.test(source(program)),
  },
  {
    reason: 'views nest deeper than the compiler goes',
    isLimit: true,
    endsTheCheck: true,
    covers: (program, problem) =>
      /TS2589|TS5115/.test(problem) &&
      /(Fold|Accumulate|Scan|Inserter)<.*lazy\.\w+View<t\._1/.test(asType(program)),
  },
  {
    reason: 'a path that is any string may lead anywhere',
    covers: (program, problem) =>
      isUseless(problem) &&
      nodesOf(program).some(({ kind, wide }) => kind === 'path' && /string|Sku/.test(wide ?? '')),
  },
];
