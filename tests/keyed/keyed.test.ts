import {
  _1,
  countBy,
  indexBy,
  lazy,
  record,
  sortBy,
  uniqueBy,
  type CountBy,
  type IndexBy,
  type SortBy,
  type UniqueBy,
} from 'typefold';
import { test } from 'vitest';
import { check, declared, fails } from '../support/check.js';

test('SortBy orders by number or text, and ties keep their order', () => {
  check<SortBy<[-2, 1, 2, -1], lazy.Abs>>()(sortBy([-2, 1, 2, -1], lazy.abs), [1, -1, -2, 2]);
  check<SortBy<['b', 'A', 'a'], lazy.text.Lower>>()(sortBy(['b', 'A', 'a'], lazy.text.lower), [
    'A',
    'a',
    'b',
  ]);
  declared<string[]>()(
    sortBy(['bb', 'a'] as string[], (word) => word.length),
    ['a', 'bb'],
  );
});

test('SortBy refuses keys that have no order', () => {
  fails<SortBy<[1, 'a'], _1>>()(
    () => sortBy([1, 'a'], _1),
    'SortBy: a number and a string cannot be compared',
  );
  fails<SortBy<[null], _1>>()(
    () => sortBy([null], _1),
    'SortBy: expected a number or a string as the key, got null',
  );
});

test('UniqueBy keeps the first element of each key, and compares keys by content', () => {
  check<UniqueBy<[[1, 'a'], [2, 'b'], [1, 'c']], lazy.PopBack>>()(
    uniqueBy(
      [
        [1, 'a'],
        [2, 'b'],
        [1, 'c'],
      ],
      lazy.popBack,
    ),
    [
      [1, 'a'],
      [2, 'b'],
    ],
  );
  declared<string[]>()(
    uniqueBy(['a', 'b', 'cc'] as string[], (word) => word.length),
    ['a', 'cc'],
  );
});

test('IndexBy keeps the last element of each key', () => {
  check<IndexBy<[['a', 1], ['a', 2]], lazy.Front>>()(
    indexBy(
      [
        ['a', 1],
        ['a', 2],
      ],
      lazy.front,
    ),
    { a: ['a', 2] },
  );
  fails<IndexBy<[[]], _1>>()(
    () => indexBy([[]], _1),
    'IndexBy: expected a string, a number or a symbol as the key, got an array',
  );
});

test('CountBy counts, and a key that may not occur is optional', () => {
  check<CountBy<['a', 'b', 'a'], _1>>()(countBy(['a', 'b', 'a'], _1), { a: 2, b: 1 });
  declared<{ a?: number; b?: number }>()(countBy(['a'] as ('a' | 'b')[], _1), { a: 1 });
});

test('an object by number takes a number as the key', () => {
  const users = [{ id: 7 }];
  declared<{ id: number }>()(indexBy(users, ({ id }) => id)[users[0].id], { id: 7 });
  declared<number>()(countBy(users, ({ id }) => id)[users[0].id], 1);
  declared<'id'>()(record.invert(users[0])[users[0].id], 'id');
});
