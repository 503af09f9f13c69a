// Builds dist: ES modules file for file, which bundlers can shake, and a CommonJS bundle in dist/cjs.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { compilers } from '../compilers.js';
import { root } from '../root.js';
import { bundleDeclarations } from './declarations.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: object };
const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => path.slice('./'.length) || 'index');

const dist = join(root, 'dist');
const commonJs = join(dist, 'cjs');
const unbundled = mkdtempSync(join(tmpdir(), 'typefold-declarations-'));
process.on('exit', () => rmSync(unbundled, { recursive: true, force: true }));

rmSync(dist, { recursive: true, force: true });
try {
  const tsc = [
    compilers[compilers.length - 1].path,
    '-p',
    'tsconfig.build.json',
    '--declarationDir',
    unbundled,
  ];
  execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
} catch {
  // The compiler has said why.
  process.exit(1);
}

const bundle = await rollup({ input: entries.map((entry) => join(dist, `${entry}.js`)), logLevel: 'silent' });
await bundle.write({
  dir: commonJs,
  format: 'cjs',
  chunkFileNames: 'shared-[name].js',
  generatedCode: 'es2015',
  esModule: true,
});
writeFileSync(
  join(commonJs, 'package.json'),
  `${JSON.stringify({ type: 'commonjs', sideEffects: false })}\n`,
);

for (const file of await bundleDeclarations(entries, unbundled, dist))
  copyFileSync(join(dist, file), join(commonJs, file));
