// Type-checks projects on every compiler, or on those named: check-types.ts <tsconfig>… [5.4] [6] [7]
import { compile, compilers } from './compilers.js';
import { inParallel } from './in-parallel.js';
import { select } from './select.js';

const args = process.argv.slice(2);
const projects = args.filter((arg) => arg.endsWith('.json'));
const labels = args.filter((arg) => !projects.includes(arg));
const chosen = select(compilers, ({ label }) => label, labels);

const checks = (projects.length > 0 ? projects : ['tsconfig.json']).flatMap((tsconfig) =>
  chosen.map((compiler) => ({ tsconfig, compiler })),
);

await inParallel(checks, async ({ tsconfig, compiler }) => {
  const start = performance.now();
  const { diagnostics } = await compile(compiler, tsconfig);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const outcome = diagnostics.length === 0 ? 'ok' : `FAILED, errors: ${diagnostics.length}`;

  console.log(
    [...diagnostics, `${tsconfig}, TypeScript ${compiler.label}: ${outcome} (${seconds} s)`].join('\n'),
  );
  if (diagnostics.length > 0) process.exitCode = 1;
});
