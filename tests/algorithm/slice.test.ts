import {
  _1,
  _2,
  apply,
  drop,
  dropWhile,
  lazy,
  slice,
  splitAt,
  take,
  takeWhile,
  type Apply,
  type Drop,
  type DropWhile,
  type Failure,
  type Front,
  type RangeC,
  type Slice,
  type SplitAt,
  type Take,
  type TakeWhile,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

const words = ['a', 'b', 'c'] as string[];
const framed = [1, 2, 2, 3] as [1, ...2[], 3];
const one = 1 as number;

test('Take and Drop', () => {
  check<Take<readonly [1, 2, 3], 2>>()(take([1, 2, 3] as const, 2), [1, 2]);
  check<Take<[1, 2], 0>>()(take([1, 2], 0), []);
  check<Take<[1, 2], 1e20>>()(take([1, 2], 1e20), [1, 2]);
  check<Take<[], 1>>()(take([], 1), []);
  check<Drop<readonly [1, 2, 3], 2>>()(drop([1, 2, 3] as const, 2), [3]);
  check<Drop<[1, 2], 0>>()(drop([1, 2], 0), [1, 2]);
  check<Drop<[1, 2], 2>>()(drop([1, 2], 2), []);
  check<Drop<[1, 2], 3>>()(drop([1, 2], 3), []);
  same<Take<[never, Untyped, unknown, 1 | 2, 0], 4>, [never, Untyped, unknown, 1 | 2]>();
  same<Drop<[0, never, Untyped, unknown, 1 | 2], 1>, [never, Untyped, unknown, 1 | 2]>();
  same<Drop<[a: 1, b: 2] & { tag: 'x' }, 1>, [2]>();
});

test('Take and Drop on wide input', () => {
  wide<Take<string[], 2>, [] | [string] | [string, string]>()(take(words, 2), ['a', 'b']);
  wide<Take<string[], 50>, string[]>()(take(words, 50), ['a', 'b', 'c']);
  wide<Drop<string[], 2>, string[]>()(drop(words, 2), ['c']);
  wide<Take<[1, ...2[], 3], 2>, [1, 2] | [1, 3]>()(take(framed, 2), [1, 2]);
  wide<Drop<[1, ...2[], 3], 1>, [...2[], 3]>()(drop(framed, 1), [2, 2, 3]);
  wide<Drop<[1, ...2[], 3], 2>, [] | [...2[], 3]>()(drop(framed, 2), [2, 3]);
  wide<Take<[1, 2], number>, [] | [1] | [1, 2]>()(take([1, 2], one), [1]);
  wide<Drop<[1, 2], number>, [] | [2] | [1, 2]>()(drop([1, 2], one), [2]);
  same<Take<RangeC<0, 11>, number>, RangeC<0, 11>[number][]>();
  same<Take<[1, 2, 3], 1 | 2 | -1>, [1] | [1, 2]>();
  same<Take<[1, 2?], 1>, [1]>();
  same<Drop<[1, 2?, ...3[]], 1>, [2?, ...3[]]>();
  same<Drop<Untyped, 1>, Untyped[]>();
});

test('Slice', () => {
  check<Slice<[1, 2, 3, 4], 1>>()(slice([1, 2, 3, 4], 1), [2, 3, 4]);
  check<Slice<[1, 2, 3, 4], 1, 3>>()(slice([1, 2, 3, 4], 1, 3), [2, 3]);
  check<Slice<[1, 2, 3, 4], 1, -1>>()(slice([1, 2, 3, 4], 1, -1), [2, 3]);
  check<Slice<[1, 2, 3, 4], -3, 2>>()(slice([1, 2, 3, 4], -3, 2), [2]);
  check<Slice<[1, 2, 3, 4], -3, -1>>()(slice([1, 2, 3, 4], -3, -1), [2, 3]);
  check<Slice<[1, 2, 3, 4], -1>>()(slice([1, 2, 3, 4], -1, undefined), [4]);
  check<Slice<[1, 2, 3, 4], 3, 1>>()(slice([1, 2, 3, 4], 3, 1), []);
  check<Slice<[1, 2], -9, 9>>()(slice([1, 2], -9, 9), [1, 2]);
  check<Slice<[1, 2], 0, -9>>()(slice([1, 2], 0, -9), []);
  check<Slice<[1, 2, 3, 4], 1.9, -1.9>>()(slice([1, 2, 3, 4], 1.9, -1.9), [2, 3]);
  check<Slice<[1, 2], -0.5, 1e21>>()(slice([1, 2], -0.5, 1e21), [1, 2]);
  check<Slice<[1, 2], -1e21, 1e-7>>()(slice([1, 2], -1e21, 1e-7), []);
});

test('Slice on wide input', () => {
  same<Slice<[number, string, boolean?], 1>, [string, boolean?]>();
  same<Slice<['a'] | ['b', 'c'], 0>, ['a'] | ['b', 'c']>();
  wide<Slice<[1, ...2[], 3], 1, -1>, 2[]>()(slice(framed, 1, -1), [2, 2]);
  wide<Slice<[1, ...2[], 3], -2>, [1, 3] | [2, 3]>()(slice(framed, -2), [2, 3]);
  wide<Slice<[1, ...2[], 3], -2, -1>, [1] | [2]>()(slice(framed, -2, -1), [2]);
  wide<Slice<string[], -3, 1>, [] | [string]>()(slice(words, -3, 1), ['a']);
  wide<Slice<string[], 0, -1>, string[]>()(slice(words, 0, -1), ['a', 'b']);
  wide<Slice<string[], number, number>, string[]>()(slice(words, one, Infinity), ['b', 'c']);
  wide<Slice<[1, 2], 0, 1 | undefined>, [1] | [1, 2]>()(slice([1, 2], 0, [1 as const].at(1)), [1, 2]);
  same<Slice<[1, 2], Untyped, Untyped>, [] | [1] | [2] | [1, 2]>();
});

test('SplitAt', () => {
  check<SplitAt<[1, 2, 3], 1>>()(splitAt([1, 2, 3], 1), [[1], [2, 3]]);
  check<SplitAt<[1, 2, 3], -1>>()(splitAt([1, 2, 3], -1), [[1, 2], [3]]);
  check<SplitAt<[1], 5>>()(splitAt([1], 5), [[1], []]);
  wide<SplitAt<string[], 1>, [[], []] | [[string], string[]]>()(splitAt(words, 1), [['a'], ['b', 'c']]);
  wide<SplitAt<[1], number>, [[], [1]] | [[1], []]>()(splitAt([1], one), [[1], []]);
});

test('TakeWhile and DropWhile', () => {
  type Small = lazy.Less<_1, 5>;
  const small = lazy.less(_1, 5);
  check<TakeWhile<[1, 2, 9, 1], Small>>()(takeWhile([1, 2, 9, 1], small), [1, 2]);
  check<DropWhile<[1, 2, 9, 1], Small>>()(dropWhile([1, 2, 9, 1], small), [9, 1]);
  check<TakeWhile<[1, 2], Small>>()(takeWhile([1, 2], small), [1, 2]);
  check<DropWhile<[1, 2], Small>>()(dropWhile([1, 2], small), []);
  check<TakeWhile<[], Small>>()(takeWhile([], small), []);
  // What follows the stop is never tested.
  check<DropWhile<[9, 'a'], Small>>()(dropWhile([9, 'a'], small), [9, 'a']);
  wide<TakeWhile<[1, number, 9], Small>, [1] | [1, number]>()(takeWhile([1, one, 9], small), [1, 1]);
  wide<TakeWhile<[1, ...2[], 3], Small>, [1, ...2[], 3]>()(takeWhile(framed, small), [1, 2, 2, 3]);
  wide<DropWhile<[1, ...2[], 3], Small>, []>()(dropWhile(framed, small), []);
  same<TakeWhile<[1, ...number[]], Small>, [1, ...number[]]>();
  same<DropWhile<[1, 9, ...number[]], Small>, [9, ...number[]]>();
  same<DropWhile<number[], Small>, number[]>();
  declared<string[]>()(
    takeWhile(['a', 1, 'b'] as (string | number)[], (x): x is string => typeof x === 'string'),
    ['a'],
  );
  declared<[] | [2] | [1, 2]>()(
    dropWhile([1, 2], (x) => x < 2),
    [2],
  );
});

test('misuse', () => {
  fails<Take<[1], -1>>()(() => take([1], -1), 'Take: expected a count of 0 or more, got -1');
  fails<Drop<[1], 0.5>>()(() => drop([1], 0.5), 'Drop: expected an integer, got 0.5');
  fails<Take<5, -1>>()(() => take(wrong(5), -1), 'Take: expected a sequence, got a number');
  fails<Slice<[1], '0'>>()(() => slice([1], wrong('0')), 'Slice: expected an integer, got a string');
  fails<Slice<[1], 0, null>>()(() => slice([1], 0, wrong(null)), 'Slice: expected an integer, got null');
  fails<SplitAt<[1], 1n>>()(() => splitAt([1], wrong(1n)), 'SplitAt: expected an integer, got a bigint');
  fails<TakeWhile<[1], _1>>()(
    () => takeWhile([1], _1),
    'TakeWhile: expected a boolean from the predicate, got a number',
  );
  fails<DropWhile<[1, ...2[]], _1>>()(
    () => dropWhile([1], _1),
    'DropWhile: expected a boolean from the predicate, got a number',
  );
  same<Slice<[1], 0, never>, Failure<'Slice: expected an integer, got never'>>();
  same<Drop<never, 0>, Failure<'Drop: expected a sequence, got never'>>();
  same<Take<[1], Front<[]>>, Failure<'Front: the sequence is empty'>>();
});

test('lazy forms', () => {
  check<Apply<lazy.Take<lazy.Drop<_1, 1>, _2>, [1, 2, 3], 1>>()(
    lazy.take(lazy.drop(_1, 1), _2)([1, 2, 3], 1),
    [2],
  );
  check<Apply<lazy.Slice<_1, -1>, [1, 2]>>()(lazy.slice(_1, -1)([1, 2]), [2]);
  check<Apply<lazy.SplitAt, [1, 2], 1>>()(apply(lazy.splitAt, [1, 2], 1), [[1], [2]]);
  check<Apply<lazy.TakeWhile<_1, lazy.Less<_1, 2>>, [1, 2]>>()(
    lazy.takeWhile(_1, lazy.less(_1, 2))([1, 2]),
    [1],
  );
  check<Apply<lazy.DropWhile<_1, lazy.Less<_1, 2>>, [1, 2]>>()(
    lazy.dropWhile(_1, lazy.less(_1, 2))([1, 2]),
    [2],
  );
});

test('results are fresh and have no holes', () => {
  expect(drop(words, 0)).not.toBe(words);
  expect(take(new Array(3), 2)).toStrictEqual([undefined, undefined]);
});
