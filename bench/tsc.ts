import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Compiler } from '../scripts/compilers.js';
import { folderOf } from './libraries.js';
import { sandbox } from './sandbox.js';

export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: [],
  },
  files: ['main.mts'],
});

function commandOf({ label, path }: Compiler): string[] {
  // The script of TypeScript 7 only starts this program, which would outlive it after a timeout.
  if (label.startsWith('7'))
    return [folderOf(`@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`)];
  // With `gc` exposed, the compiler collects garbage before it reports its memory.
  return [process.execPath, '--expose-gc', path];
}

/** What the compiler prints for a program, or nothing if it runs out of time. */
export async function tsc(program: string, compiler: Compiler, seconds: number): Promise<string | undefined> {
  const cwd = mkdtempSync(join(sandbox, 'program-'));
  writeFileSync(join(cwd, 'tsconfig.json'), TSCONFIG);
  writeFileSync(join(cwd, 'main.mts'), program);

  const [command, ...start] = commandOf(compiler);
  const flags = ['--pretty', 'false', '--extendedDiagnostics', ...(compiler.measuringFlags ?? [])];
  const child = spawn(command, [...start, ...flags], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
  });
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  return child.killed ? undefined : output;
}
