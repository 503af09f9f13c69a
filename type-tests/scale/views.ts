// Views of the longest tuple.
import type {
  Advance,
  Always,
  At,
  Back,
  Begin,
  End,
  Failure,
  FilterView,
  FlattenView,
  Front,
  IteratorRange,
  JointView,
  lazy,
  NView,
  RangeC,
  ReverseView,
  Size,
  ToTuple,
  TransformView,
  ZipView,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type All = RangeC<0, 9999>;
type Negated = TransformView<All, lazy.Negate>;

same<At<Negated, 9998>, -9998>();
same<Front<ReverseView<Negated>>, -9998>();
same<ToTuple<ReverseView<All>>, RangeC<9998, -1, -1>>();
same<ToTuple<FilterView<All, Always<true>>>, All>();
same<Back<ZipView<[All, Negated]>>, [9998, -9998]>();
same<Size<ToTuple<ZipView<[All, ReverseView<RangeC<0, 1001>>]>>>, 1001>();
same<ToTuple<NView<Negated, [1, -1]>>, [-1, -9998]>();
same<ToTuple<IteratorRange<Advance<Begin<All>, 9997>, End<All>>>, [9997, 9998]>();
same<ToTuple<FlattenView<[All]>>, All>();

// A view may be longer than a tuple can be.
same<Size<JointView<All, All>>, 19998>();
same<At<JointView<All, All>, 19997>, 9998>();
same<ToTuple<JointView<All, All>>, Failure<'JointView: a tuple type holds at most 9,999 elements'>>();

type Twice<S> = ReverseView<TransformView<ReverseView<TransformView<S, lazy.Negate>>, lazy.Negate>>;

same<ToTuple<Twice<Twice<[1, 2, 3]>>>, [1, 2, 3]>();
same<Back<Twice<Twice<[1, 2, 3]>>>, 3>();
