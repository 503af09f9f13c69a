import type {
  _1,
  _2,
  Flatten,
  Front,
  HasKey,
  lazy,
  MakeList,
  MakeSet,
  PopFront,
  RangeC,
  Repeat,
  ReverseFold,
  Size,
  Take,
  ToTuple,
  ZipWith,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type Signed = ZipWith<
  RangeC<1, 5001>,
  Flatten<Repeat<[true, false], 2500>>,
  lazy.If<_2, lazy.Negate<_1>, _1>
>;
type Negatives = ReverseFold<Signed, MakeList, lazy.If<lazy.Less<_2, 0>, lazy.PushFront<_1, _2>, _1>>;

same<[Size<Signed>, Take<Signed, 3>], [5000, [-1, 2, -3]]>();
same<ToTuple<Negatives>, RangeC<-1, -5000, -2>>();

type Longest = RangeC<0, 9999>;

same<ToTuple<MakeList<Longest>>, Longest>();
same<Front<PopFront<MakeList<Longest>>>, 1>();
same<HasKey<MakeSet<Longest>, 9998>, true>();
