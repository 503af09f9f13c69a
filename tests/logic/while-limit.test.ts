import { test } from 'vitest';
import { compiles, compileTimeout, sameType } from '../support/compile.js';
import { thorough } from '../support/thoroughness.js';

// Counting costs millions of instantiations, so it is compiled apart. The two loops share all steps but one.
test(
  'While takes 5,000 steps, and refuses one more by name',
  async () => {
    await compiles(
      [
        "import type { _1, Failure, lazy, While } from 'typefold';",
        'type CountFrom<Start> = While<Start, lazy.Less<_1, 5001>, lazy.Plus<_1, 1>>;',
        sameType('CountFrom<0>', "Failure<'While: a type may take at most 5,000 steps'>"),
        sameType('CountFrom<1>', '5001'),
      ],
      thorough,
    );
  },
  compileTimeout,
);
