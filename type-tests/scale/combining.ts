// The algorithms that join and pair sequences, at the compiler's own limit.
import type {
  Combinations,
  Enumerate,
  Permutations,
  _2,
  CartesianProduct,
  Concat,
  Failure,
  FlatMap,
  Flatten,
  Fn,
  Intersperse,
  PowerSet,
  RangeC,
  Transform,
  Zip,
  ZipWith,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type All = RangeC<0, 9999>;
type Spots<T> = T extends unknown[] ? [T['length'], T[0], T[1000], T[9998]] : T;
type TooLong<Name extends string> = Failure<`${Name}: a tuple type holds at most 9,999 elements`>;

same<Concat<RangeC<0, 5000>, RangeC<5000, 9999>>, All>();
same<Concat<All, [0]>, TooLong<'Concat'>>();

same<Spots<Intersperse<RangeC<0, 5000>, 'x'>>, [9999, 0, 500, 4999]>();
same<Intersperse<All, 'x'>, TooLong<'Intersperse'>>();

interface Box extends Fn {
  result: [this['arg1']];
}
interface Twice extends Fn {
  result: [this['arg1'], this['arg1']];
}
same<FlatMap<All, Box>, All>();
same<FlatMap<All, Twice>, TooLong<'FlatMap'>>();
same<FlatMap<RangeC<0, 5000>, Twice>, TooLong<'FlatMap'>>();

same<Flatten<Transform<All, Box>>, All>();
same<Flatten<[[], [All], []]>, All>();
same<Flatten<[All, [[0]]]>, TooLong<'Flatten'>>();
same<Flatten<[All, 0[]]>, All[number][]>();

same<Spots<Zip<[All, All]>>, [9999, [0, 0], [1000, 1000], [9998, 9998]]>();
same<Zip<[All, RangeC<0, 5000>]>['length'], 5000>();
same<Zip<Transform<All, Box>>, [All]>();
same<ZipWith<All, All, _2>, All>();

same<Spots<CartesianProduct<[RangeC<0, 99>, RangeC<0, 101>]>>, [9999, [0, 0], [9, 91], [98, 100]]>();
same<CartesianProduct<[All, [0, 1]]>, TooLong<'CartesianProduct'>>();

type Subsets = PowerSet<RangeC<0, 13>>;
same<[Subsets['length'], Subsets[4097], Subsets[8191]], [8192, [0, 12], RangeC<0, 13>]>();
same<PowerSet<All>, TooLong<'PowerSet'>>();

same<Permutations<RangeC<0, 7>>['length'], 5040>();
same<Combinations<RangeC<0, 100>, 2>['length'], 4950>();
same<Combinations<RangeC<0, 100>, 99>['length'], 100>();
same<Enumerate<RangeC<0, 9999>>[9998], [9998, 9998]>();
