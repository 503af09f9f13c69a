// For types that are too many to write out, or too costly to compile with the rest of the tests.
import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { compile, compilers } from '../../scripts/compilers.js';
import { root } from '../../scripts/root.js';
import { isSampled } from './thoroughness.js';

/** The timeout for a test that runs the compilers. */
export const compileTimeout = 300_000;

const defaults = {
  target: 'es2022',
  lib: ['es2023'],
  module: 'nodenext',
  types: [],
  strict: true,
  skipLibCheck: true,
};

// Global, so that it adds no line to the source. It is the same test as in check.ts.
const prelude = `
type Same<A, B> = (<T>() => T extends [A] ? 1 : 0) extends <T>() => T extends [B] ? 1 : 0 ? true : false;
declare function same<Type, Expected>(this: Same<Type, Expected> extends true ? unknown : { got: Type }): void;
`;

/** As `others`, this turns the strict checks on for the whole compilation. */
export const strictChecks = { 'strict.mts': "import 'typefold/strict';" };

/** A line of source that compiles only if the two types are identical. */
export function sameType(type: string, expected: string) {
  return `same<${type}, ${expected}>();`;
}

const isCase = (line: string) => /^(same<|alike<|\{ )/.test(line);

function withItsLine(diagnostic: string, files: Record<string, string[]>) {
  const [, file, line] = /^(.+?)\((\d+),/.exec(diagnostic) ?? [];
  const text = files[file]?.[Number(line) - 1];
  return text ? `${diagnostic}\n  in: ${text.slice(0, 500)}` : diagnostic;
}

/** Each compiler's errors, by its label, for a module that may import the built 'typefold'. */
export async function compileEverywhere(
  source: string,
  { on = compilers, sampled = false, options = {}, others = {} as Record<string, string> } = {},
) {
  const directory = await mkdtemp(join(tmpdir(), 'typefold-'));
  const tsconfig = join(directory, 'tsconfig.json');
  try {
    await mkdir(join(directory, 'node_modules'));
    await symlink(root, join(directory, 'node_modules', 'typefold'), 'junction');
    await writeFile(join(directory, 'prelude.d.ts'), prelude);
    for (const [name, text] of Object.entries(others)) await writeFile(join(directory, name), text);
    const compilerOptions = { ...defaults, ...options };
    await writeFile(
      tsconfig,
      JSON.stringify({ compilerOptions, files: ['prelude.d.ts', 'source.mts', ...Object.keys(others)] }),
    );

    const lines = source.split('\n');
    const files = Object.fromEntries(
      Object.entries({ ...others, 'source.mts': source }).map(([name, text]) => [name, text.split('\n')]),
    );
    const errors: Record<string, string[]> = {};
    for (const compiler of on) {
      const kept = lines.map((line, at) => (sampled && isCase(line) && !isSampled(compiler, at) ? '' : line));
      await writeFile(join(directory, 'source.mts'), kept.join('\n'));
      const { diagnostics } = await compile(compiler, tsconfig);
      errors[compiler.label] = diagnostics.map((diagnostic) => withItsLine(diagnostic, files));
    }
    return errors;
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

/** `await compiles([imports, sameType('Plus<1, 2>', '3')])`: no compiler finds an error in these lines. */
export async function compiles(lines: string[], on = compilers) {
  const none = Object.fromEntries(on.map(({ label }) => [label, []]));
  expect(await compileEverywhere(lines.join('\n'), { on, sampled: lines.length > 100 })).toStrictEqual(none);
}
