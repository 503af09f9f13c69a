import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, compilers } from '../../scripts/compilers.js';
import { examples } from '../../scripts/examples.js';
import { root } from '../../scripts/root.js';
import { isExhaustive } from '../support/thoroughness.js';

const scratch = mkdtempSync(join(tmpdir(), 'typefold-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Gives a command's output. A failure shows both streams, because tsc writes its errors to stdout. */
function run(cwd: string, command: string, ...args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Packing builds, so it is done in a copy: the checkout's own dist may be in use. */
function copyCheckout(name: string): string {
  const copy = join(scratch, name);
  const leftOut = ['.git', 'dist', 'node_modules'];
  cpSync(root, copy, { recursive: true, filter: (path) => !leftOut.includes(relative(root, path)) });
  return copy;
}

function pack(): string {
  const copy = copyCheckout('packed');
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
}

let packed: string | undefined;
const tarball = () => (packed ??= pack());

test('publint and attw find nothing wrong with the tarball', () => {
  run(root, 'npx', 'publint', 'run', tarball(), '--strict');
  run(root, 'npx', 'attw', tarball(), '--profile', 'esm-only');
});

function gitUrl(): string {
  const copy = copyCheckout('repository');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  run(copy, 'git', 'init');
  run(copy, 'git', 'add', '.');
  run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(copy).href}`;
}

describe.each([
  { name: 'tarball', source: tarball },
  // To build a git dependency, npm installs all its development tools.
  ...(isExhaustive ? [{ name: 'git URL', source: gitUrl }] : []),
])('installed from a $name', ({ source }) => {
  const project = join(scratch, `user-of-${source.name}`);
  const evaluate = (code: string) => run(project, process.execPath, '--input-type=module', '--eval', code);

  function tsconfigFor(file: string): string {
    const path = join(project, `tsconfig.${file}.json`);
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      skipLibCheck: true,
    };
    writeFileSync(path, JSON.stringify({ compilerOptions, files: [file] }));
    return path;
  }

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    cpSync(examples[0], join(project, 'example.ts'));
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source());
  });

  test.each(compilers)('example 1 compiles on TypeScript $label, and runs', (compiler) => {
    run(
      project,
      process.execPath,
      compiler.path,
      '-p',
      tsconfigFor('example.ts'),
      '--outDir',
      compiler.label,
    );
    const output = evaluate(`console.log((await import('./${compiler.label}/example.js')).negatives.join())`);
    expect(output.trim()).toBe('-1,-7,-2,-5');
  });

  test('CommonJS can require it', () => {
    const code = `console.log(require('typefold').fold([1, 2], 0, require('typefold/lazy').plus))`;
    expect(run(project, process.execPath, '--eval', code).trim()).toBe('3');
  });

  test('a deep import is refused by Node and by the compiler', async () => {
    const deepImport = `export * from 'typefold/dist/index.js';`;
    expect(() => evaluate(deepImport)).toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');

    writeFileSync(join(project, 'deep.ts'), deepImport);
    const { diagnostics } = await compile(compilers[compilers.length - 1], tsconfigFor('deep.ts'));
    expect(diagnostics).toEqual([expect.stringContaining('TS2307')]);
  });
});
