// Sorting at its limit, and removing repeats and grouping at the compiler's.
import type {
  _1,
  Failure,
  Fn,
  GroupBy,
  lazy,
  RangeC,
  Sort,
  SortBy,
  IndexBy,
  CountBy,
  UniqueBy,
  Unique,
  UniqueAdjacent,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type Repeated<T, X> = { [Key in keyof T]: X };

/** Writing three digits backward permutes the numbers below 1,000. */
type Backward<Digits, Done extends string = ''> =
  Digits extends `${infer First}${infer Rest}` ? Backward<Rest, `${First}${Done}`> : Done;
type Parsed<Digits> =
  Digits extends `0${infer Rest extends `${number}`}` ? Parsed<Rest>
  : Digits extends `${infer N extends number}` ? N
  : never;
type Scrambled<T> = {
  [Key in keyof T]: `${T[Key] & number}` extends `1${infer Digits}` ? Parsed<Backward<Digits>> : never;
};

type Thousand = RangeC<0, 1000>;
type Shuffled = Scrambled<RangeC<1000, 2000>>;

same<[Shuffled[1], Shuffled[123]], [100, 321]>();
same<Sort<Shuffled>, Thousand>();
same<SortBy<Shuffled, _1>, Thousand>();
same<SortBy<RangeC<0, 2001>, _1>, Failure<'SortBy: a type sorts at most 2,000 elements'>>();
same<UniqueBy<Thousand, lazy.Modulus<_1, 3>>, [0, 1, 2]>();
same<IndexBy<Thousand, lazy.Modulus<_1, 2>>, { 0: 998; 1: 999 }>();
same<CountBy<Thousand, lazy.Modulus<_1, 2>>, { 0: 500; 1: 500 }>();
same<Sort<Thousand>, Thousand>();
same<Sort<RangeC<999, -1, -1>>, Thousand>();
same<Sort<Thousand, lazy.Greater>, RangeC<999, -1, -1>>();
same<Sort<[...Shuffled, ...RangeC<1999, 999, -1>]>, RangeC<0, 2000>>();
same<Sort<RangeC<0, 2001>>, Failure<'Sort: a type sorts at most 2,000 elements'>>();

type All = RangeC<0, 9999>;
type Same = Repeated<All, 'x'>;

same<Unique<All>, All>();
same<Unique<Same>, ['x']>();
same<Unique<[...Shuffled, ...Thousand], undefined, 'values'>, Shuffled>();
same<UniqueAdjacent<All>, All>();
same<UniqueAdjacent<Same>, ['x']>();

type Boxed<T> = { [Key in keyof T]: { value: T[Key] } };
same<Unique<Boxed<RangeC<0, 100>>, undefined, 'values'>['length'], 100>();

interface LastDigit extends Fn {
  result: Backward<`${this['arg1'] & number}`> extends `${infer Digit}${string}` ? Digit : never;
}
same<GroupBy<All, LastDigit>['7'], RangeC<7, 9999, 10>>();
same<GroupBy<Thousand, _1>[100 | 999], [100] | [999]>();
