import * as typefold from 'typefold';
import { expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { compileTimeout } from '../support/compile.js';
import { generate } from './generate.js';
import { describeFault, describeTally, judge } from './judge.js';
import { asJavaScript } from './program.js';
import { shrink } from './shrink.js';

test('types and values agree on generated programs', { timeout: compileTimeout }, async () => {
  const tally = new Map<string, number>();
  const faults = await judge(generate(1, 1000), {
    sampled: true,
    exactOptionalPropertyTypes: true,
    judgesUse: true,
    tally,
  });
  console.log(describeTally(tally));
  expect(faults.map(describeFault)).toStrictEqual([]);
});

test('a broken mirror is found, and shrunk to one call', { timeout: compileTimeout }, async () => {
  const options = { on: compilers.slice(-1), library: { ...typefold, reverse: typefold.copy } };
  const programs = generate(2, 10_000).filter((program) =>
    /(?<!lazy\.)reverse\(/.test(asJavaScript(program)),
  );
  const [smallest] = await shrink((await judge(programs, options)).slice(0, 1), options);
  expect(asJavaScript(smallest.program)).toMatch(
    /^t\.reverse\(\[(-?\w+|"[^"]*"), (-?\w+|"[^"]*")\](, t\.backInserter\(\[\]\))?\)$/,
  );
});
