import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { layers } from './scripts/layers.js';

const layerOrder = layers.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...layers.slice(index + 1).map((later) => ({
            // From a folder of the kernel, `../sequence` is the kernel's own.
            regex: `^(\\.\\./){${layer === 'kernel' ? 2 : 1},}(generated/)?${later}/`,
            message: `src/${layer} comes before src/${later}, so it cannot import from it.`,
          })),
          {
            regex: '^typefold($|/)|^(\\.\\./)+(index|lazy|boost)\\.js$',
            message: 'The entry points come last: import from the file that defines the name.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['dist', 'src/generated', 'docs/.vitepress/{cache,dist}', 'docs/public/playground']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    // Not the tests: their types are slow to compute, and need a build.
    files: ['src/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.build.json', 'scripts/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
  },
  {
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/ban-ts-comment': [
        'error',
        { 'ts-ignore': true, 'ts-expect-error': 'allow-with-description' },
      ],
    },
  },
  {
    // A type test is an alias that nothing uses: it passes by compiling.
    files: ['type-tests/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  layerOrder,
);
