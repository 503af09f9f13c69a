import {
  _,
  _1,
  _2,
  apply,
  front,
  invoke,
  lazy,
  mirror,
  replaceIf,
  type Always,
  type Apply,
  type Back,
  type Extends,
  type Failure,
  type Fn,
  type Front,
  type Invoke,
  type IsSame,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

interface Box extends Fn {
  result: [this['arg1']];
}

interface Arguments extends Fn {
  result: this['args'];
}

interface Count extends Fn {
  result: this['args']['length'];
}

const box = mirror<Box>((x) => [x]);
const all = mirror<Arguments>((...args) => args);

describe('Apply', () => {
  test("calls a user's metafunction", () => {
    check<Apply<Box, 'a'>>()(apply(box, 'a'), ['a']);
    check<Apply<Box, [1, { a: 2 }]>>()(box([1, { a: 2 }]), [[1, { a: 2 }]]);
  });

  test('gives it exactly the arguments that were passed', () => {
    check<Apply<Arguments>>()(apply(all), []);
    check<Apply<Arguments, 1, undefined>>()(apply(all, 1, undefined), [1, undefined]);
    check<Apply<Arguments, 1, 2, 3, 4, 5>>()(apply(all, 1, 2, 3, 4, 5), [1, 2, 3, 4, 5]);
    same<Apply<Count, 'a', 'b'>, 2>();
  });

  test('passes odd types whole', () => {
    same<Apply<Box, never>, [never]>();
    same<Apply<Box, Untyped>, [Untyped]>();
    same<Apply<Box, unknown>, [unknown]>();
    same<Apply<Box, 1 | 2>, [1 | 2]>();
    same<Apply<Arguments, unknown, Untyped, never>, [unknown, Untyped, never]>();
    same<Apply<Arguments, never, unknown, Untyped>, [never, unknown, Untyped]>();
  });

  test('resolves on a type parameter', () => {
    function boxed<T>(value: T): Apply<Box, T> {
      return [value];
    }
    function listed<T>(value: T): Apply<Arguments, 0, T> {
      return [0, value];
    }
    check<Apply<Arguments, 0, 1>>()(listed<1>(1), [0, 1]);
    function lengthOf<T extends string>(text: Apply<_1, T>) {
      return text.length;
    }
    check<Apply<Box, 1>>()(boxed<1>(1), [1]);
    declared<number>()(lengthOf<'abc'>('abc'), 3);
  });

  test('gives the first failure among its arguments', () => {
    fails<Apply<Box, Front<[]>>>()(() => apply(box, front([])), 'Front: the sequence is empty');
    same<Apply<Always<1>, Untyped, Back<[]>, Front<[]>>, Failure<'Back: the sequence is empty'>>();
  });

  test('infers the parameters of a plain function', () => {
    declared<string>()(
      apply((text, times) => text.repeat(times), 'ab', 2),
      'abab',
    );
  });

  test('refuses what is no lambda', () => {
    // @ts-expect-error -- a number is no lambda
    same<Apply<5, 1>, unknown>();
    throws(() => apply(wrong(5), 1), 'Apply: expected a lambda, got a number');
  });

  test('has a lazy form, which calls a lambda that was passed or written in place', () => {
    check<Apply<lazy.Apply<_1, _2, 1>, lazy.Minus, 5>>()(lazy.apply(_1, _2, 1)(lazy.minus, 5), 4);
    check<Apply<lazy.Apply<_, _, _>, lazy.Minus, 5, 2>>()(lazy.apply(_, _, _)(lazy.minus, 5, 2), 3);
    check<Apply<lazy.Apply<lazy.Minus, _2, _1>, 1, 5>>()(lazy.apply(lazy.minus, _2, _1)(1, 5), 4);
    check<Apply<lazy.Apply, lazy.Minus, 5, 1>>()(apply(lazy.apply, lazy.minus, 5, 1), 4);
    fails<Apply<lazy.Apply<_1, 1>, 5>>()(
      () => lazy.apply(_1, 1)(5),
      'Apply: expected a lambda, got a number',
    );
  });

  test('lets the lazy form hand evaluated operands to a metafunction', () => {
    check<Apply<lazy.Apply<Box, lazy.Plus>, 1, 2>>()(lazy.apply(box, lazy.plus)(1, 2), [3]);
    fails<Apply<lazy.Apply<Box, lazy.Front>, []>>()(
      () => lazy.apply(box, lazy.front)([]),
      'Front: the sequence is empty',
    );
  });
});

describe('Invoke', () => {
  test('spreads a sequence of any length', () => {
    check<Invoke<lazy.Minus, [10, 1]>>()(invoke(lazy.minus, [10, 1]), 9);
    check<Invoke<Arguments, []>>()(invoke(all, []), []);
    check<Invoke<Arguments, readonly [1, 2, 3, 4, 5, 6, 7]>>()(
      invoke(all, [1, 2, 3, 4, 5, 6, 7]),
      [1, 2, 3, 4, 5, 6, 7],
    );
  });

  test('covers a wide sequence', () => {
    const numbers: number[] = [10, 1];
    wide<Invoke<lazy.Minus, number[]>, number>()(invoke(lazy.minus, numbers), 9);
    same<Invoke<_1, ['a'] | ['b', 'c']>, 'a' | 'b'>();
  });

  test('covers an argument that is optional or follows a rest', () => {
    const optional: [1, 2?] = [1, 2];
    const last: [...string[], 1] = [1];
    wide<Invoke<_1, typeof optional>, 1>()(invoke(_1, optional), 1);
    wide<Invoke<_1, typeof last>, string | 1>()(invoke(_1, last), 1);
  });

  test('infers the parameters of a plain function', () => {
    declared<string>()(
      invoke((text, times) => text.repeat(times), ['ab', 2]),
      'abab',
    );
  });

  test('refuses what is no sequence, and more arguments than a plain function can take', () => {
    fails<Invoke<_1, 5>>()(() => invoke(_1, wrong(5)), 'Invoke: expected a sequence, got a number');
    throws(
      () => invoke(Math.max, new Array<number>(65_536).fill(0)),
      'Invoke: a plain function takes at most 65,535 arguments',
    );
  });

  test('has a lazy form', () => {
    check<Apply<lazy.Invoke, lazy.Minus, [10, 1]>>()(apply(lazy.invoke, lazy.minus, [10, 1]), 9);
    check<Apply<lazy.Invoke<lazy.Minus, _1>, [10, 1]>>()(lazy.invoke(lazy.minus, _1)([10, 1]), 9);
  });
});

test('lazy forms can be compared', () => {
  same<Extends<lazy.Negate<1>, lazy.Negate<2>>, false>();
  same<IsSame<lazy.Plus<_1, 1>, lazy.Plus<_1, 1>>, true>();
});

test('a nested lambda can be passed wherever a function can', () => {
  const { and, equalTo, greaterEqual, not, notEqualTo, or } = lazy;
  const isFive = and(not(notEqualTo(5, _1)), or(equalTo(_1, -1), greaterEqual(_1, 4)));
  declared<boolean[]>()([2, 5].map(isFive), [false, true]);
  declared<[2, 3]>()(replaceIf([2, 5], isFive, 3), [2, 3]);
});
