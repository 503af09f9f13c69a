// The global setup of the `install` project: one tarball for all its tests.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root } from '../../scripts/root.js';
import { copyCheckout } from './checkout.js';
import { run } from './run.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

export function setup(project: TestProject) {
  const copy = mkdtempSync(join(tmpdir(), 'typefold-packed-'));
  process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  copyCheckout(copy);
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  project.provide('tarball', join(copy, run(copy, 'npm', 'pack', '--silent').trim()));
}
