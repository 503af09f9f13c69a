// Runs a parser on texts, and writes lines that compile only if the types agree with what the function did.
import { join } from 'node:path';
import { _1, _2, _3, always, lazy, TypefoldError } from 'typefold';
import * as p from 'typefold/parse';
import { compilers } from '../../scripts/compilers.js';
import { readText } from '../../scripts/read-text.js';
import { root } from '../../scripts/root.js';
import { compileEverywhere } from '../support/compile.js';
import { drawGrammar, mutated, picker, spelled } from './grammars.js';

const prelude = [
  "import { _1, _2, _3, always, lazy, type Failure } from 'typefold';",
  "import * as p from 'typefold/parse';",
  "import { json } from './json.mjs';",
  'declare const anyText: string;',
  'declare function holds<Type>(this: 0 extends 1 & Type ? never : unknown, value: Type): void;',
];

/** The compilers' complaints about these lines, each with its whole line. */
export async function faultsIn(cases: string[], { on = compilers, sampled = false }): Promise<string[]> {
  const lines = [...prelude, ...cases];
  const others = { 'json.mts': readText(join(root, 'examples', '19-json.ts')) };
  const errors = await compileEverywhere(lines.join('\n'), { on, sampled, others });
  return Object.entries(errors).flatMap(([label, all]) =>
    all.map((error) => {
      const [, line, column] = (/^source\.mts\((\d+),(\d+)/.exec(error) ?? []).map(Number);
      if (!line) return `TypeScript ${label}: ${error}`;
      const source = lines[line - 1];
      return `TypeScript ${label}: ${error.split('\n')[0]}\n  at: ${source.slice(column - 1, column + 200)}\n  in: ${source}`;
    }),
  );
}

/** A value as source, which is also its type. */
function written(value: unknown): string {
  if (typeof value === 'string') return spelled(value);
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, member]) => `${spelled(key)}: ${written(member)}`)
    .join(', ')} }`;
}

/** The documented cases of a wide result: a code, and a number that JavaScript spells otherwise. */
const mayBeWide = /\\u[\da-f]{4}|\de[+-]?\d|-0(?!\.\d*[1-9])|0\.0{6}|[\d.]{17}/i;

export interface Tally {
  results: number;
  failures: number;
}

/** Statements about the parser that is called `name` in the source. */
export function claimsAbout(name: string, parser: p.AnyParser, text: string, tally: Tally): string {
  const type = `p.Parse<typeof ${name}, ${spelled(text)}>`;
  let value: string;
  try {
    value = written(p.parse(parser, text));
  } catch (error) {
    if (!(error instanceof TypefoldError)) throw error;
    // A conversion that fails on a value need not fail on its wide type.
    if (mayBeWide.test(text) && !error.message.startsWith('Parse:')) return '';
    tally.failures++;
    return `same<${type}, Failure<${spelled(error.message)}>>();`;
  }
  tally.results++;
  const declared = `const value = p.parse(${name}, ${spelled(text)}), wide = p.parse(${name}, anyText);`;
  const exact =
    mayBeWide.test(text) ?
      `holds<${type}>(${value}); holds<typeof value>(${value});`
    : `same<${type}, ${value}>(); same<typeof value, ${value}>();`;
  return `${declared} ${exact} holds<typeof wide>(${value});`;
}

function evaluated(source: string, rule: (name: string) => p.AnyParser = p.rule): p.AnyParser {
  const scope = { p: { ...p, rule }, lazy, always, _1, _2, _3 };
  const script = `return ${source.replace(/rule<.*?>\(/g, 'rule(')}`;
  // eslint-disable-next-line no-new-func -- the compiler and the function get the same source
  const make = new Function(...Object.keys(scope), script) as (...all: unknown[]) => p.AnyParser;
  return make(...Object.values(scope));
}

/** Whether the parse enters so many rules that the type may run out of steps, which the function does not. */
function backtracksHeavily(source: string, text: string): boolean {
  let entries = 0;
  const counting = (name: string) => ({
    kind: 'rule' as const,
    get text() {
      if (++entries > 1000) throw new RangeError('Too many rules.');
      return name;
    },
  });
  try {
    p.parse(evaluated(source, counting), text);
  } catch (error) {
    return error instanceof RangeError;
  }
  return false;
}

/** One line for each grammar, which tries it on two texts made for it and on two mutations. */
export function grammarLines(seed: number, count: number, tally: Tally): string[] {
  const pick = picker(seed);
  return Array.from({ length: count }, () => {
    const { source, text } = drawGrammar(pick);
    const draw = () => [...text(pick, 3)].slice(0, 60).join('');
    const texts = new Set([draw(), draw(), mutated(pick, draw()), mutated(pick, draw())]);
    const parser = evaluated(source);
    const claims = [...texts]
      .filter((each) => !backtracksHeavily(source, each))
      .map((each) => `{ ${claimsAbout('g', parser, each, tally)} }`);
    return `{ const g = ${source}; ${claims.join(' ')} }`;
  });
}
