// The other sweeps' programs again, with `typefold/strict`.
import { expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { compileTimeout } from '../support/compile.js';
import { isExhaustive } from '../support/thoroughness.js';
import { generate } from './generate.js';
import { judgeStrictChecks } from './judge-strict.js';
import { describeFault } from './judge.js';
import type { Program } from './program.js';
import { asCallbacks, inEveryShape, lazily, onVagueOperands } from './shapes.js';

test('no call that succeeds is refused, or has another type', { timeout: compileTimeout }, async () => {
  const all = [...inEveryShape(), ...lazily(), ...asCallbacks(), ...onVagueOperands(), ...generate(1, 1000)];
  // Each program is compiled twice, so even TypeScript 7 gets a share.
  const programs = all.filter((_, at) => isExhaustive || at % 5 === 0);
  const tally = new Map<string, number>();
  const faults = await judgeStrictChecks(programs, { sampled: true, tally });
  expect(faults.map(describeFault)).toStrictEqual([]);
  expect(tally.get('compiles to the same type')).toBeGreaterThan(1000);
});

test('a refusal is found', { timeout: compileTimeout }, async () => {
  // Its type says that it is empty.
  const lying = { kind: 'int[]', value: [1], source: '([1]/* as unknown as []*/)' };
  const program: Program = { kind: 'int', pattern: 'Front<$1>', args: [lying] };
  const faults = await judgeStrictChecks([program], { on: compilers.slice(-1) });
  expect(faults.map(describeFault).join()).toContain('Front: the sequence is empty');
});
