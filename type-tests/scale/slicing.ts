// Cuts at both ends of the longest tuple.
import type {
  Always,
  Chunk,
  Drop,
  DropWhile,
  Erase,
  Failure,
  Insert,
  InsertRange,
  RangeC,
  RotateLeft,
  RotateRight,
  Slice,
  Sliding,
  SplitAt,
  Take,
  TakeWhile,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type All = RangeC<0, 9999>;
type Most = RangeC<0, 9998>;

/** The length, the first element and the last. */
type Ends<T extends unknown[]> = [T['length'], T[0], T extends [...unknown[], infer Last] ? Last : never];

same<SplitAt<All, 0>, [[], All]>();
same<SplitAt<All, 9998>, [Most, [9998]]>();
same<SplitAt<All, 9999>, [All, []]>();
same<[Take<All, 0>, Take<All, 1>, Take<All, 9998>, Take<All, 9999>], [[], [0], Most, All]>();
same<
  [Drop<All, 0>, Ends<Drop<All, 1>>, Drop<All, 9998>, Drop<All, 9999>],
  [All, [9998, 1, 9998], [9998], []]
>();
same<[Slice<All, -2>, Slice<All, -9999, 1>, Slice<All, 9997, -1>], [[9997, 9998], [0], [9997]]>();

same<Insert<Most, 9998, 9998>, All>();
same<Insert<Drop<All, 1>, 0, 0>, All>();
same<InsertRange<[0], 1, Drop<All, 1>>, All>();
same<Insert<All, 1, 0>, Failure<'Insert: a tuple type holds at most 9,999 elements'>>();
same<InsertRange<Most, -1, [1, 2]>, Failure<'InsertRange: a tuple type holds at most 9,999 elements'>>();
same<Insert<All, 9999, 0, 'values'>, All[number][]>();
same<
  [Erase<All, -1>, Erase<All, 1, 9998>, Erase<All, 0, 9999>, Erase<All, 0, 0>],
  [Most, [0, 9998], [], All]
>();

same<Ends<RotateLeft<All, 1>>, [9999, 1, 0]>();
same<Ends<RotateRight<All, 1>>, [9999, 9998, 9997]>();
same<RotateLeft<All, 9999>, All>();

same<TakeWhile<All, Always<true>>, All>();
same<DropWhile<All, Always<false>>, All>();
same<DropWhile<All, Always<boolean>>, All[number][]>();

same<Ends<Chunk<All, 2>>, [5000, [0, 1], [9998]]>();
same<Chunk<All, 9998>, [Most, [9998]]>();
same<Ends<Sliding<All, 2>>, [9998, [0, 1], [9997, 9998]]>();
same<Sliding<All, 9999>, [All]>();
same<Sliding<All, 5000>, Failure<'Sliding: the windows of a type hold at most 100,000 elements'>>();

same<Chunk<All, 100>[98], RangeC<9800, 9900>>();
