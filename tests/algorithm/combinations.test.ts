import {
  _1,
  _2,
  cartesianProduct,
  lazy,
  powerSet,
  rangeC,
  repeat,
  type Apply,
  type CartesianProduct,
  type Failure,
  type PowerSet,
  type Repeat,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

test('CartesianProduct', () => {
  check<CartesianProduct<[[1, 2], readonly [0], [3, 4, 5]]>>()(
    cartesianProduct([[1, 2], [0] as const, [3, 4, 5]]),
    [
      [1, 0, 3],
      [1, 0, 4],
      [1, 0, 5],
      [2, 0, 3],
      [2, 0, 4],
      [2, 0, 5],
    ],
  );
  check<CartesianProduct<[]>>()(cartesianProduct([]), [[]]);
  check<CartesianProduct<[[1], [2]]>>()(cartesianProduct([[1], [2]]), [[1, 2]]);
  check<CartesianProduct<[1[], []]>>()(cartesianProduct([[1] as 1[], []]), []);
  check<Apply<lazy.CartesianProduct<[_2, _1]>, [1, 2], [0]>>()(lazy.cartesianProduct([_2, _1])([1, 2], [0]), [
    [0, 1],
    [0, 2],
  ]);
  check<Apply<lazy.CartesianProduct, [[1, 2]]>>()(lazy.cartesianProduct(_1)([[1, 2]]), [[1], [2]]);
  wide<CartesianProduct<[[1, 2], 3[]]>, [1 | 2, 3][]>()(cartesianProduct([[1, 2], [3] as 3[]]), [
    [1, 3],
    [2, 3],
  ]);
  same<CartesianProduct<[1, 2][]>, (1 | 2)[][]>();
  same<CartesianProduct<[[1] | [2], [3, 4]]>, [[1 | 2, 3], [1 | 2, 4]]>();
  same<CartesianProduct<[[never, Untyped], [unknown]]>, [[never, unknown], [Untyped, unknown]]>();
  fails<CartesianProduct<[[], 1]>>()(
    () => cartesianProduct(wrong([[], 1])),
    'CartesianProduct: expected a sequence, got a number',
  );
});

test('PowerSet', () => {
  check<PowerSet<readonly [1, 2, 3]>>()(powerSet([1, 2, 3] as const), [
    [],
    [3],
    [2],
    [2, 3],
    [1],
    [1, 3],
    [1, 2],
    [1, 2, 3],
  ]);
  check<PowerSet<[]>>()(powerSet([]), [[]]);
  check<Apply<lazy.PowerSet, [[1]]>>()(lazy.powerSet(_1)([[1]]), [[], [[1]]]);
  wide<PowerSet<1[]>, [[], ...1[][]]>()(powerSet([1] as 1[]), [[], [1]]);
  same<PowerSet<[1?]>, [[]] | [[], [1 | undefined]]>();
  same<PowerSet<[never, 1 | 2]>, [[], [1 | 2], [never], [never, 1 | 2]]>();
  fails<PowerSet<1>>()(() => powerSet(wrong(1)), 'PowerSet: expected a sequence, got a number');
});

test('past the tuple limit the types fail and the functions go on', () => {
  same<PowerSet<Repeat<0, 14>>, Failure<'PowerSet: a tuple type holds at most 9,999 elements'>>();
  const subsets = powerSet(repeat(0, 14));
  same<typeof subsets, [[], ...0[][]]>();
  expect(subsets).toHaveLength(2 ** 14);

  type TooMany = Failure<'CartesianProduct: a tuple type holds at most 9,999 elements'>;
  same<CartesianProduct<Repeat<Repeat<0, 10>, 4>>, TooMany>();
  same<CartesianProduct<Repeat<[0, 1], 60>>, TooMany>();
  const rows = cartesianProduct(repeat(repeat(0, 10), 4));
  same<typeof rows, [0, 0, 0, 0][]>();
  expect(rows).toHaveLength(10_000);
});

test('a huge result is refused', () => {
  const cause = 'a result holds at most 30,000,000 elements';
  throws(() => powerSet(rangeC(0, 60)), `PowerSet: ${cause}`);
  throws(() => cartesianProduct(repeat([0, 1], 60)), `CartesianProduct: ${cause}`);
  expect(cartesianProduct([...new Array<number[]>(2000).fill([0, 1]), []])).toStrictEqual([]);
});

test('generic callers need no cast', () => {
  type Spreads<S extends unknown[]> = [...PowerSet<S>, ...CartesianProduct<[S, S]>];
  same<Spreads<[1]>, [[], [1], [1, 1]]>();
  const subsets = <S extends string[]>(words: S): string[][] => powerSet(words);
  expect(subsets(['a'])).toStrictEqual([[], ['a']]);
});
