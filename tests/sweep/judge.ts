// Runs programs, and has the compilers check their types against what they gave.
import * as typefold from 'typefold';
import * as boost from 'typefold/boost';
import { compileFunction } from 'node:vm';
import type { compilers } from '../../scripts/compilers.js';
import { compileEverywhere, sameType } from '../support/compile.js';
import {
  asRunnable,
  asType,
  asTypeScript,
  imports,
  isCall,
  nodesOf,
  spell,
  type Program,
} from './program.js';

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
}

const prelude = [
  imports,
  'declare function given<T>(value: NoInfer<T>): T;',
  'type Holds<T, X> = 0 extends 1 & T ? false : [X] extends [T] ? true : false;',
  'declare function holds<T, X>(this: Holds<T, X> extends true ? unknown : { got: T }): void;',
  'declare function admits<T, X>(this: [X] extends [T] ? unknown : { got: T }): void;',
  'type Boxed<X> = 0 extends 1 & X ? "any" : [X] extends [never] ? "never" : [X] extends [t.Failure] ? "failure" : [X];',
  'declare function alike<T, X>(this: Holds<T, X> | Holds<X, T> extends true ? unknown : { got: T }): void;',
];

/** To the compiler, a tuple that holds one object type twice is not identical to one that spells it out twice. */
export const exactly = (type: string, expected: string) =>
  /(\{[^{}]*}).*\1/.test(expected) ? `alike<${type}, ${expected}>();` : sameType(type, expected);

/** A function that wants numbers or pairs is right to refuse optional ones, and a state that has become `unknown`. */
const isRefusal = (program: Program, problem: string) =>
  /TS2345|TS2769|TS2322/.test(problem) &&
  (asTypeScript(program).includes('?') || /\w\?: |'unknown'/.test(problem));

/** A fold that wraps its state in a view at each step can pass the depth that docs/limits.md gives for views. */
const nestsViewsTooDeep = (program: Program, problem: string) =>
  /TS2589|TS5115/.test(problem) &&
  /(Fold|Accumulate|Scan|Inserter)<.*lazy\.\w+View<t\._1/.test(asType(program));

type Outcome = { value: unknown } | { error: unknown };

export function run(program: Program, library: object = typefold): Outcome {
  try {
    return { value: compileFunction(`return ${asRunnable(program)}`, ['t', 'boost'])(library, boost) };
  } catch (error) {
    return { error };
  }
}

/** The program with its result turned into plain data: an iterator into its index, and a sequence into a tuple. */
export function observed(program: Program, outcome: Outcome): Program {
  const around = (pattern: string) => ({ kind: 'other', pattern, args: [program] });
  if ('error' in outcome) return program;
  if (program.kind.endsWith('*')) return around('$1["index"]');
  return program.kind.endsWith('[]') && !Array.isArray(outcome.value) ? around('ToTuple<$1>') : program;
}

/** Source that compiles only if the types agree with the outcome. */
function claims(program: Program, outcome: Outcome): string[] {
  const nodes = nodesOf(program);
  const exact = nodes.every((node) => node.exact ?? (isCall(node) || node.wide === undefined));
  if ('error' in outcome) {
    const { message } = outcome.error as Error;
    // A type reaches a limit of its own long before the function does.
    if (!exact || message.includes('a result holds at most')) return [];
    return [sameType(asType(program), `t.Failure<${spell(message)}>`)];
  }
  const expected = spell(outcome.value);
  const declared = (claim: string) => `{ const value = ${asTypeScript(program)}; ${claim} }`;
  const holds = declared(`holds<typeof value, ${expected}>();`);
  if (!exact) return [holds];
  // The type of `{}` holds numbers and strings too, so values can't be compared by it.
  const hasEmptyObject = asTypeScript(program).includes(spell({}));
  if (hasEmptyObject && asType(program).includes('EqualTo')) return [holds];
  return [
    exactly(asType(program), expected),
    hasEmptyObject ? holds : declared(exactly('typeof value', expected)),
  ];
}

/** Compiles lines that each belong to an owner, and gives each error with its owner. */
export async function errorsIn<Owner>(
  lines: [Owner, string][],
  { on, sampled, exactOptionalPropertyTypes }: Options = {},
) {
  const source = [...prelude, ...lines.map(([, line]) => line)].join('\n');
  const errors = await compileEverywhere(source, { on, sampled, options: { exactOptionalPropertyTypes } });
  return Object.entries(errors).flatMap(([label, found]) =>
    found.map((error) => {
      const at = Number(/^source\.mts\((\d+)/.exec(error)?.[1]) - 1 - prelude.length;
      if (!(at in lines)) throw new Error(`TypeScript ${label}: ${error}`);
      return { owner: lines[at][0], problem: `TypeScript ${label}: ${error.replace(/^\S+ /, '')}` };
    }),
  );
}

/** The first problem of each program that has one. */
export async function judge(programs: Program[], options: Options = {}): Promise<Fault[]> {
  const { library } = options;
  const problems = new Map<Program, string>();
  const lines = programs.flatMap((program) => {
    const plain = observed(program, run(program, library));
    const outcome = run(plain, library);
    if ('error' in outcome && !(outcome.error instanceof typefold.TypefoldError)) {
      problems.set(program, `It throws ${outcome.error}`);
      return [];
    }
    return claims(plain, outcome).map((line): [Program, string] => [program, line]);
  });
  const errors = await errorsIn(lines, options);
  for (const { owner, problem } of errors) problems.set(owner, problems.get(owner) ?? problem);
  for (const { owner, problem } of errors) {
    if (isRefusal(owner, problem) || nestsViewsTooDeep(owner, problem)) problems.delete(owner);
  }
  return Array.from(problems, ([program, problem]) => ({ program, problem }));
}

export const describeFault = ({ program, problem }: Fault) => `${asTypeScript(program)}\n  ${problem}`;
