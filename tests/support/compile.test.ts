import { expect, test } from 'vitest';
import { compileEverywhere, compileTimeout, sameType } from './compile.js';

test(
  'every compiler reports each wrong line, and no other',
  async () => {
    const wrong = [sameType('Plus<1, 2>', '4'), sameType('any', '3'), sameType('never', '3')];
    const source = ["import type { Plus } from 'typefold';", sameType('Plus<1, 2>', '3'), ...wrong];
    const errors = wrong.map((line) => expect.stringContaining(line));
    expect(await compileEverywhere(source.join('\n'))).toEqual({ '5.4': errors, 6: errors, 7: errors });
  },
  compileTimeout,
);
