import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../scripts/root.js';
import { folderOf, peers } from './libraries.js';

/** A temporary folder in which the libraries are installed. It is removed when the process ends. */
export const sandbox = mkdtempSync(join(tmpdir(), 'typefold-bench-'));
process.on('exit', () => rmSync(sandbox, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const installed = join(sandbox, 'node_modules');
mkdirSync(installed);

// A copy, so that a rebuild cannot change what is being measured.
for (const entry of ['package.json', 'dist']) {
  cpSync(join(root, entry), join(installed, 'typefold', entry), { recursive: true });
}
for (const peer of peers) {
  mkdirSync(dirname(join(installed, peer)), { recursive: true });
  symlinkSync(folderOf(peer), join(installed, peer), 'junction');
}
