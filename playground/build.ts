// Bundles the playground into docs/public/playground, from the built dist and the examples.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { examples } from '../scripts/examples.js';
import { readText } from '../scripts/read-text.js';
import { root } from '../scripts/root.js';
import { exercises } from './read-exercises.js';

const here = import.meta.dirname;
const dist = join(root, 'dist');
const outdir = join(root, 'docs/public/playground');
const read = (...path: string[]) => readText(join(...path));

if (!existsSync(dist)) throw new Error('The playground needs dist: run `npm run build` first.');

function declarations(): Record<string, string> {
  const files: Record<string, string> = { '/node_modules/typefold/package.json': read(root, 'package.json') };
  const addLib = (name: string) => {
    const path = `/lib.${name}.d.ts`;
    if (path in files) return;
    files[path] = read(root, 'node_modules/typescript/lib', path);
    for (const [, other] of files[path].matchAll(/<reference lib="(.+?)"/g)) addLib(other);
  };
  ['es2023', 'webworker'].forEach(addLib);

  for (const path of readdirSync(dist)) {
    if (path.endsWith('.d.ts')) files[`/node_modules/typefold/dist/${path}`] = read(dist, path);
  }
  return files;
}

function example(file: string): (typeof EXAMPLES)[number] {
  const id = basename(file, '.ts');
  const code = read(file);
  return { id, title: /^\/\/ (.+)/.exec(code)?.[1] ?? id, code };
}

const common = { absWorkingDir: here, bundle: true, target: 'es2022' } satisfies BuildOptions;

/** Names are kept, as the runner prints those of classes and functions. */
async function script(entry: string): Promise<string> {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
    minify: true,
    keepNames: true,
    write: false,
  });
  return outputFiles[0].text;
}

function bundle(entryPoints: Record<string, string>, embedded: Record<string, unknown>) {
  const define = Object.fromEntries(
    Object.entries(embedded).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  return build({ ...common, entryPoints, define, outdir, minify: true });
}

mkdirSync(outdir, { recursive: true });
for (const page of ['index.html', 'exercises.html']) {
  const html = read(here, page).replace('<!-- output.html -->', () => read(here, 'output.html'));
  writeFileSync(join(outdir, page), html);
}
const sandbox = {
  FRAME_SCRIPT: await script('runner/frame.ts'),
  RUNNER_SCRIPT: await script('runner/worker.ts'),
};
await Promise.all([
  bundle({ compiler: 'compiler/worker.ts' }, { DECLARATIONS: declarations() }),
  bundle(
    { page: 'page/main.ts', theme: 'page/theme.ts', style: 'style.css', exercises: 'practice/style.css' },
    { EXAMPLES: examples.map(example), ...sandbox },
  ),
  bundle({ exercises: 'practice/main.ts' }, { EXERCISES: exercises, ...sandbox }),
]);
