// Type-checks a project on every compiler, or on those named: check-types.ts <tsconfig> [5.4] [6] [7]
import { compile, compilers } from './compilers.js';
import { inParallel } from './in-parallel.js';
import { select } from './select.js';

const [tsconfig = 'tsconfig.json', ...labels] = process.argv.slice(2);
const chosen = select(compilers, ({ label }) => label, labels);

await inParallel(chosen, async (compiler) => {
  const start = performance.now();
  const { diagnostics } = await compile(compiler, tsconfig);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const outcome = diagnostics.length === 0 ? 'ok' : `FAILED, errors: ${diagnostics.length}`;

  console.log([...diagnostics, `TypeScript ${compiler.label}: ${outcome} (${seconds} s)`].join('\n'));
  if (diagnostics.length > 0) process.exitCode = 1;
});
