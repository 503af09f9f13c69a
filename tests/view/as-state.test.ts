// Over an array of unknown length, a state that gains a view at each step has no one type of view.
import {
  _1,
  _2,
  apply,
  begin,
  categoryOf,
  fold,
  keys,
  lazy,
  makeSet,
  toTuple,
  type Apply,
  type Fold,
  type ToTuple,
} from 'typefold';
import { test } from 'vitest';
import { declared, same, wide } from '../support/check.js';

const numbers = [7, 8, 9] as number[];

test('the state stays a sequence of its elements', () => {
  wide<ToTuple<Fold<number[], [], lazy.JointView<lazy.SingleView<_2>, _1>>>, [] | number[]>()(
    toTuple(fold(numbers, [], lazy.jointView(lazy.singleView(_2), _1))),
    [9, 8, 7],
  );
});

test('what reads the state does not fail', () => {
  wide<Apply<lazy.Size<lazy.Fold<_1, [1, 2], lazy.ReverseView<_1>>>, number[]>, number>()(
    apply(lazy.size(lazy.fold(_1, [1, 2], lazy.reverseView(_1))), numbers),
    2,
  );
  declared<string[]>()(
    toTuple(fold([0, 0], ['a', 'b', 'c'] as string[], lazy.fold(_1, _1, lazy.reverseView(_1)))),
    ['a', 'b', 'c'],
  );
});

test('nothing is promised of its category or its keys', () => {
  const filtered = fold(numbers, [1, 2], lazy.filterView(_1, lazy.less(_1, 2)));
  declared<'forward' | 'bidirectional' | 'random access'>()(categoryOf(begin(filtered)), 'forward');
  declared<unknown[] | [1, 2]>()(keys(fold(numbers, makeSet([1, 2]), lazy.reverseView(_1))), [2, 1]);
});

test('elements that nest deeper at each step leave the state unknown', () => {
  same<Fold<number[], [1], lazy.ZipView<lazy.PushBack<[], _1>>>, unknown>();
});
