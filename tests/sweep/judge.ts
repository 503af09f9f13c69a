// Runs programs, and has the compilers check their types against what they gave.
import * as typefold from 'typefold';
import * as boost from 'typefold/boost';
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type { compilers } from '../../scripts/compilers.js';
import { compileEverywhere, sameType, strictChecks } from '../support/compile.js';
import * as app from './application.js';
import { excuses, hasVagueInput, isRefused } from './excuses.js';
import { asRunnable, asType, asTypeScript, imports, isCall, nodesOf, type Program } from './program.js';
import { foreign, spell, typeOf } from './spell.js';

export interface Fault {
  program: Program;
  problem: string;
}

export interface Options {
  on?: typeof compilers;
  /** Whether the slower compilers may check a sample only. */
  sampled?: boolean;
  /** What the programs run against. */
  library?: object;
  exactOptionalPropertyTypes?: boolean;
  /** Whether `typefold/strict` is imported. */
  strict?: boolean;
  noErrorTruncation?: boolean;
  /** Whether `unknown`, `never[]` or a failure in a declared type is a fault, where the input is known better. */
  judgesUse?: boolean;
  /** Gets one more for each program, under `exact`, `contained`, `faulty` or the reason that it is excused for. */
  tally?: Map<string, number>;
}

const prelude = [
  imports,
  "import * as app from './application.js';",
  'declare function foreign<T>(value: T): T;',
  // What makes a declared type of no use, in its first three levels.
  `type Flaws<T, L = '...'> = 0 extends 1 & T ? 'any' : unknown extends T ? 'unknown' : T extends t.Failure ? 'a failure'
    : L extends \`.\${infer Lower}\` ? T extends readonly unknown[] ? [T[number], number] extends [never, T['length']] ? 'never[]' : Flaws<T[number], Lower>
    : T extends Record<PropertyKey, unknown> ? Flaws<T[Exclude<keyof T, 'cause'>], Lower> : never : never;`.replaceAll(
    '\n',
    '',
  ),
  'declare function useful<T>(this: [Flaws<T>] extends [never] ? unknown : { useless: Flaws<T>; got: T }): void;',
  'declare function shown<T>(this: { shown: T }): void;',
  'declare function given<T>(value: NoInfer<T>): T;',
  'type Holds<T, X> = 0 extends 1 & T ? false : [X] extends [T] ? true : false;',
  'declare function holds<T, X>(this: Holds<T, X> extends true ? unknown : { got: T }): void;',
  'declare function admits<T, X>(this: [X] extends [T] ? unknown : { got: T }): void;',
  'type Boxed<X> = 0 extends 1 & X ? "any" : [X] extends [never] ? "never" : [X] extends [t.Failure] ? "failure" : [X];',
  'declare function alike<T, X>(this: Holds<T, X> | Holds<X, T> extends true ? unknown : { got: T }): void;',
];

const application = readFileSync(new URL('application.ts', import.meta.url), 'utf8');

/** To the compiler, a tuple that holds one object type twice is not identical to one that spells it out twice. */
export const exactly = (type: string, expected: string) =>
  /(\{[^{}]*}).*\1/.test(expected) ? `alike<${type}, ${expected}>();` : sameType(type, expected);

type Outcome = { value: unknown } | { error: unknown };

export function run(program: Program, library: object = typefold): Outcome {
  try {
    return {
      value: compileFunction(`return ${asRunnable(program)}`, ['t', 'boost', 'app', 'foreign'])(
        library,
        boost,
        app,
        foreign,
      ),
    };
  } catch (error) {
    return { error };
  }
}

/** The program with its result turned into plain data: an iterator into its index, and a sequence into a tuple. */
export function observed(program: Program, outcome: Outcome): Program {
  const around = (pattern: string) => ({ kind: 'other', pattern, args: [program] });
  if ('error' in outcome) return program;
  if (program.kind.endsWith('*')) return around('$1["index"]');
  if (!program.kind.endsWith('[]')) return program;
  const isCustom = (value: unknown) => typefold.isSequence(value) && !Array.isArray(value);
  if (Array.isArray(outcome.value) && outcome.value.some(isCustom))
    return around('Transform<$1, lazy.ToTuple<_1>>');
  return !Array.isArray(outcome.value) ? around('ToTuple<$1>') : program;
}

/** `{}` holds anything but `null` and `undefined`, so a function's declared type can tell nothing of one. */
function meetsEmptyObject(program: Program) {
  const gives = (node: Program) => {
    const outcome = run(isCall(node) && node.lazy ? { kind: '', pattern: 'Valid<$1>', args: [node] } : node);
    return (
      'value' in outcome && typeof outcome.value !== 'function' && typeOf(outcome.value).includes(spell({}))
    );
  };
  const mayEmptyOne = (node: Program) =>
    isCall(node) && node.lazy && /^record\.(Pick|Omit|FromEntries|Merge)/.test(node.pattern);
  return nodesOf(program).some((node) => mayEmptyOne(node) || gives(node));
}

/** The type `OrElse` gets a failed operand as it gets any other. In JavaScript it throws before the function is called. */
const throwsBeforeOrElse = (program: Program) =>
  nodesOf(program).some(
    (node) =>
      isCall(node) && node.pattern.includes('OrElse<') && node.args.some((arg) => 'error' in run(arg)),
  );

interface Claims {
  isExact: boolean;
  /** Source that compiles only if the types agree with the outcome. */
  lines: string[];
}

function claims(program: Program, outcome: Outcome, { judgesUse }: Options): Claims {
  const isExact = nodesOf(program).every((node) => node.exact ?? (isCall(node) || node.wide === undefined));
  const declared = (claim: string) => `{ const value = ${asTypeScript(program)}; ${claim} }`;
  if ('error' in outcome) {
    const { message } = outcome.error as Error;
    // A wide type covers only the calls that succeed. A type meets a limit of its own long before the function does.
    return isExact && !message.includes('a result holds at most') && !throwsBeforeOrElse(program) ?
        { isExact, lines: [sameType(asType(program), `t.Failure<${spell(message)}>`)] }
      : { isExact: false, lines: [declared('holds<typeof value, never>();')] };
  }
  const expected = typeOf(outcome.value);
  const holds = `holds<typeof value, ${expected}>();`;
  const isVague = hasVagueInput(program) || meetsEmptyObject(program);
  if (!isExact)
    return { isExact, lines: [declared(isVague || !judgesUse ? holds : `${holds} useful<typeof value>();`)] };
  return {
    isExact: !isVague,
    lines: [
      exactly(asType(program), expected),
      declared(isVague ? holds : exactly('typeof value', expected)),
    ],
  };
}

/** Compiles lines that each belong to an owner, and gives each error with its owner. */
export async function errorsIn<Owner>(
  lines: [Owner, string][],
  { on, sampled, exactOptionalPropertyTypes, noErrorTruncation, strict }: Options = {},
) {
  const source = [...prelude, ...lines.map(([, line]) => line)].join('\n');
  const errors = await compileEverywhere(source, {
    on,
    sampled,
    options: { exactOptionalPropertyTypes, noErrorTruncation },
    others: { 'application.ts': application, ...(strict && strictChecks) },
  });
  return Object.entries(errors).flatMap(([label, found]) =>
    found.map((error) => {
      const at = Number(/^source\.mts\((\d+)/.exec(error)?.[1]) - 1 - prelude.length;
      if (!(at in lines)) throw new Error(`TypeScript ${label}: ${error}`);
      return { owner: lines[at][0], problem: `TypeScript ${label}: ${error.replace(/^\S+ /, '')}` };
    }),
  );
}

export function groupedByOwner(errors: { owner: Program; problem: string }[]) {
  const groups = new Map<Program, string[]>();
  for (const { owner, problem } of errors) groups.set(owner, [...(groups.get(owner) ?? []), problem]);
  return groups;
}

/** The first problem of each program that has one without an excuse. */
export async function judge(programs: Program[], options: Options = {}): Promise<Fault[]> {
  const { library, tally } = options;
  const problems = new Map<Program, string>();
  const verdicts = new Map<Program, string>();
  const failing = new Set<Program>();
  const lines = programs.flatMap((program) => {
    const plain = observed(program, run(program, library));
    const outcome = run(plain, library);
    if ('error' in outcome && !(outcome.error instanceof typefold.TypefoldError)) {
      problems.set(program, `It throws ${outcome.error}`);
      return [];
    }
    const { isExact, lines } = claims(plain, outcome, options);
    verdicts.set(program, isExact ? 'exact' : 'contained');
    if ('error' in outcome) failing.add(program);
    return lines.map((line): [Program, string] => [program, line]);
  });
  const errors = await errorsIn(lines, options);
  const excuseFor = (program: Program, problem: string) =>
    excuses.find((each) => each.covers(program, problem));
  for (const [program, found] of groupedByOwner(errors)) {
    // A call that throws may be refused as well: then the two agree.
    if (failing.has(program) && found.some(isRefused)) continue;
    // After a refusal or a limit, the compiler's other errors on that line follow from it.
    const ending = found.map((problem) => excuseFor(program, problem)).find((excuse) => excuse?.endsTheCheck);
    const unexcused = found.find((problem) => !excuseFor(program, problem));
    const excuse = ending ?? (unexcused ? undefined : excuseFor(program, found[0]));
    if (excuse) verdicts.set(program, `${excuse.isLimit ? 'at a limit' : 'excused'}: ${excuse.reason}`);
    else problems.set(program, unexcused ?? found[0]);
  }
  for (const program of programs) {
    const verdict = problems.has(program) ? 'faulty' : verdicts.get(program)!;
    tally?.set(verdict, (tally.get(verdict) ?? 0) + 1);
  }
  return Array.from(problems, ([program, problem]) => ({ program, problem }));
}

export const describeTally = (tally: Map<string, number>) =>
  [...tally]
    .sort(([, a], [, b]) => b - a)
    .map(([verdict, count]) => `${String(count).padStart(6)} ${verdict}`)
    .join('\n');

export const describeFault = ({ program, problem }: Fault) => `${asTypeScript(program)}\n  ${problem}`;
