// A project with a real copy of the package. Through a link the compiler would ignore the exports map.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { root } from '../../scripts/root.js';

const defaults = { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [] };

export function installed() {
  const directory = mkdtempSync(join(tmpdir(), 'typefold-installed-'));
  const copy = join(directory, 'node_modules', 'typefold');

  function write(name: string, text: string) {
    writeFileSync(join(directory, name), text);
    return join(directory, name);
  }

  const tsconfig = (files: string[], options: object) =>
    write('tsconfig.json', JSON.stringify({ compilerOptions: { ...defaults, ...options }, files }));

  beforeAll(() => {
    cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
    cpSync(join(root, 'package.json'), join(copy, 'package.json'));
    write('package.json', JSON.stringify({ private: true, type: 'module' }));
  });
  afterAll(() => rmSync(directory, { recursive: true, force: true }));

  return { directory, write, tsconfig };
}
