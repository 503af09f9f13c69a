import { _1, _2, apply, lazy, type Apply } from 'typefold';
import { test } from 'vitest';
import { check, declared, fails, wide } from '../support/check.js';

test('arithmetic', () => {
  check<Apply<lazy.Plus, 7, 2>>()(apply(lazy.plus, 7, 2), 9);
  check<Apply<lazy.Minus<_2, _1>, 7, 2>>()(apply(lazy.minus(_2, _1), 7, 2), -5);
  check<Apply<lazy.Times<_1, _1>, 7n>>()(apply(lazy.times(_1, _1), 7n), 49n);
  check<Apply<lazy.Divides<_1, 2>, 7>>()(apply(lazy.divides(_1, 2), 7), 3);
  check<Apply<lazy.Modulus, 7, 2>>()(apply(lazy.modulus, 7, 2), 1);
  check<Apply<lazy.Power<2, _1>, 7>>()(apply(lazy.power(2, _1), 7), 128);
  check<Apply<lazy.Negate<lazy.Abs<_1>>, 7>>()(apply(lazy.negate(lazy.abs(_1)), 7), -7);
  check<Apply<lazy.Sum, [7, 2]>>()(apply(lazy.sum, [7, 2]), 9);
  check<Apply<lazy.Product, [7, 2]>>()(apply(lazy.product, [7, 2]), 14);
});

test('comparisons', () => {
  check<Apply<lazy.Less, 7, 2>>()(apply(lazy.less, 7, 2), false);
  check<Apply<lazy.LessEqual<_1, 7>, 7>>()(apply(lazy.lessEqual(_1, 7), 7), true);
  check<Apply<lazy.Greater, 7, 2>>()(apply(lazy.greater, 7, 2), true);
  check<Apply<lazy.GreaterEqual, 2, 7>>()(apply(lazy.greaterEqual, 2, 7), false);
  check<Apply<lazy.EqualTo, 7, 2>>()(apply(lazy.equalTo, 7, 2), false);
  check<Apply<lazy.NotEqualTo, 7, 2>>()(apply(lazy.notEqualTo, 7, 2), true);
  check<Apply<lazy.Compare, 7, 2>>()(apply(lazy.compare, 7, 2), 1);
  check<Apply<lazy.Min, 7, 2>>()(apply(lazy.min, 7, 2), 2);
  check<Apply<lazy.Max, 7, 2>>()(apply(lazy.max, 7, 2), 7);
});

test('wide operands, unions and failures', () => {
  wide<Apply<lazy.Plus<_1, 1>, number>, number>()(apply(lazy.plus(_1, 1), 1 as number), 2);
  wide<Apply<lazy.Plus<_1, 1>, 1 | 2>, 2 | 3>()(apply(lazy.plus(_1, 1), 1 as 1 | 2), 2);
  declared<bigint>()(apply(lazy.power, 10n, 300n), 10n ** 300n);
  fails<Apply<lazy.Plus<1, lazy.Divides<1, _1>>, 0>>()(
    () => apply(lazy.plus(1, lazy.divides(1, _1)), 0),
    'Divides: the divisor is zero',
  );
});
