import {
  _1,
  _2,
  always,
  apply,
  applyIf,
  bindBack,
  bindFront,
  compose,
  invoke,
  lazy,
  outer,
  pipe,
  popFront,
  protect,
  transform,
  type Always,
  type Apply,
  type ApplyIf,
  type BindBack,
  type BindFront,
  type Compose,
  type Invoke,
  type Outer,
  type Pipe,
  type PopFront,
  type Protect,
  type Transform,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, declared, fails, throws, wide, wrong } from '../support/check.js';

describe('BindFront and BindBack', () => {
  test('fix the first or the last arguments', () => {
    check<Apply<BindFront<lazy.Minus, [10]>, 1>>()(bindFront(lazy.minus, [10])(1), 9);
    check<Apply<BindBack<lazy.Minus, [10]>, 1>>()(bindBack(lazy.minus, [10])(1), -9);
    check<Apply<BindFront<lazy.Minus, []>, 3, 1>>()(bindFront(lazy.minus, [])(3, 1), 2);
    check<Apply<BindBack<lazy.If, ['a', 'b']>, false>>()(bindBack(lazy.if_, ['a', 'b'])(false), 'b');
  });

  test('nest, and serve as lambda parameters', () => {
    check<Transform<['b'], BindFront<BindFront<lazy.If, [false]>, ['a']>>>()(
      transform(['b'], bindFront(bindFront(lazy.if_, [false]), ['a'])),
      ['b'],
    );
  });

  test('bind a plain function', () => {
    declared<string>()(bindBack((text: string, times: number) => text.repeat(times), [2])('ab'), 'abab');
  });

  test('refuse bad input', () => {
    fails<Apply<BindFront<_1, 5>, 1>>()(
      () => bindFront(_1, wrong(5)),
      'BindFront: expected a sequence, got a number',
    );
    throws(() => bindBack(wrong(5), []), 'BindBack: expected a lambda, got a number');
  });

  test('give a failure in the bound arguments', () => {
    fails<Apply<BindBack<_1, PopFront<[]>>, 1>>()(
      () => bindBack(_1, wrong(popFront([]))),
      'PopFront: the sequence is empty',
    );
  });
});

describe('Pipe', () => {
  test('goes from left to right', () => {
    check<Pipe<3, [lazy.Plus<_1, 1>, lazy.Times<_1, 10>]>>()(
      pipe(3, [lazy.plus(_1, 1), lazy.times(_1, 10)]),
      40,
    );
    check<Pipe<[3], []>>()(pipe([3], []), [3]);
  });

  test('takes any number of steps', () => {
    type Up = lazy.Plus<_1, 1>;
    const up = lazy.plus(_1, 1);
    check<Pipe<0, [Up, Up, Up, Up, Up, Up, Up, Up, Up]>>()(pipe(0, [up, up, up, up, up, up, up, up, up]), 9);
    const steps = [up, up];
    wide<Pipe<0, Up[]>, number>()(pipe(0, steps), 2);
  });

  test('infers the parameter of each plain function from the step before', () => {
    declared<number>()(pipe(3, [lazy.plus(_1, 1), (n) => n.toFixed(1), (text) => text.length]), 3);
  });

  test('stops at a failure', () => {
    fails<Pipe<[], [lazy.Front, Always<1>]>>()(
      () => pipe([], [lazy.front, always(1)]),
      'Front: the sequence is empty',
    );
    throws(() => pipe(1, wrong(5)), 'Pipe: expected a sequence, got a number');
  });

  test('has a lazy form whose steps can reach the enclosing call', () => {
    check<Apply<lazy.Pipe<_1, [lazy.Negate, lazy.Plus<_1, Outer<_2>>]>, 1, 10>>()(
      lazy.pipe(_1, [lazy.negate, lazy.plus(_1, outer(_2))])(1, 10),
      9,
    );
    check<Apply<lazy.Pipe, 1, [lazy.Negate]>>()(apply(lazy.pipe, 1, [lazy.negate]), -1);
  });
});

describe('Compose', () => {
  test('goes from right to left, and gives the last step every argument', () => {
    check<Apply<Compose<[lazy.Plus<_1, 1>, lazy.Times<_1, 10>, lazy.Minus]>, 5, 2>>()(
      compose([lazy.plus(_1, 1), lazy.times(_1, 10), lazy.minus])(5, 2),
      31,
    );
    check<Apply<Compose<[]>, 5>>()(compose([])(5), 5);
  });

  test('takes plain functions', () => {
    declared<string>()(compose([(n: number) => n.toFixed(1), lazy.plus])(1, 2), '3.0');
  });

  test('stops at a failure', () => {
    fails<Apply<Compose<[Always<1>, lazy.Front]>, []>>()(
      () => compose([always(1), lazy.front])([]),
      'Front: the sequence is empty',
    );
  });
});

test('a constant stays exact where a lambda is expected', () => {
  check<Apply<Always<[true, { a: [] }]>>>()(apply(always([true, { a: [] }])), [true, { a: [] }]);
  check<Apply<Protect<[true]>>>()(apply(protect([true])), [true]);
  check<Apply<_1, ApplyIf<true, [1], 0>>>()(apply(_1, applyIf(true, [1], 0)), [1]);
});

test('a missing argument of an inner call is not taken for one that was left out', () => {
  fails<Apply<_2, Invoke<_1, []>, 1>>()(
    () => apply(_2, invoke(_1, []), 1),
    '_1: the lambda was given no argument 1',
  );
});
