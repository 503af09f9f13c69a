import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/root.js';
import type { Library } from './libraries.js';

/** Makes a temporary folder in which the libraries are installed. It is removed when the process ends. */
export function createSandbox(libraries: readonly Library[]): string {
  const sandbox = mkdtempSync(join(tmpdir(), 'typefold-bench-'));
  process.on('exit', () => rmSync(sandbox, { recursive: true, force: true }));
  mkdirSync(join(sandbox, 'node_modules'));

  for (const library of libraries) {
    const installed = join(sandbox, 'node_modules', library);
    if (library === 'typefold') {
      // A copy, so that a rebuild cannot change what is being measured.
      for (const entry of ['package.json', 'dist']) {
        cpSync(join(root, entry), join(installed, entry), { recursive: true });
      }
    } else {
      symlinkSync(join(root, 'node_modules', library), installed, 'junction');
    }
  }
  return sandbox;
}
