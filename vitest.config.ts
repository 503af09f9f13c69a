import { configDefaults, defineConfig } from 'vitest/config';

// Installing is slow and may need the network, so it is a project of its own: `npm run test:package`.
const install = 'tests/package/install.test.ts';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'runtime',
          include: ['tests/**/*.test.ts'],
          exclude: [...configDefaults.exclude, install],
        },
      },
      { test: { name: 'install', include: [install], testTimeout: 120_000, hookTimeout: 300_000 } },
    ],
  },
});
