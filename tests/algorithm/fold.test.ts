import {
  _1,
  _2,
  at,
  fold,
  forEach,
  lazy,
  reverseFold,
  withIndex,
  type Fold,
  type ForEach,
  type ReverseFold,
  type WithIndex,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, throws, wide, wrong } from '../support/check.js';

test('Fold goes from the front and ReverseFold from the back', () => {
  check<Fold<[1, 2, 3], [], lazy.PushBack>>()(fold([1, 2, 3], [], lazy.pushBack), [1, 2, 3]);
  check<ReverseFold<[1, 2, 3], [], lazy.PushBack>>()(reverseFold([1, 2, 3], [], lazy.pushBack), [3, 2, 1]);
  check<Fold<[], 'seed', lazy.Plus>>()(fold([], 'seed', lazy.plus), 'seed');
  check<ReverseFold<[], 'seed', lazy.Plus>>()(reverseFold([], 'seed', lazy.plus), 'seed');
});

test('the forward operation runs first and seeds the backward one', () => {
  check<ReverseFold<[1, 2], [0], lazy.PushBack, lazy.PushFront>>()(
    reverseFold([1, 2], [0], lazy.pushBack, lazy.pushFront),
    [2, 1, 0, 2, 1],
  );
});

test('a plain callback keeps the type of its seed', () => {
  declared<number>()(
    fold([1, 2, 3], 0, (total, x) => total + x),
    6,
  );
  declared<string>()(
    reverseFold([1, 2], '', (digits, x) => `${digits}${x}`),
    '21',
  );
  declared<[number, number][]>()(
    fold([1, 2], [] as [number, number][], (rows, x) => [...rows, [x, x]]),
    [
      [1, 1],
      [2, 2],
    ],
  );
});

test('over an array the state is widened until it settles', () => {
  const ones = [1, 1] as 1[];
  wide<Fold<1[], 0, lazy.Plus>, number>()(fold(ones, 0, lazy.plus), 2);
  wide<Fold<1[], [], lazy.PushFront>, 1[]>()(fold(ones, [], lazy.pushFront), [1, 1]);
  wide<Fold<1[], 0, _2>, 0 | 1>()(fold(ones, 0, _2), 1);
  wide<Fold<[1, 2?], 0, _2>, 1 | 2 | undefined>()(fold([1] as [1, 2?], 0, _2), 1);
});

test('the first failure ends a fold', () => {
  fails<Fold<[1, 0, 'a'], 8, lazy.Divides>>()(
    () => fold([1, 0, 'a'], 8, lazy.divides),
    'Divides: the divisor is zero',
  );
  fails<ReverseFold<[1, 0, 'a'], 8, lazy.Divides>>()(
    () => reverseFold([1, 0, 'a'], 8, lazy.divides),
    'Divides: expected a number, got a string',
  );
  fails<Fold<5, 0, _1>>()(() => fold(wrong(5), 0, _1), 'Fold: expected a sequence, got a number');
  throws(() => fold([], 0, wrong(5)), 'Fold: expected a lambda, got a number');
});

test('forEach visits in order', () => {
  const seen: unknown[] = [];
  declared<undefined>()(
    forEach([1, 'a'], (x) => seen.push(x)),
    undefined,
  );
  expect(seen).toEqual([1, 'a']);
  fails<ForEach<[[1], []], lazy.Front>>()(
    () => forEach([[1], []], lazy.front),
    'Front: the sequence is empty',
  );
});

test('withIndex turns a run-time index into a literal', () => {
  wide<WithIndex<3, number, lazy.Times<_1, 10>>, 0 | 10 | 20>()(
    withIndex(3, 2 as number, lazy.times(_1, 10)),
    20,
  );
  declared<'a' | 'b'>()(
    withIndex(2, 1 as number, (i) => at(['a', 'b', 'c'], i)),
    'b',
  );
  fails<WithIndex<3, 3, _1>>()(
    () => withIndex(3, 3, _1),
    'WithIndex: index 3 is out of range for 3 elements',
  );
});

test('a literal seed widens to what an annotated function takes', () => {
  const add = (a: number, b: number) => a + b;
  declared<number>()(fold([1, 2], 0, add), 3);
  declared<number>()(reverseFold([1, 2], 0, add), 3);
});

test('a state that had to be widened to unknown is not blamed for what follows', () => {
  type Wrap = lazy.PushBack<[], lazy.PopBack<lazy.PushBack<_1, 0>>>;
  const wrap = lazy.pushBack([], lazy.popBack(lazy.pushBack(_1, 0)));
  const input = [1, 2] as [...number[], 2];
  wide<Fold<typeof input, [], Wrap>, unknown>()(fold(input, [], wrap), [[[]]]);
  wide<ReverseFold<typeof input, [], lazy.PushBack, Wrap>, unknown>()(
    reverseFold(input, [], lazy.pushBack, wrap),
    [[[]], 2, 1],
  );
});
