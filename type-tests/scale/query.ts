import type {
  AllOf,
  Always,
  AnyOf,
  Begin,
  Contains,
  Count,
  CountIf,
  Deref,
  Distance,
  End,
  Equal,
  Find,
  FindBackward,
  FindIf,
  FindIfBackward,
  FindIfNotBackward,
  FindNotBackward,
  Fn,
  IndexIf,
  IndexOf,
  lazy,
  LowerBound,
  MaxElement,
  MinElement,
  NoneOf,
  Prior,
  RangeC,
  StartsWith,
  UpperBound,
} from 'typefold';
import { same } from '../../tests/support/check.js';

type All = RangeC<0, 9999>;

interface IsLast extends Fn {
  result: this['arg1'] extends 9998 ? true : false;
}

same<[Find<All, 9998>['index'], Find<All, -1>['index'], FindIf<All, IsLast>['index']], [9998, 9999, 9998]>();
same<[IndexOf<All, 9998>, IndexIf<All, IsLast>, Contains<All, -1>], [9998, 9998, false]>();
same<[AnyOf<All, IsLast>, NoneOf<All, IsLast>, AllOf<All, Always<true>>], [true, false, true]>();
same<[FindBackward<All, 0>['index'], FindNotBackward<All, 9998>['index']], [0, 9997]>();
same<[FindIfBackward<All, IsLast>['index'], FindIfNotBackward<All, Always<true>>['index']], [9998, 9999]>();
same<[Count<All, 9998>, CountIf<All, IsLast>], [1, 1]>();
same<[LowerBound<All, 7777>['index'], UpperBound<All, 9998>['index']], [7777, 9999]>();
same<Deref<MaxElement<All>>, 9998>();
same<Deref<MinElement<All, lazy.Greater>>, 9998>();
same<[Equal<All, All>, StartsWith<All, All>], [true, true]>();
same<[Deref<Prior<End<All>>>, Distance<Begin<All>, End<All>>], [9998, 9999]>();
