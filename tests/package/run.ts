// Node's own spawn does not find npm and npx on Windows, where they are batch files.
import spawn from 'cross-spawn';

/** Gives a command's output. A failure shows both streams, because tsc writes its errors to stdout. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { error, status, stdout, stderr } = spawn.sync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}
