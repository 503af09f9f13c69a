import { expect, test } from 'vitest';
import { check, declared } from '../support/check.js';
import * as calls from '../../examples/09-fused-calls.js';
import * as folds from '../../examples/10-a-fold-as-a-function.js';

test('fused calls', () => {
  check<calls.Two>()(calls.two, 2);
  declared<[number, number]>()(calls.differences, [1, 0.5]);
  expect(calls.balances).toStrictEqual([1, 0.5]);
  expect(calls.counters).toStrictEqual([{ value: 3 }, { value: 11 }]);
  expect(calls.totals).toStrictEqual([{ value: 8 }, { value: 12 }]);
  // @ts-expect-error -- there is no third cell
  calls.parallelAdder({ value: 0 }, { value: 0 })(1, 2, 3);
});

test('a fold as a function', () => {
  check<folds.Largest>()(folds.largest, 5);
  check<folds.OnlyState>()(folds.onlyState, 'z');
  check<folds.OnlyArgument>()(folds.onlyArgument, 'a');
  check<folds.WithState>()(folds.withState, 'f(f(z, b), a)');
  check<folds.WithoutState>()(folds.withoutState, 'f(f(c, b), a)');
  check<folds.FromTheFront>()(folds.fromTheFront, 'f(f(a, b), c)');
});
