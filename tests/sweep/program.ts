// A program is a tree of calls, which can be written as a type and as an expression.
import { boostSpellings, everywhere, outsideLambdas } from './operations.js';
import { spell } from './spell.js';

export interface Row {
  /** The call with `$1`, `$2` and so on for its holes. */
  pattern: string;
  /** The same with root names in the place of Boost's. */
  inRoot: string;
  holes: string[];
  gives: string;
  exact: boolean;
  lazily: boolean;
}

export interface Literal {
  kind: string;
  value: unknown;
  /** The type that it is given, where that is not its own. */
  wide?: string;
  /** How it is written, where the value does not say. What only TypeScript may see stands in block comments. */
  source?: string;
  /** Whether that type still tells the whole value, as a readonly tuple does. */
  exact?: boolean;
}

export interface Call {
  kind: string;
  pattern: string;
  args: Program[];
  /** The kinds that its row asks for. */
  holes?: string[];
  exact?: boolean;
  /** The type that its result is given, where that is not its own. */
  wide?: string;
  /** Whether it is part of a lambda. */
  lazy?: boolean;
}

export type Program = Literal | Call;

export const isCall = (program: Program): program is Call => 'pattern' in program;

const lines = [...everywhere, ...outsideLambdas];

function parse(line: string, lazily: boolean): Row {
  const [call, gives] = line.split(': ');
  const holes: string[] = [];
  const pattern = call.replace(/\{(.*?)\}/g, (_, kind: string) => `$${holes.push(kind)}`);
  return {
    pattern,
    inRoot: pattern,
    holes,
    gives: gives.replace('~', ''),
    exact: !gives.startsWith('~'),
    lazily,
  };
}

export function rowsOf(line: string, elements: string[]) {
  const variants = new Set(elements.map((element) => line.replace(/\bT\b/g, element)));
  return Array.from(variants, (variant) => parse(variant, everywhere.includes(line)));
}

function boostRows(elements: string[]) {
  return Object.entries(boostSpellings).flatMap(([root, spellings]) => {
    const name = new RegExp(`(?<=^|^Apply<)${root}(?=<)`);
    const line = everywhere.findLast((each) => name.test(each)) ?? lines.find((each) => name.test(each));
    if (!line) throw new Error(`${root} has no row`);
    return rowsOf(line, elements).flatMap((row) =>
      spellings.map((spelling) => ({ ...row, pattern: row.pattern.replace(name, `boost.${spelling}`) })),
    );
  });
}

/** Every row, with `T` standing for each of `elements`. */
export const rowsFor = (...elements: string[]) => [
  ...lines.flatMap((line) => rowsOf(line, elements)),
  ...boostRows(elements),
];

/** What the source of a program needs. */
export const imports = "import * as t from 'typefold'; import * as boost from 'typefold/boost';";

export function functionName(typeName: string) {
  return typeName.replace(/\b[A-Z]/, (first) => first.toLowerCase()).replace(/\b(if|while)$/, '$1_');
}

function write(
  program: Program,
  pattern: (text: string) => string,
  typed: (source: string, wide?: string) => string,
): string {
  if (!isCall(program)) return typed(program.source ?? spell(program.value), program.wide);
  const named = program.pattern
    .replace(/^(?=[a-zA-Z])/, program.lazy ? 'lazy.' : '')
    .replace(/(?<![\w."])(?=[a-zA-Z_])/g, 't.')
    .replace(/t\.(lazy\.)?boost\./, 'boost.$1');
  const source = pattern(named).replace(/\$(\d)/g, (_, at: string) =>
    write(program.args[Number(at) - 1], pattern, typed),
  );
  return typed(source, program.wide);
}

const asCalls = (text: string) =>
  text
    .replace(/\w+(?=<)/g, functionName)
    .replaceAll('<', '(')
    .replaceAll('>', ')');

export const asType = (program: Program) => write(program, String, (source, wide) => wide ?? source);

export const asJavaScript = (program: Program) => write(program, asCalls, String);

export const asTypeScript = (program: Program) =>
  write(program, asCalls, (source, wide) => (wide ? `given<${wide}>(${source})` : source)).replace(
    /\/\*|\*\//g,
    '',
  );

export const repeatsItsFirst = (pattern: string) => /\$1.*\$1/.test(pattern);

/** JavaScript that computes a repeated argument once, so that two iterators are into one and the same sequence. */
export function asRunnable(program: Program): string {
  if (!isCall(program)) return asJavaScript(program);
  const args = program.args.map(asRunnable);
  const call = (first: string) =>
    asJavaScript({
      ...program,
      args: args.map((_, at) => ({ kind: '', pattern: `#${at}`, args: [] })),
    }).replace(/#(\d)/g, (_, at: string) => (at === '0' ? first : args[Number(at)]));
  return repeatsItsFirst(program.pattern) ? `((once) => ${call('once')})(${args[0]})` : call(args[0]);
}

export function nodesOf(program: Program): Program[] {
  return isCall(program) ? [program, ...program.args.flatMap(nodesOf)] : [program];
}

export function withLiterals(program: Program, change: (leaf: Literal) => Literal): Program {
  return isCall(program) ?
      { ...program, args: program.args.map((arg) => withLiterals(arg, change)) }
    : change(program);
}
