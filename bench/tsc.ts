import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Compiler } from '../scripts/compilers.js';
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

// The command of TypeScript 7 starts another process, so each compiler gets a group that can be ended whole.
// Ctrl-C does not reach such a group.
const groups = new Set<number>();
process.on('exit', () => groups.forEach(end));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

function end(group: number): void {
  groups.delete(group);
  try {
    process.kill(process.platform === 'win32' ? group : -group, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

/** What the compiler prints for a program, or nothing if it runs out of time. */
export async function tsc(program: string, compiler: Compiler, seconds: number): Promise<string | undefined> {
  const cwd = mkdtempSync(join(sandbox, 'program-'));
  writeFileSync(join(cwd, 'tsconfig.json'), TSCONFIG);
  writeFileSync(join(cwd, 'main.mts'), program);

  const flags = ['--pretty', 'false', '--extendedDiagnostics', ...(compiler.measuringFlags ?? [])];
  const child = spawn(process.execPath, [compiler.path, ...flags], {
    cwd,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const group = child.pid;
  if (group === undefined) throw new Error(`TypeScript ${compiler.label} did not start.`);
  groups.add(group);

  const timer = setTimeout(end, seconds * 1000, group);
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  clearTimeout(timer);
  return groups.delete(group) ? output : undefined;
}
