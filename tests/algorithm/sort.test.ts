import {
  _1,
  _2,
  backInserter,
  lazy,
  mirror,
  sort,
  transform,
  type Always,
  type Apply,
  type BackInserter,
  type Fn,
  type Less,
  type Sort,
  type Transform,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

interface Ranked {
  rank: number;
}
interface ByRank extends Fn {
  result: Less<(this['arg1'] & Ranked)['rank'], (this['arg2'] & Ranked)['rank']>;
}
const byRank = mirror<ByRank>((a: Ranked, b: Ranked) => a.rank < b.rank);

test('Sort orders numbers', () => {
  check<Sort<[]>>()(sort([]), []);
  check<Sort<['alone']>>()(sort(['alone'], lazy.less), ['alone']);
  check<Sort<readonly [3, 1, 2]>>()(sort(Object.freeze([3, 1, 2] as const)), [1, 2, 3]);
  check<Sort<[10, -2, 9, 0, -11, 100, 9, -3, 19, 20, 1]>>()(
    sort([10, -2, 9, 0, -11, 100, 9, -3, 19, 20, 1]),
    [-11, -3, -2, 0, 1, 9, 9, 10, 19, 20, 100],
  );
  check<Sort<[0.5, 1e21, -0.25, 1e-7, 3]>>()(sort([0.5, 1e21, -0.25, 1e-7, 3]), [-0.25, 1e-7, 0.5, 3, 1e21]);
  check<Sort<[2n, 2, 1n]>>()(sort([2n, 2, 1n]), [1n, 2n, 2]);
  check<Sort<[1, 3, 2], lazy.Greater>>()(sort([1, 3, 2], lazy.greater), [3, 2, 1]);
  check<Sort<[1, 3, 2], lazy.Less<_2, _1>>>()(sort([1, 3, 2], lazy.less(_2, _1)), [3, 2, 1]);
  check<Sort<[3, 1], lazy.Less, BackInserter<[9]>>>()(sort([3, 1], undefined, backInserter([9])), [9, 1, 3]);
});

test('Sort puts each object in its place, and keeps ties in order', () => {
  check<Sort<[{ rank: 2; id: 'a' }, { rank: 1; id: 'b' }, { rank: 2; id: 'c' }], ByRank>>()(
    sort(
      [
        { rank: 2, id: 'a' },
        { rank: 1, id: 'b' },
        { rank: 2, id: 'c' },
      ],
      byRank,
    ),
    [
      { rank: 1, id: 'b' },
      { rank: 2, id: 'a' },
      { rank: 2, id: 'c' },
    ],
  );
  same<Sort<[never, Untyped, unknown, 1 | 2], Always<false>>, [never, Untyped, unknown, 1 | 2]>();
});

test('the worlds agree on a predicate that is no strict order', () => {
  check<Sort<[1, 1n, 0], lazy.LessEqual>>()(sort([1, 1n, 0], lazy.lessEqual), [0, 1n, 1]);
  check<Sort<[1, 2, 3, 4, 5, 6, 7], Always<true>>>()(
    sort([1, 2, 3, 4, 5, 6, 7], () => true as const),
    [7, 6, 5, 4, 3, 2, 1],
  );
});

test('Sort covers every order of wide input', () => {
  wide<Sort<[3, number]>, [number, number]>()(sort([3, 1 as number]), [1, 3]);
  wide<Sort<[2, 1 | 3]>, [1 | 2 | 3, 1 | 2 | 3]>()(sort([2, 1 as 1 | 3]), [1, 2]);
  wide<Sort<number[]>, number[]>()(sort([2, 1] as number[]), [1, 2]);
  wide<Sort<[2, ...1[]]>, [1 | 2, ...(1 | 2)[]]>()(sort([2, 1] as [2, ...1[]]), [1, 2]);
  wide<Sort<string[]>, [] | [string]>()(sort(['a'] as string[], lazy.less), ['a']);
  // @ts-expect-error -- only numbers have a default order
  sort(['a'] as string[]);
  declared<['a' | 'b', 'a' | 'b']>()(
    sort(['b', 'a'], (a, b) => a < b),
    ['a', 'b'],
  );
  same<Sort<[2, 1] | [4, 3]>, [1, 2] | [3, 4]>();
});

test('Sort gives the first failure', () => {
  fails<Sort<[2, 1, 3, null, 'a', 4]>>()(
    () => sort(wrong([2, 1, 3, null, 'a', 4])),
    'Less: expected a number, got null',
  );
  fails<Sort<[1, 2], _1>>()(
    () => sort([1, 2], _1),
    'Sort: expected a boolean from the predicate, got a number',
  );
  fails<Sort<5>>()(() => sort(wrong(5)), 'Sort: expected a sequence, got a number');
  throws(() => sort([], wrong(null)), 'Sort: expected a lambda, got null');
});

test('lazy.Sort', () => {
  check<Apply<lazy.Sort, [2, 1]>>()(lazy.sort(_1)([2, 1]), [1, 2]);
  check<Transform<[[1, 2]], lazy.Sort<_1, lazy.Greater>>>()(
    transform([[1, 2]], lazy.sort(_1, lazy.greater)),
    [[2, 1]],
  );
});

test('sort makes at most n log n comparisons', () => {
  const ascending = Array.from({ length: 2 ** 14 }, (_, index) => index);
  const shuffled = ascending.map((index) => (index * 7919) % ascending.length);
  for (const input of [ascending, [...ascending].reverse(), shuffled]) {
    let comparisons = 0;
    expect(sort(input, (a, b) => ++comparisons > 0 && a < b)).toEqual(ascending);
    expect(comparisons).toBeLessThanOrEqual(14 * input.length);
  }
});

test('a generic caller needs no cast', () => {
  type Ended<S extends unknown[]> = [...Sort<S>, 0];
  same<Ended<[2, 1]>, [1, 2, 0]>();
  const ordered = <S extends number[]>(numbers: S): number[] => sort(numbers);
  expect(ordered([2, 1])).toEqual([1, 2]);
});
