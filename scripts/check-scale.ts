// Compiles each file of type-tests/scale alone, on every compiler or on those named: check-scale.ts [5.4] [6] [7]
// Together the files would need more memory than the older compilers have.
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile, compilers } from './compilers.js';
import { inParallel } from './in-parallel.js';
import { root } from './root.js';
import { select } from './select.js';

const folder = join(root, 'type-tests', 'scale');
const files = await readdir(folder);
const chosen = select(compilers, ({ label }) => label, process.argv.slice(2));
const projects = await mkdtemp(join(tmpdir(), 'typefold-'));

await inParallel(
  chosen.flatMap((compiler) => files.map((file) => ({ compiler, file }))),
  async ({ compiler, file }) => {
    const tsconfig = join(projects, `${compiler.label}-${file}.json`);
    const project = {
      extends: join(root, 'tsconfig.json'),
      compilerOptions: { types: [] },
      include: [join(folder, file)],
    };
    await writeFile(tsconfig, JSON.stringify(project));

    const { diagnostics } = await compile(compiler, tsconfig);
    const outcome = diagnostics.length === 0 ? 'ok' : 'FAILED';
    console.log([...diagnostics, `${file} on TypeScript ${compiler.label}: ${outcome}`].join('\n'));
    if (diagnostics.length > 0) process.exitCode = 1;
  },
);
await rm(projects, { recursive: true });
