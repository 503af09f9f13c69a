import {
  _1,
  always,
  bindFront,
  compose,
  filter,
  front,
  isFailure,
  lazy,
  messageOf,
  protect,
  transform,
  valid,
  type Apply,
  type Extends,
  type Filter,
  type Front,
  type IsFailure,
  type MessageOf,
  type Transform,
  type Valid,
} from 'typefold';
import { describe, expect, test } from 'vitest';
import { check, declared, fails, same, wrong, type Untyped } from '../support/check.js';

const isEmpty = 'Front: the sequence is empty';

function caught(call: () => unknown) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

describe('a failure', () => {
  test('is assignable to no ordinary data type', () => {
    same<Extends<Front<[]>, string | number | boolean | null | undefined | readonly unknown[]>, false>();
  });

  test('is told by IsFailure', () => {
    same<IsFailure<Front<[]>>, true>();
    same<IsFailure<Untyped> | IsFailure<never> | IsFailure<unknown> | IsFailure<object>, false>();
    check<IsFailure<5>>()(isFailure(5), false);
    expect(isFailure(caught(() => front([])))).toBe(true);
    expect(isFailure(new Error(isEmpty))).toBe(false);
  });

  test('is read by MessageOf', () => {
    same<MessageOf<Front<[]>>, typeof isEmpty>();
    declared<string>()(messageOf(wrong(caught(() => front([])))), isEmpty);
    fails<MessageOf<5>>()(() => messageOf(wrong(5)), 'MessageOf: expected a failure, got a number');
  });

  test('is caught by their lazy forms', () => {
    check<Transform<[[], [1]], lazy.IsFailure<lazy.Front>>>()(
      transform([[], [1]], lazy.isFailure(lazy.front)),
      [true, false],
    );
    check<Apply<lazy.MessageOf<lazy.Front>, []>>()(lazy.messageOf(lazy.front)([]), isEmpty);
    fails<Apply<lazy.MessageOf<lazy.Front>, [1]>>()(
      () => lazy.messageOf(lazy.front)([1]),
      'MessageOf: expected a failure, got a number',
    );
  });
});

describe('Valid', () => {
  test('tests a lazy form or a thunk', () => {
    check<Valid<lazy.Front<[]>>>()(valid(lazy.front([])), false);
    check<Valid<lazy.Front<[1]>>>()(valid(lazy.front([1])), true);
    check<Valid<() => Front<[]>>>()(
      valid(() => front([])),
      false,
    );
    same<Valid<() => Front<[1]>>, true>();
  });

  test('has a lazy form', () => {
    check<Filter<[[], [1], 5], lazy.Valid<lazy.Front>>>()(filter([[], [1], 5], lazy.valid(lazy.front)), [
      [1],
    ]);
  });

  test('promises nothing of a wide value', () => {
    const none: number[] = [];
    declared<boolean>()(valid(lazy.front(none)), false);
    declared<boolean>()(
      valid(() => front(none)),
      false,
    );
    declared<boolean>()(lazy.valid(lazy.front)(none), false);
    declared<boolean>()(lazy.isFailure(lazy.front)(none), true);
  });

  test('promises nothing of a wide value that another lambda holds', () => {
    const none: number[] = [];
    declared<boolean>()(valid(lazy.front(always(none))), false);
    declared<boolean>()(valid(bindFront(lazy.front, [none])), false);
    declared<boolean>()(valid(compose([lazy.front, always(none)])), false);
    declared<boolean>()(valid(lazy.front(protect(none))), false);
  });

  test('promises nothing once a step has given a wide type, even on literals', () => {
    declared<boolean>()(valid(lazy.divides(1, lazy.minus(0.5, 0.5))), false);
    declared<boolean>()(valid(lazy.transform([0.5], lazy.divides(1, lazy.minus(_1, 0.5)))), false);
    declared<boolean>()(valid(lazy.front(lazy.record.keys(lazy.record.omit({ a: 1 }, ['a'])))), false);
    declared<boolean>()(valid(lazy.plus(9_007_199_254_740_991, 1.5)), false);
    declared<boolean>()(
      valid(lazy.if_(lazy.isFailure(lazy.divides(1, lazy.minus(0.5, 0.5))), 1, lazy.front([]))),
      true,
    );
    declared<true>()(valid(lazy.less(0.5, 1)), true);
    declared<true>()(valid(lazy.record.keys({ a: 1 })), true);
    declared<true>()(valid(lazy.deref(lazy.begin(lazy.makeList([1])))), true);
  });

  test('takes an expression of 18 levels', () => {
    const { negate: n } = lazy;
    declared<true>()(valid(n(n(n(n(n(n(n(n(n(n(n(n(n(n(n(n(n(n(7))))))))))))))))))), true);
  });

  test('promises nothing of {}, which holds arrays too', () => {
    declared<boolean>()(lazy.isFailure(lazy.deref(lazy.find([[]], _1)))({}), true);
  });

  test('lets other errors through', () => {
    expect(() => valid(() => BigInt('x'))).toThrow(SyntaxError);
  });
});
