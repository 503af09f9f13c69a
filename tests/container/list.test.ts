import {
  assign,
  back,
  begin,
  categoryOf,
  clear,
  copy,
  empty,
  end,
  fold,
  front,
  frontInserter,
  lazy,
  makeList,
  next,
  popFront,
  prior,
  pushFront,
  rangeC,
  size,
  toTuple,
  type Back,
  type CategoryOf,
  type Clear,
  type Copy,
  type Empty,
  type End,
  type Fold,
  type Front,
  type FrontInserter,
  type List,
  type MakeList,
  type PopFront,
  type Prior,
  type PushFront,
  type RangeC,
  type ToTuple,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, fails, same, wide, wrong } from '../support/check.js';

const list = makeList([1, 'a', true]);
type Three = MakeList<[1, 'a', true]>;

test('the front operations keep a list a list', () => {
  same<Three, List<[1, 'a', true]>>();
  same<PushFront<Three, 0>, List<[0, 1, 'a', true]>>();
  same<PopFront<Three>, List<['a', true]>>();
  same<Clear<Three>, MakeList>();
  check<ToTuple<PushFront<Three, 0>>>()(toTuple(pushFront(list, 0)), [0, 1, 'a', true]);
  check<ToTuple<PopFront<Three>>>()(toTuple(popFront(list)), ['a', true]);
  check<CategoryOf<Clear<Three>>>()(categoryOf(clear(list)), 'forward');
  check<Front<Three>>()(front(list), 1);
  check<Empty<MakeList>>()(empty(makeList()), true);
  check<ToTuple<Three>>()(toTuple(list), [1, 'a', true]);
});

test('an empty list has no front', () => {
  fails<PopFront<MakeList>>()(() => popFront(makeList()), 'PopFront: the sequence is empty');
  fails<Front<MakeList>>()(() => front(makeList()), 'Front: the sequence is empty');
  fails<MakeList<5>>()(() => makeList(wrong(5)), 'MakeList: expected a sequence, got a number');
});

test('a list is forward only', () => {
  fails<Prior<End<Three>>>()(() => prior(end(list)), 'Prior: a forward iterator cannot move backward');
});

test('equal lists have one type, on both sides of a block', () => {
  type From<N> = MakeList<RangeC<N, 201>>;
  same<PushFront<From<101>, 100>, From<100>>();
  same<PopFront<From<100>>, From<101>>();
  same<PopFront<From<101>>, From<102>>();
  same<ToTuple<From<0>>, RangeC<0, 201>>();
  check<Back<From<0>>>()(back(makeList(rangeC(0, 201))), 200);
});

test('a front inserter fills a list', () => {
  type Filled = Copy<[1, 2], FrontInserter<MakeList<[0]>>>;
  same<Filled, List<[2, 1, 0]>>();
  check<ToTuple<Filled>>()(toTuple(copy([1, 2], frontInserter(makeList([0])))), [2, 1, 0]);
});

test('a fold over an array gives a list of any length', () => {
  type Folded = Fold<number[], MakeList, lazy.PushFront>;
  same<Folded, List<number[]>>();
  wide<ToTuple<Folded>, number[]>()(toTuple(fold([1, 2] as number[], makeList(), lazy.pushFront)), [2, 1]);
  const wider: List<number[]> = makeList([1, 2]);
  wide<Front<List<number[]>>, number>()(front(wider), 1);
});

test('a push shares the rest of the list', () => {
  const rest = makeList([1] as [number]);
  assign(next(begin(pushFront(rest, 0))), 2);
  expect([...rest]).toStrictEqual([2]);
});

test('a million pushes and pops read no other element', () => {
  const long = fold(rangeC(0, 1_000_000), makeList(), lazy.pushFront);
  expect(front(popFront(long))).toBe(999_998);
  expect(size(long)).toBe(1_000_000);
});
