import type {
  _2,
  Back,
  Copy,
  Deref,
  Fn,
  IterFold,
  Partition,
  RangeC,
  Remove,
  RemoveIf,
  Replace,
  ReplaceIf,
  Reverse,
  ReverseIterFold,
  Scan,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type All = RangeC<0, 9999>;
type Ends<T> = T extends unknown[] ? [T['length'], T[0], Back<T>] : T;

interface IsLast extends Fn {
  result: this['arg1'] extends 9998 ? true : false;
}

same<Ends<Reverse<All>>, [9999, 9998, 0]>();
same<Copy<All>, All>();
same<Ends<Remove<All, 9998>>, [9998, 0, 9997]>();
same<Ends<RemoveIf<All, IsLast>>, [9998, 0, 9997]>();
same<Ends<Replace<All, 9998, 'x'>>, [9999, 0, 'x']>();
same<Ends<ReplaceIf<All, IsLast, 'x'>>, [9999, 0, 'x']>();
same<Partition<All, IsLast>, [[9998], RangeC<0, 9998>]>();
same<Scan<All, 0, _2>, All>();
same<Deref<IterFold<All, 0, _2>>, 9998>();
same<Deref<ReverseIterFold<All, 0, _2>>, 0>();
