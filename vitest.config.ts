import { configDefaults, defineConfig } from 'vitest/config';

// Installing is slow and may need the network, so it is a project of its own: `npm run test:package`.
const install = 'tests/package/{install,commonjs,copies,library,declarations,settings}.test.ts';
// The sweeps over every operation, and long input: `npm run test:thorough`.
const thorough = 'tests/{sweep/{checklist,generic,size,strict},ordinary/limits}.test.ts';
const browser = 'tests/browser/*.test.ts';

export default defineConfig({
  test: {
    // Most of the time is spent waiting for a compiler.
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'runtime',
          isolate: false,
          testTimeout: 30_000,
          include: ['tests/**/*.test.ts'],
          exclude: [...configDefaults.exclude, install, thorough, browser],
        },
      },
      { test: { name: 'thorough', include: [thorough], isolate: false, testTimeout: 30_000 } },
      {
        test: {
          name: 'install',
          include: [install],
          globalSetup: 'tests/package/pack.ts',
          testTimeout: 120_000,
          hookTimeout: 300_000,
        },
      },
      { test: { name: 'browser', include: [browser], testTimeout: 90_000, hookTimeout: 90_000 } },
    ],
  },
});
