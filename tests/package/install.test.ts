import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { compile, compilers } from '../../scripts/compilers.js';
import { examples } from '../../scripts/examples.js';
import { root } from '../../scripts/root.js';
import { isExhaustive } from '../support/thoroughness.js';
import { copyCheckout } from './checkout.js';
import { installed } from './installed.js';
import { run } from './run.js';

const tarball = () => inject('tarball');

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `typefold${path.slice(1)}`);

test('publint finds nothing wrong with the tarball', () => {
  run(root, 'npx', 'publint', 'run', tarball(), '--strict');
});

// By default attw takes every entry point in the exports map, and tries node10, node16 from both formats, and bundler.
test('attw finds nothing wrong with any entry point, in any resolution mode', () => {
  const report = run(root, 'npx', 'attw', tarball(), '--format', 'ascii', '--no-color');
  // A package without types would pass too.
  expect(report).toContain('No problems found');
  for (const entry of entries) expect(report).toContain(`"${entry}"`);
});

const repository = mkdtempSync(join(tmpdir(), 'typefold-repository-'));
afterAll(() => rmSync(repository, { recursive: true, force: true }));

function gitUrl(): string {
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  copyCheckout(repository);
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository).href}`;
}

describe.each([
  { name: 'tarball', source: tarball },
  // To build a git dependency, npm installs all its development tools.
  ...(isExhaustive ? [{ name: 'git URL', source: gitUrl }] : []),
])('installed from a $name', ({ source }) => {
  const project = installed({ source });
  const evaluate = (code: string) => project.node('--input-type=module', '--eval', code);

  test.each(compilers)('example 1 compiles on TypeScript $label, and runs', (compiler) => {
    project.write('example.ts', readFileSync(examples[0], 'utf8'));
    project.build(compiler, ['example.ts'], { outDir: compiler.label });
    const output = evaluate(`console.log((await import('./${compiler.label}/example.js')).negatives.join())`);
    expect(output).toBe('-1,-7,-2,-5');
  });

  test("require works with Node's loading of ES modules turned off", () => {
    const print = (code: string) => project.node('--no-experimental-require-module', '--print', code);
    expect(() => print(`require('./node_modules/typefold/dist/index.js')`)).toThrow('ERR_REQUIRE_ESM');
    expect(print(`require('typefold').fold([1, 2], 0, require('typefold/lazy').plus)`)).toBe('3');

    for (const entry of entries)
      expect(print(`Object.keys(require('${entry}')).sort().join()`)).toBe(
        evaluate(`console.log(Object.keys(await import('${entry}')).sort().join())`),
      );
  });

  test('a deep import is refused by Node and by the compiler', async () => {
    const deepImport = `export * from 'typefold/dist/index.js';`;
    expect(() => evaluate(deepImport)).toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');

    project.write('deep.ts', deepImport);
    const tsconfig = project.tsconfig(['deep.ts'], { skipLibCheck: true });
    const { diagnostics } = await compile(compilers[compilers.length - 1], tsconfig);
    expect(diagnostics).toEqual([expect.stringContaining('TS2307')]);
  });
});
