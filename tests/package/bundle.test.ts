import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';

function gzippedSize(contents: string) {
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

test.each([
  { source: "export { fold } from 'typefold'", limit: 1500 },
  { source: "export { fold } from 'typefold'; export { plus } from 'typefold/lazy'", limit: 2000 },
  { source: "export * from 'typefold'", limit: 21_000 },
])('$source takes at most $limit bytes, gzipped', ({ source, limit }) => {
  expect(gzippedSize(source)).toBeLessThanOrEqual(limit);
});
