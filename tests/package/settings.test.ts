// The published declarations compile under users' settings. `EXHAUSTIVE=1` tries every combination.
import { expect, test } from 'vitest';
import { compile, compilers } from '../../scripts/compilers.js';
import { isExhaustive, thorough } from '../support/thoroughness.js';
import { installed } from './installed.js';

const project = installed();

const source = `
import { _1, front, lazy, record, reverse, slice } from 'typefold';
import { plus } from 'typefold/lazy';
import { accumulate } from 'typefold/boost';

declare const optional: [1, 2?];
export const total: 6 = accumulate([1, 2, 3], 0, plus);
export const first: string = front(['a'] as string[]);
export const cut: [2, 3] = slice([1, 2, 3], 1);
export const flipped: (1 | 2 | undefined)[] = reverse(optional);
export const negated: { a: -1 } = record.mapValues({ a: 1 }, lazy.negate(_1));
`;

const combinations = compilers.flatMap((compiler) =>
  [false, true].flatMap((exact) =>
    [false, true].flatMap((unchecked) =>
      [false, true].map((bundler) => ({ compiler, exact, unchecked, bundler })),
    ),
  ),
);

/** On TypeScript 7, an even number of settings on covers every pair. The slower compilers try one each. */
function isByDefault({ compiler, exact, unchecked, bundler }: (typeof combinations)[number]) {
  if (compiler.label === '7') return [exact, unchecked, bundler].filter(Boolean).length % 2 === 0;
  return exact && unchecked && bundler === (compiler.label === '6');
}

test.each(combinations.filter((each) => isExhaustive || isByDefault(each)))(
  'TypeScript $compiler.label, exact optional $exact, unchecked access $unchecked, bundler $bundler',
  async ({ compiler, exact, unchecked, bundler }) => {
    project.write('source.ts', source);
    const tsconfig = project.tsconfig(['source.ts'], {
      skipLibCheck: false,
      exactOptionalPropertyTypes: exact,
      noUncheckedIndexedAccess: unchecked,
      ...(bundler && { module: 'esnext', moduleResolution: 'bundler' }),
    });
    expect((await compile(compiler, tsconfig)).diagnostics).toEqual([]);
  },
);

test.each(thorough)(
  'without strictNullChecks an operation asks for it, on TypeScript $label',
  async (compiler) => {
    project.write(
      'lax.ts',
      "import { text } from 'typefold'; export const name: string = text.camelCase('a_b');",
    );
    const { diagnostics } = await compile(
      compiler,
      project.tsconfig(['lax.ts'], { strict: false, skipLibCheck: true }),
    );
    expect(diagnostics).toEqual([expect.stringContaining('turn on strict, or at least strictNullChecks')]);
  },
);
