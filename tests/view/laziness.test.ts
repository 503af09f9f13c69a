import {
  _1,
  at,
  begin,
  deref,
  empty,
  end,
  filterView,
  flattenView,
  fold,
  front,
  iteratorRange,
  iterFold,
  jointView,
  lazy,
  next,
  nView,
  prior,
  reverseFold,
  reverseIterFold,
  reverseView,
  scan,
  singleView,
  size,
  toTuple,
  transformView,
  TypefoldError,
  zipView,
  type Always,
  type At,
  type Begin,
  type Deref,
  type Divides,
  type End,
  type FilterView,
  type Fold,
  type Front,
  type IteratorRange,
  type IterFold,
  type JointView,
  type Next,
  type NView,
  type Prior,
  type ReverseFold,
  type ReverseIterFold,
  type ReverseView,
  type Scan,
  type Sequence,
  type Size,
  type ToTuple,
  type TransformView,
  type ZipView,
} from 'typefold';
import { describe, expect, test, vi } from 'vitest';
import { check, same } from '../support/check.js';

const double = () => vi.fn((x: number) => x * 2);

test('making a view applies nothing', () => {
  const [operation, predicate] = [double(), vi.fn((x: number) => x > 0)];
  const inner = filterView(transformView([1, 2, 3], operation), predicate);
  reverseView(inner);
  jointView(inner, inner);
  zipView([inner, inner]);
  iteratorRange(begin(inner), begin(inner));
  flattenView(inner);
  nView(inner, [0]);
  transformView(inner, operation);
  expect(operation).not.toHaveBeenCalled();
  expect(predicate).not.toHaveBeenCalled();
});

test('reading one element applies the operation to it alone', () => {
  const operation = double();
  const view = transformView([1, 2, 3], operation);
  expect([size(view), empty(view), at(view, 1), front(reverseView(view))]).toStrictEqual([3, false, 4, 6]);
  expect(operation.mock.calls).toStrictEqual([[2], [3]]);
});

test('an element that would fail does no harm until it is read', () => {
  type V = TransformView<[0, 2, 5, 0], lazy.Divides<10, _1>>;
  const v = transformView([0, 2, 5, 0], lazy.divides(10, _1));
  check<Size<V>>()(size(v), 4);
  check<At<V, 1>>()(at(v, 1), 5);
  check<Deref<Next<Begin<V>>>>()(deref(next(begin(v))), 5);
  check<At<ReverseView<V>, 1>>()(at(reverseView(v), 1), 2);
  check<At<TransformView<V, lazy.Negate>, 2>>()(at(transformView(v, lazy.negate), 2), -2);
  check<At<JointView<V, V>, 5>>()(at(jointView(v, v), 5), 5);
  check<At<ZipView<[V, V]>, 1>>()(at(zipView([v, v]), 1), [5, 5]);
  check<ToTuple<NView<V, [2, 1]>>>()(toTuple(nView(v, [2, 1])), [2, 5]);
  check<ToTuple<IteratorRange<Next<Begin<V>>, Prior<End<V>>>>>()(
    toTuple(iteratorRange(next(begin(v)), prior(end(v)))),
    [5, 2],
  );
  check<ToTuple<ZipView<[NView<V, [1, 0]>, ['a']]>>>()(toTuple(zipView([nView(v, [1, 0]), ['a']])), [
    [5, 'a'],
  ]);
  same<Front<V>, Divides<10, 0>>();
  same<ToTuple<V>, Divides<10, 0>>();
  same<Front<TransformView<V, Always<1>>>, Divides<10, 0>>();
  expect(() => toTuple(v)).toThrow(TypefoldError);
});

test('a reader that stops leaves the rest alone', () => {
  const predicate = vi.fn((x: number) => x > 1);
  expect(front(filterView([1, 2, 3, 4], predicate))).toBe(2);
  expect(predicate.mock.calls).toStrictEqual([[1], [2]]);
});

test('one pass through nested views applies an operation once to each element', () => {
  const operation = double();
  const view = flattenView(filterView(transformView([1, 2, 3], operation), (x) => x > 2));
  expect([...reverseView(view)]).toStrictEqual([6, 4]);
  expect(operation.mock.calls).toStrictEqual([[1], [2], [3]]);
});

type Counting = (sequence: Sequence, state: number, step: (count: number) => number) => unknown;

const folds: Record<string, Counting> = { fold, reverseFold, iterFold, reverseIterFold, scan };

describe.each(Object.entries(folds))('%s makes exactly N applications', (_name, run) => {
  const s = [1, 2, 3];
  const cases: [string, Sequence, number][] = [
    ['an empty tuple', [], 0],
    ['a tuple', s, 3],
    ['SingleView', singleView(1), 1],
    ['FilterView', filterView(s, (x) => x !== 2), 2],
    ['TransformView', transformView(s, lazy.negate), 3],
    ['ReverseView', reverseView(jointView(s, s)), 6],
    ['JointView', jointView(s, s), 6],
    ['ZipView', zipView([s, [1, 2]]), 2],
    ['IteratorRange', iteratorRange(next(begin(s)), end(s)), 2],
    ['FlattenView', flattenView([s, [[4]]]), 4],
    ['NView', nView(s, [0, 0, 1, 1, 2]), 5],
  ];
  test.each(cases)('over %s', (_kind, sequence, count) => {
    const step = vi.fn((state: number) => state + 1);
    run(sequence, 0, step);
    expect(step).toHaveBeenCalledTimes(count);
  });
});

test('the folds make exactly N applications as types', () => {
  type V = FilterView<[1, -2, 3], lazy.Greater<_1, 0>>;
  type Tick = lazy.Plus<_1, 1>;
  const [v, tick] = [filterView([1, -2, 3], lazy.greater(_1, 0)), lazy.plus(_1, 1)];
  check<Fold<V, 0, Tick>>()(fold(v, 0, tick), 2);
  check<ReverseFold<V, 0, Tick>>()(reverseFold(v, 0, tick), 2);
  check<IterFold<V, 0, Tick>>()(iterFold(v, 0, tick), 2);
  check<ReverseIterFold<V, 0, Tick>>()(reverseIterFold(v, 0, tick), 2);
  check<Scan<V, 0, Tick>>()(scan(v, 0, tick), [1, 2]);
});
