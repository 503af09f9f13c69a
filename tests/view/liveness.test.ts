import { isDeepStrictEqual } from 'node:util';
import {
  advance,
  assign,
  begin,
  end,
  equalTo,
  filterView,
  flattenView,
  forEach,
  front,
  iteratorRange,
  jointView,
  lazy,
  next,
  nView,
  reverseView,
  singleView,
  transformView,
  zipView,
} from 'typefold';
import { expect, test } from 'vitest';
import { throws, wrong } from '../support/check.js';

const unchangeable = 'Assign: the element cannot be changed';

test('a view sees later changes', () => {
  const s = [1, -2];
  const views: Iterable<unknown>[] = [
    filterView(s, (x) => x > 0),
    transformView(s, lazy.negate),
    reverseView(s),
    jointView(s, [0]),
    zipView([s]),
    iteratorRange(begin(s), end(s)),
    flattenView([s]),
    nView(s, [-1]),
  ];
  const shown = () => views.map((view) => [...view]);
  expect(shown()).toStrictEqual([[1], [-1, 2], [-2, 1], [1, -2, 0], [[1], [-2]], [1, -2], [1, -2], [-2]]);
  s.splice(1, 1, 2, 3);
  expect(shown()).toStrictEqual([
    [1, 2, 3],
    [-1, -2, -3],
    [3, 2, 1],
    [1, 2, 3, 0],
    [[1], [2], [3]],
    [1, 2],
    [1, 2, 3],
    [3],
  ]);
  s.length = 1;
  expect(shown()).toStrictEqual([[1], [-1], [1], [1, 0], [[1]], [1], [1], [1]]);
});

test('assign writes through', () => {
  const s = [0, 1, 2, 3, 4, 5];
  assign(begin(filterView(s, (x) => x < 1)), 10);
  assign(advance(begin(jointView([7], s)), 2), 11);
  assign(advance(begin(flattenView([[s]])), 2), 12);
  assign(begin(nView(s, [3])), 13);
  assign(begin(iteratorRange(advance(begin(s), 4), end(s))), 14);
  assign(begin(reverseView(filterView(s, (x) => x > 0))), 15);
  expect(s).toStrictEqual([10, 11, 12, 13, 14, 15]);

  const single = singleView(1 as number);
  assign(begin(single), 2);
  expect(front(single)).toBe(2);
});

test('nothing is written through a transforming view', () => {
  const s = [1];
  const view = transformView(s, lazy.negate);
  throws(() => assign(begin(view), 2), unchangeable);
  throws(() => assign(begin(filterView(view, (x) => x < 0)), 2), unchangeable);
  throws(() => assign(begin(zipView([s, view])), [2, 2]), unchangeable);
  throws(() => (front(zipView([s, view]))[1] = 2), unchangeable);
  expect(s).toStrictEqual([1]);
});

test('assigning a row writes every column, or none', () => {
  const [numbers, letters] = [
    [1, 2],
    ['a', 'b'],
  ];
  const second = next(begin(zipView([numbers, letters])));
  assign(second, [5, 'e']);
  throws(() => assign(second, wrong([6])), 'Assign: expected a row of length 2, got 1');
  throws(() => assign(second, wrong(6)), 'Assign: expected a sequence, got a number');
  expect([numbers, letters]).toStrictEqual([
    [1, 5],
    ['a', 'e'],
  ]);
});

test('a row passes writes on, and is otherwise an array', () => {
  const [a, b] = [
    [2, 2],
    [1, 1.5],
  ];
  forEach(zipView([a, b]), (row) => (row[0] -= row[1]));
  expect(a).toStrictEqual([1, 0.5]);

  const row = front(zipView([a, b]));
  row[1] = 9;
  expect(b).toStrictEqual([9, 1.5]);
  expect([Array.isArray(row), isDeepStrictEqual(row, [1, 9]), equalTo(row, [1, 9])]).toStrictEqual([
    true,
    true,
    true,
  ]);
});
