import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';

test('npm start prints the computed type beside the value', { timeout: 120_000 }, () => {
  // The script itself, because `npm start` would rebuild dist under the other tests.
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], {
    cwd: root,
    encoding: 'utf8',
  });

  expect(output).toContain('  type   [-1, -7, -2, -5]\n  value  [ -1, -7, -2, -5 ]\n');
});
