import {
  _,
  _1,
  _2,
  apply,
  elements,
  inserter,
  lazy,
  rangeC,
  repeat,
  zip,
  zipWith,
  type Apply,
  type Failure,
  type Front,
  type Inserter,
  type Repeat,
  type Zip,
  type ZipWith,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

class Pair {
  [elements](): [[1], [2]] {
    return [[1], [2]];
  }
}

test('Zip', () => {
  check<Zip<[[1, 2], ['a', 'b']]>>()(
    zip([
      [1, 2],
      ['a', 'b'],
    ]),
    [
      [1, 'a'],
      [2, 'b'],
    ],
  );
  check<Zip<readonly [readonly [1, 2], [3], [4, 5]]>>()(zip([[1, 2], [3], [4, 5]] as const), [[1, 3, 4]]);
  check<Zip<[]>>()(zip([]), []);
  check<Zip<[[1], []]>>()(zip([[1], []]), []);
  check<Zip<Pair>>()(zip(new Pair()), [[1, 2]]);
  check<Zip<[Pair, [0]]>>()(zip([new Pair(), [0]]), [[[1], 0]]);
  same<Zip<[[never, Untyped], [unknown, 1 | 2]]>, [[never, unknown], [Untyped, 1 | 2]]>();
  fails<Zip<1>>()(() => zip(wrong(1)), 'Zip: expected a sequence, got a number');
  fails<Zip<[[], 'a', 1]>>()(() => zip(wrong([[], 'a', 1])), 'Zip: expected a sequence, got a string');
  same<Zip<[[1], never]>, Failure<'Zip: expected a sequence, got never'>>();
  same<Zip<[[1], Front<[]>]>, Failure<'Front: the sequence is empty'>>();
});

test('Zip on wide input', () => {
  wide<Zip<[1[], 2[]]>, [1, 2][]>()(zip([[1] as 1[], [2] as 2[]]), [[1, 2]]);
  wide<Zip<number[][]>, number[][]>()(zip([[1], [2]] as number[][]), [[1, 2]]);
  same<Zip<[[1, 2], [3, ...4[]]]>, [[1, 3], ...[2, 4][]]>();
  same<Zip<[[1], [3, ...4[]]]>, [[1, 3]]>();
  same<Zip<[[1, 2?], [3, 4]]>, [[1, 3], ...[2 | undefined, 4][]]>();
  same<Zip<[[1]] | [[2], [3]]>, [[1]] | [[2, 3]]>();
  same<Zip<Repeat<[1] | [2], 30>>, [Repeat<1 | 2, 30>]>();
});

test('the lazy Zip evaluates a tuple of operands, or one operand', () => {
  check<Apply<lazy.Zip<[_2, _1]>, [1], [2]>>()(lazy.zip([_2, _1])([1], [2]), [[2, 1]]);
  check<Apply<lazy.Zip<[_, [0], _]>, [1], [2]>>()(lazy.zip([_, [0], _])([1], [2]), [[1, 0, 2]]);
  check<Apply<lazy.Zip<[_1, lazy.PopFront<_1>]>, [1, 2]>>()(lazy.zip([_1, lazy.popFront(_1)])([1, 2]), [
    [1, 2],
  ]);
  check<Apply<lazy.Zip<_1>, [[1], [2]]>>()(lazy.zip(_1)([[1], [2]]), [[1, 2]]);
  check<Apply<lazy.Zip, [[1], [2]]>>()(apply(lazy.zip, [[1], [2]]), [[1, 2]]);
  fails<Apply<lazy.Zip<[1, lazy.Front<_1>]>, []>>()(
    () => lazy.zip([1, lazy.front(_1)])([]),
    'Front: the sequence is empty',
  );
});

test('ZipWith', () => {
  check<ZipWith<[1, 2, 3], [10, 20], lazy.Minus>>()(zipWith([1, 2, 3], [10, 20], lazy.minus), [-9, -18]);
  check<ZipWith<[1, 2], [3, 4], lazy.Times, Inserter<0, lazy.Plus>>>()(
    zipWith([1, 2], [3, 4], lazy.times, inserter(0, lazy.plus)),
    11,
  );
  check<Apply<lazy.ZipWith<_1, _2, lazy.Plus>, [1], [2]>>()(lazy.zipWith(_1, _2, lazy.plus)([1], [2]), [3]);
  declared<[string, string]>()(
    zipWith(['a', 'b'], [1, 2], (s, n) => s.repeat(n)),
    ['a', 'bb'],
  );
  wide<ZipWith<[1, 2], 10[], lazy.Plus>, (11 | 12)[]>()(zipWith([1, 2], [10] as 10[], lazy.plus), [11]);
  same<ZipWith<[1] | [2, 3], [10, 20], lazy.Plus>, [11] | [12, 23]>();
  fails<ZipWith<[1], [0], lazy.Divides>>()(
    () => zipWith([1], [0], lazy.divides),
    'Divides: the divisor is zero',
  );
  fails<ZipWith<[1], 2, _1>>()(
    () => zipWith([1], wrong(2), _1),
    'ZipWith: expected a sequence, got a number',
  );
});

test('zip takes long input, and refuses a huge result', () => {
  const many = rangeC(0, 200_000);
  expect(zip([many, many])[199_999]).toStrictEqual([199_999, 199_999]);
  throws(() => zip(repeat(many, 10_000)), 'Zip: a result holds at most 30,000,000 elements');
});

test('generic callers need no cast', () => {
  type Spreads<S extends unknown[]> = [...Zip<[S, S]>, ...ZipWith<S, S, _1>];
  same<Spreads<[1]>, [[1, 1], 1]>();
  const paired = <A, B>(a: A[], b: B[]): [A, B][] => zip([a, b]);
  expect(paired([1], ['a'])).toStrictEqual([[1, 'a']]);
});
