// At the compiler's own limit, and on both sides of the kernel's block boundaries.
import type {
  Always,
  Failure,
  Filter,
  Fn,
  Fold,
  PopFront,
  PushBack,
  PushFront,
  RangeC,
  ReverseFold,
  Size,
  Transform,
} from 'typefold';
import { same } from '../../tests/support/check.js';
import { expectTypeOf } from 'expect-type';

type All = RangeC<0, 9999>;

interface Box extends Fn {
  result: [this['arg1']];
}
interface EndsInSeven extends Fn {
  result: `${this['arg1'] & number}` extends `${string}7` ? true : false;
}

type Following = [...PopFront<All>, 9999];

same<[All['length'], All[0], All[999], All[1000], All[9998]], [9999, 0, 999, 1000, 9998]>();

type Boxed = Transform<All, Box>;
same<[Boxed['length'], Boxed[0], Boxed[9998]], [9999, [0], [9998]]>();

/** Passes the next expected element along, so a skipped or repeated one gives `'broken'`. */
interface Chain extends Fn {
  result: this['arg1'] extends this['arg2'] ? Following[this['arg2'] & number] : 'broken';
}
interface ChainBack extends Fn {
  result: this['arg1'] extends Following[this['arg2'] & number] ? this['arg2'] : 'broken';
}
same<Fold<All, 0, Chain>, 9999>();
same<ReverseFold<All, 9999, ChainBack>, 0>();

same<Filter<All, EndsInSeven>, RangeC<7, 9999, 10>>();
same<Filter<All, Always<true>>, All>();

type Walked<N extends number> = [
  Fold<RangeC<0, N>, 0, Chain>,
  ReverseFold<RangeC<0, N>, N, ChainBack>,
  Size<Filter<RangeC<0, N>, Always<true>>>,
];
expectTypeOf<[Walked<9>, Walked<10>, Walked<11>]>().toEqualTypeOf<[[9, 0, 9], [10, 0, 10], [11, 0, 11]]>();
same<[Walked<99>, Walked<100>, Walked<101>], [[99, 0, 99], [100, 0, 100], [101, 0, 101]]>();
same<[Walked<999>, Walked<1000>, Walked<1001>], [[999, 0, 999], [1000, 0, 1000], [1001, 0, 1001]]>();

same<PushBack<All, 0>, Failure<'PushBack: a tuple type holds at most 9,999 elements'>>();
same<PushFront<All, 0>, Failure<'PushFront: a tuple type holds at most 9,999 elements'>>();
