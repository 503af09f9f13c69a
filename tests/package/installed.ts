// A user's project, with the package installed. Through a link the compiler would ignore the exports map.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, inject } from 'vitest';
import type { Compiler } from '../../scripts/compilers.js';
import { run } from './run.js';

const defaults = { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [] };

export function installed({ type = 'module', source = () => inject('tarball') } = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'typefold-installed-'));

  function write(name: string, text: string) {
    const file = join(directory, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  }

  const read = (name: string) => readFileSync(join(directory, name), 'utf8');

  const tsconfig = (files: string[], options: object) =>
    write('tsconfig.json', JSON.stringify({ compilerOptions: { ...defaults, ...options }, files }));

  const node = (...args: string[]) => run(directory, process.execPath, ...args).trim();

  /** Compiles and emits, and throws on any complaint. */
  const build = (compiler: Compiler, files: string[], options: object) =>
    node(compiler.path, '-p', tsconfig(files, { skipLibCheck: true, ...options }));

  /** Gives a folder its own copy of the package. The compiler would merge two copies of one version. */
  function nestOtherVersion(folder: string) {
    const nested = join(folder, 'node_modules/typefold');
    cpSync(join(directory, 'node_modules/typefold'), join(directory, nested), { recursive: true });
    const manifest = join(nested, 'package.json');
    write(manifest, JSON.stringify({ ...JSON.parse(read(manifest)), version: '99.0.0' }));
  }

  beforeAll(() => {
    write('package.json', JSON.stringify({ private: true, type }));
    run(directory, 'npm', 'install', '--prefer-offline', '--no-audit', source());
  });
  afterAll(() => rmSync(directory, { recursive: true, force: true }));

  return { directory, write, read, tsconfig, node, build, nestOtherVersion };
}
