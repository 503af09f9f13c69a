import {
  _1,
  always,
  apply,
  lazy,
  outer,
  while_,
  type Always,
  type Apply,
  type Outer,
  type While,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, declared, fails, wide } from '../support/check.js';

describe('While', () => {
  test('steps for as long as the predicate holds', () => {
    check<While<1, lazy.Less<_1, 100>, lazy.Times<_1, 2>>>()(
      while_(1, lazy.less(_1, 100), lazy.times(_1, 2)),
      128,
    );
    check<While<[], Always<false>, lazy.Front>>()(while_([], always(false), lazy.front), []);
  });

  test('widens the state where the predicate cannot tell', () => {
    const limit = Number(100);
    wide<While<1, lazy.Less<_1, number>, lazy.Times<_1, 2>>, number>()(
      while_(1, lazy.less(_1, limit), lazy.times(_1, 2)),
      128,
    );
  });

  test('infers the parameters of plain functions', () => {
    declared<number>()(
      while_(
        1,
        (n) => n < 100,
        (n) => n * 2,
      ),
      128,
    );
    declared<number>()(
      while_(1, lazy.less(_1, 100), (n) => n * 2),
      128,
    );
    declared<number>()(
      while_(1, (n) => n < 100, lazy.times(_1, 2)),
      128,
    );
  });

  test('stops at a failure', () => {
    fails<While<[1], Always<true>, lazy.PopFront>>()(
      () => while_([1], always(true), lazy.popFront),
      'PopFront: the sequence is empty',
    );
    fails<While<1, _1, _1>>()(
      () => while_(1, _1, _1),
      'While: expected a boolean from the predicate, got a number',
    );
  });

  test('has a lazy form', () => {
    check<Apply<lazy.While<1, lazy.Less<_1, Outer<_1>>, lazy.Times<_1, 2>>, 5>>()(
      lazy.while_(1, lazy.less(_1, outer(_1)), lazy.times(_1, 2))(5),
      8,
    );
    check<Apply<lazy.While, 1, lazy.Less<_1, 5>, lazy.Times<_1, 2>>>()(
      apply(lazy.while_, 1, lazy.less(_1, 5), lazy.times(_1, 2)),
      8,
    );
  });
});
