import { _, _1, _2, _3, _4, _5, apply, lazy, plus, type Apply, type Plus } from 'typefold';
import { describe, test } from 'vitest';
import { check, fails, same, throws, wrong, type Untyped } from '../support/check.js';

describe('placeholders', () => {
  test('pick their argument', () => {
    check<Apply<_1, 'a', 'b', 'c', 'd', 'e'>>()(_1('a', 'b', 'c', 'd', 'e'), 'a');
    check<Apply<_2, 'a', 'b', 'c', 'd', 'e'>>()(_2('a', 'b', 'c', 'd', 'e'), 'b');
    check<Apply<_3, 'a', 'b', 'c', 'd', 'e'>>()(_3('a', 'b', 'c', 'd', 'e'), 'c');
    check<Apply<_4, 'a', 'b', 'c', 'd', 'e'>>()(_4('a', 'b', 'c', 'd', 'e'), 'd');
    check<Apply<_5, 'a', 'b', 'c', 'd', 'e'>>()(_5('a', 'b', 'c', 'd', 'e'), 'e');
  });

  test('tell an undefined argument from a missing one', () => {
    check<Apply<_2, 1, undefined>>()(_2(1, undefined), undefined);
    fails<Apply<_2, 1>>()(() => _2(1), '_2: the lambda was given no argument 2');
    fails<Apply<lazy.Plus, 1>>()(() => lazy.plus()(1), '_2: the lambda was given no argument 2');
  });

  test('are refused by an eager operation', () => {
    fails<Plus<_1, 1>>()(
      () => plus(wrong(_1), 1),
      'Plus: expected a number, got a lambda; placeholders need the forms in typefold/lazy',
    );
  });
});

describe('_', () => {
  test('is numbered from left to right', () => {
    check<Apply<lazy.Minus<_, _>, 5, 3>>()(lazy.minus(_, _)(5, 3), 2);
    check<Apply<lazy.Minus<10, _>, 5, 3>>()(lazy.minus(10, _)(5, 3), 5);
    check<Apply<lazy.If<_, _, _>, false, 'a', 'b'>>()(lazy.if_(_, _, _)(false, 'a', 'b'), 'b');
  });

  test('takes no notice of numbered placeholders', () => {
    check<Apply<lazy.Minus<_2, _>, 5, 3>>()(lazy.minus(_2, _)(5, 3), -2);
  });

  test('starts again in each argument list', () => {
    check<Apply<lazy.Times<lazy.Minus<_, _>, _>, 5, 3>>()(lazy.times(lazy.minus(_, _), _)(5, 3), 10);
  });

  test('is numbered beside an operand of any or never', () => {
    same<Apply<lazy.If<_, Untyped, _>, false, 'b'>, 'b'>();
    same<Apply<lazy.If<_, never, _>, false, 'b'>, 'b'>();
    same<Apply<lazy.If<_, Untyped, _>, true, 'b'>, Untyped>();
    same<Apply<lazy.If<_, never, _>, true, 'b'>, never>();
  });
});

describe('operands that are left out', () => {
  test('are the placeholders of their positions', () => {
    check<Apply<lazy.Minus, 5, 3>>()(lazy.minus()(5, 3), 2);
    check<Apply<lazy.Minus<10>, 5, 3>>()(lazy.minus(10)(5, 3), 7);
  });

  test('let an uncalled builder stand for its form', () => {
    check<Apply<lazy.PushFront, [1], 0>>()(apply(lazy.pushFront, [1], 0), [0, 1]);
    check<Apply<lazy.Negate<lazy.Minus>, 5, 3>>()(lazy.negate(lazy.minus)(5, 3), -2);
  });

  test('cannot be too many', () => {
    // @ts-expect-error -- Minus has two operands
    throws(() => lazy.minus(1, 2, 3), 'lazy: the form takes at most 2 operands, got 3');
  });
});
