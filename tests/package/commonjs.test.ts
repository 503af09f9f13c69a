import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { newest, oldest } from './ends.js';
import { installed } from './installed.js';

const project = installed({ type: 'commonjs' });

const source = `
import { _1, transform, type Reverse } from 'typefold';
import { accumulate } from 'typefold/boost';
import { plus, times } from 'typefold/lazy';

export const double = times(_1, 2);
export const total: 12 = accumulate(transform([1, 2, 3], double), 0, plus);
// @ts-expect-error The types are there, and not \`any\`.
export const wrong: Reverse<[1, 2]> = [1, 2];
`;

test.each([
  { compiler: oldest, module: 'commonjs', moduleResolution: 'node10' },
  { compiler: oldest, module: 'node16', moduleResolution: 'node16' },
  { compiler: newest, module: 'node16', moduleResolution: 'node16' },
])(
  'a CommonJS project compiles on TypeScript $compiler.label with $moduleResolution resolution, and runs',
  ({ compiler, ...options }) => {
    const outDir = `out-${compiler.label}-${options.module}`;
    project.write('source.ts', source);
    project.build(compiler, ['source.ts'], { ...options, outDir, declaration: true });

    const total = `require('./${outDir}/source.js').total`;
    expect(project.node('--no-experimental-require-module', '--print', total)).toBe('12');
    expect(project.read(`${outDir}/source.d.ts`)).not.toMatch(/node_modules|typefold\/dist/);
  },
);

test("Jest runs a test with ts-jest's default preset", () => {
  mkdirSync(join(project.directory, 'node_modules/@jest'));
  for (const name of ['jest', '@jest/globals', 'ts-jest', 'typescript'])
    symlinkSync(join(root, 'node_modules', name), join(project.directory, 'node_modules', name), 'junction');

  project.write('jest.config.json', JSON.stringify({ preset: 'ts-jest', cacheDirectory: '<rootDir>/cache' }));
  project.write('source.ts', source);
  project.write(
    'source.test.ts',
    `import { expect, test } from '@jest/globals';
    import { front, TypefoldError } from 'typefold';
    import { total } from './source';
    test('computes', () => expect(total).toBe(12));
    test('fails', () => expect(() => front([])).toThrow(TypefoldError));`,
  );
  project.tsconfig(['source.test.ts'], { module: 'commonjs', skipLibCheck: true });

  const report = project.node('node_modules/jest/bin/jest.js', '--runInBand', '--no-watchman', '--json');
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 2 });
});
