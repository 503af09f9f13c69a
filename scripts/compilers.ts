import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { root } from './root.js';

export interface Compiler {
  label: string;
  path: string;
  /** What it needs for its figures to be the same on every machine. */
  measuringFlags?: string[];
}

export interface Figures {
  instantiations: number;
  checkSeconds: number;
  memoryKilobytes: number;
}

export interface Report {
  /** One entry for each error, with its continuation lines. Empty when the project compiles. */
  diagnostics: string[];
  /** Present when asked for, unless the compiler stopped before it had checked anything. */
  figures?: Figures;
}

// All three claim the `tsc` bin, so each is called by its path.
const tscOf = (packageName: string) => join(root, 'node_modules', packageName, 'bin', 'tsc');

export const compilers: readonly Compiler[] = [
  { label: '5.4', path: tscOf('typescript-5.4') },
  { label: '6', path: tscOf('typescript') },
  // Parallel checkers each keep a cache of their own, and would count shared work more than once.
  { label: '7', path: tscOf('typescript-7'), measuringFlags: ['--singleThreaded'] },
];

/** Type-checks a project without emitting. File names in the report are relative to the tsconfig. */
export async function compile(
  compiler: Compiler,
  tsconfig: string,
  { measure = false } = {},
): Promise<Report> {
  const project = resolve(tsconfig);
  const flags = measure ? ['--extendedDiagnostics', ...(compiler.measuringFlags ?? [])] : [];
  const child = spawn(
    process.execPath,
    [compiler.path, '-p', project, '--noEmit', '--pretty', 'false', ...flags],
    {
      cwd: dirname(project),
      // TypeScript 7 takes a quarter less time if it collects garbage less often.
      env: measure ? process.env : { GOGC: '400', GOMEMLIMIT: '3GiB', ...process.env },
    },
  );
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);

  const diagnostics: string[] = stdout.match(/^(\S.*: )?error TS\d+:.*(\r?\n[ \t].*)*/gm) ?? [];
  // A crash prints no diagnostic, and must not pass for success.
  if (child.exitCode !== 0 && diagnostics.length === 0) {
    diagnostics.push(`The compiler stopped with ${child.signalCode ?? child.exitCode}.\n${stdout}${stderr}`);
  }
  return { diagnostics, figures: readFigures(stdout) };
}

function readFigures(output: string): Figures | undefined {
  const read = (name: string) => Number(new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(output)?.[1]);
  const instantiations = read('Instantiations');
  if (Number.isNaN(instantiations)) return undefined;
  return { instantiations, checkSeconds: read('Check time'), memoryKilobytes: read('Memory used') };
}
