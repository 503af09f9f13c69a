import { expect, test } from 'vitest';
import { compileTimeout } from '../support/compile.js';
import { describeFault, errorsIn, judge } from './judge.js';
import {
  withAnyAsInput,
  withFailureAfterWrongKind,
  withFailureAsInput,
  withOddElements,
  withTypesOnly,
  withWrongKind,
} from './odd.js';
import { asCallbacks, atLength, inEveryShape, lazily, onVagueOperands } from './shapes.js';

test(
  'every operation tells the truth about every shape and short length',
  { timeout: compileTimeout },
  async () => {
    const programs = [...inEveryShape(), ...lazily(), ...[9, 10, 11, 99, 100, 101].flatMap(atLength)];
    expect(programs.length).toBeGreaterThan(4000);
    expect((await judge(programs, { sampled: true })).map(describeFault)).toStrictEqual([]);
  },
);

test(
  'an operation that is passed as a plain callback tells the truth',
  { timeout: compileTimeout },
  async () => {
    const programs = asCallbacks();
    expect(programs.length).toBeGreaterThan(100);
    expect((await judge(programs, { sampled: true })).map(describeFault)).toStrictEqual([]);
  },
);

test('an operand that may be right is not taken for a failure', { timeout: compileTimeout }, async () => {
  const programs = onVagueOperands();
  expect(programs.length).toBeGreaterThan(1000);
  expect((await judge(programs, { sampled: true })).map(describeFault)).toStrictEqual([]);
});

test('an optional element keeps an undefined that it declares', { timeout: compileTimeout }, async () => {
  const argument = { kind: 'data[]', value: [1, undefined], wide: '[1, (0 | undefined)?]' };
  const program = { kind: 'data[]', pattern: 'Reverse<$1>', args: [argument] };
  expect((await judge([program], { exactOptionalPropertyTypes: true })).map(describeFault)).toStrictEqual([]);
});

test(
  'every operation handles any, never, unknown, failures and wrong kinds',
  { timeout: compileTimeout },
  async () => {
    const groups = [
      withAnyAsInput(),
      withWrongKind(),
      withFailureAsInput(),
      withOddElements(),
      withTypesOnly(),
    ];
    for (const claims of groups) expect(claims.length).toBeGreaterThan(300);
    const errors = await errorsIn(groups.flat(), { sampled: true });
    expect(errors.map(({ owner, problem }) => `${owner}\n  ${problem}`)).toStrictEqual([]);
  },
);

test('a failed operand wins over a wrong one before it', { timeout: compileTimeout }, async () => {
  const claims = withFailureAfterWrongKind();
  expect(claims.length).toBeGreaterThan(100);
  const errors = await errorsIn(claims);
  expect(errors.map(({ owner, problem }) => `${owner}\n  ${problem}`)).toStrictEqual([]);
});
