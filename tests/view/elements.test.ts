// What each view shows, in all four forms.
import { inspect } from 'node:util';
import {
  _1,
  apply,
  at,
  back,
  begin,
  concat,
  empty,
  end,
  filter,
  filterView,
  flatten,
  flattenView,
  front,
  iteratorRange,
  jointView,
  lazy,
  next,
  nView,
  prior,
  rangeC,
  reverseView,
  singleView,
  size,
  toTuple,
  transform,
  transformView,
  zipView,
  type Apply,
  type At,
  type Back,
  type Begin,
  type Concat,
  type Empty,
  type End,
  type Failure,
  type FilterView,
  type FlattenView,
  type Front,
  type IteratorRange,
  type JointView,
  type Next,
  type NView,
  type Prior,
  type RangeC,
  type ReverseView,
  type SingleView,
  type Size,
  type ToTuple,
  type Transform,
  type TransformView,
  type ZipView,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

type Positive = lazy.Greater<_1, 0>;
const positive = lazy.greater(_1, 0);
const numbers: number[] = [1, -2, 3];

test('SingleView', () => {
  check<ToTuple<SingleView<[1]>>>()(toTuple(singleView([1])), [[1]]);
  check<Front<Apply<lazy.SingleView, 'a'>>>()(front(apply(lazy.singleView, 'a')), 'a');
  same<
    [ToTuple<SingleView<never>>, ToTuple<SingleView<1 | 2>>, ToTuple<SingleView<unknown>>],
    [[never], [1 | 2], [unknown]]
  >();
  same<SingleView<Front<[]>>, Front<[]>>();
});

test('FilterView', () => {
  check<ToTuple<FilterView<readonly [1, -2, 3], Positive>>>()(
    toTuple(filterView([1, -2, 3] as const, positive)),
    [1, 3],
  );
  check<Back<FilterView<[1, 3, -2], Positive>>>()(back(filterView([1, 3, -2], positive)), 3);
  check<Empty<FilterView<[-1], Positive>>>()(empty(filterView([-1], positive)), true);
  check<Size<Apply<lazy.FilterView<_1, Positive>, [1, -2]>>>()(
    size(apply(lazy.filterView(_1, positive), [1, -2])),
    1,
  );
  wide<ToTuple<FilterView<number[], Positive>>, number[]>()(toTuple(filterView(numbers, positive)), [1, 3]);
  declared<['a']>()(toTuple(filterView([1, 'a'], (x): x is 'a' => x === 'a')), ['a']);
  declared<number[]>()(toTuple(filterView(numbers, (x) => x < 0)), [-2]);
  fails<Size<FilterView<[1], _1>>>()(
    () => size(filterView([1], _1)),
    'FilterView: expected a boolean from the predicate, got a number',
  );
  throws(() => filterView([1], wrong(1)), 'FilterView: expected a lambda, got a number');
});

test('TransformView', () => {
  check<ToTuple<TransformView<[1, 2], lazy.Negate>>>()(toTuple(transformView([1, 2], lazy.negate)), [-1, -2]);
  check<Back<Apply<lazy.TransformView<_1, lazy.Negate>, [1, 2]>>>()(
    back(apply(lazy.transformView(_1, lazy.negate), [1, 2])),
    -2,
  );
  wide<At<TransformView<number[], Positive>, 1>, boolean>()(at(transformView(numbers, positive), 1), false);
  declared<[string, string]>()(toTuple(transformView([1, 2], (x) => x.toFixed(1))), ['1.0', '2.0']);
  same<ToTuple<TransformView<[1, 2?], lazy.Negate>>, Transform<[1, 2?], lazy.Negate>>();
});

test('ReverseView', () => {
  check<ToTuple<ReverseView<[1, 2, 3]>>>()(toTuple(reverseView([1, 2, 3])), [3, 2, 1]);
  check<ToTuple<ReverseView<[]>>>()(toTuple(reverseView([])), []);
  check<At<Apply<lazy.ReverseView, [1, 2, 3]>, 2>>()(at(apply(lazy.reverseView, [1, 2, 3]), 2), 1);
  wide<ToTuple<ReverseView<[1, ...2[]]>>, [...2[], 1]>()(toTuple(reverseView([1, 2] as [1, ...2[]])), [2, 1]);
  same<Front<ReverseView<[1] | [2, 3]>>, 1 | 3>();
  same<ToTuple<ReverseView<Untyped>>, Untyped[]>();
  same<ToTuple<ReverseView<[never, unknown]>>, [unknown, never]>();
});

test('JointView', () => {
  check<ToTuple<JointView<[1, 2], ['a']>>>()(toTuple(jointView([1, 2], ['a'])), [1, 2, 'a']);
  check<At<JointView<[1, 2], ['a']>, 1>>()(at(jointView([1, 2], ['a']), 1), 2);
  check<Back<Apply<lazy.JointView, [1, 2], ['a']>>>()(back(apply(lazy.jointView, [1, 2], ['a'])), 'a');
  check<Front<JointView<[], ['a']>>>()(front(jointView([], ['a'])), 'a');
  wide<ToTuple<JointView<number[], ['a']>>, [...number[], 'a']>()(toTuple(jointView(numbers, ['a'])), [
    1,
    -2,
    3,
    'a',
  ]);
  wide<Size<JointView<number[], ['a']>>, number>()(size(jointView(numbers, ['a'])), 4);
  same<At<JointView<[1, 2?], ['a']>, 1>, At<Concat<[1, 2?], ['a']>, 1>>();
});

test('ZipView', () => {
  check<ToTuple<ZipView<[[1, 2, 3], ['a', 'b']]>>>()(
    toTuple(
      zipView([
        [1, 2, 3],
        ['a', 'b'],
      ]),
    ),
    [
      [1, 'a'],
      [2, 'b'],
    ],
  );
  check<Back<ZipView<[ReverseView<[1, 2, 3]>, ['a', 'b']]>>>()(
    back(zipView([reverseView([1, 2, 3]), ['a', 'b']])),
    [2, 'b'],
  );
  check<ToTuple<ZipView<[]>>>()(toTuple(zipView([])), []);
  check<Size<ZipView<[]>>>()(size(zipView([])), 0);
  check<Front<Apply<lazy.ZipView<[_1, _1]>, [7]>>>()(front(apply(lazy.zipView([_1, _1]), [7])), [7, 7]);
  wide<Front<ZipView<[number[], ['a']]>>, [number, 'a']>()(front(zipView([numbers, ['a']])), [1, 'a']);
  wide<ToTuple<ZipView<number[][]>>, number[][]>()(toTuple(zipView([numbers] as number[][])), [
    [1],
    [-2],
    [3],
  ]);
});

test('IteratorRange', () => {
  type S = [1, 2, 3, 4];
  const s: S = [1, 2, 3, 4];
  type Middle = IteratorRange<Next<Begin<S>>, Prior<End<S>>>;
  const middle = iteratorRange(next(begin(s)), prior(end(s)));
  check<ToTuple<Middle>>()(toTuple(middle), [2, 3]);
  check<Back<Middle>>()(back(middle), 3);
  check<Size<Apply<lazy.IteratorRange, End<S>, End<S>>>>()(
    size(apply(lazy.iteratorRange, end(s), end(s))),
    0,
  );
  wide<ToTuple<IteratorRange<Next<Begin<number[]>>, End<number[]>>>, number[]>()(
    toTuple(iteratorRange(next(begin(numbers)), end(numbers))),
    [-2, 3],
  );
  fails<IteratorRange<End<S>, Begin<S>>>()(
    () => iteratorRange(end(s), begin(s)),
    'IteratorRange: the last iterator is before the first',
  );
  fails<IteratorRange<Begin<S>, End<[1]>>>()(
    () => iteratorRange(begin(s), end([1])),
    'IteratorRange: the iterator belongs to another sequence',
  );
  fails<IteratorRange<Begin<S>, 1>>()(
    () => iteratorRange(begin(s), wrong(1)),
    'IteratorRange: expected an iterator, got a number',
  );
});

test('FlattenView', () => {
  check<ToTuple<FlattenView<[1, [[], [2]], ReverseView<[4, 3]>]>>>()(
    toTuple(flattenView([1, [[], [2]], reverseView([4, 3])])),
    [1, 2, 3, 4],
  );
  check<Back<Apply<lazy.FlattenView, [1, ['ab']]>>>()(back(apply(lazy.flattenView, [1, ['ab']])), 'ab');
  wide<ToTuple<FlattenView<number[][]>>, number[]>()(
    toTuple(flattenView([numbers, numbers] as number[][])),
    [1, -2, 3, 1, -2, 3],
  );

  let deep: unknown[] = [1];
  for (let level = 0; level < 20_000; level++) deep = [deep];
  expect([...flattenView(deep)]).toStrictEqual([1]);
  const cycle: unknown[] = [1];
  cycle.push([cycle]);
  throws(() => toTuple(flattenView(cycle)), 'FlattenView: a sequence contains itself');
});

test('NView', () => {
  check<ToTuple<NView<['a', 'b', 'c'], [2, 0, -1]>>>()(toTuple(nView(['a', 'b', 'c'], [2, 0, -1])), [
    'c',
    'a',
    'c',
  ]);
  check<Back<Apply<lazy.NView<_1, RangeC<0, 2>>, [5, 6, 7]>>>()(
    back(apply(lazy.nView(_1, rangeC(0, 2)), [5, 6, 7])),
    6,
  );
  wide<ToTuple<NView<number[], [1, 0]>>, [number, number]>()(toTuple(nView(numbers, [1, 0])), [-2, 1]);
  wide<ToTuple<NView<['a', 'b'], number[]>>, ('a' | 'b')[]>()(toTuple(nView(['a', 'b'], [1] as number[])), [
    'b',
  ]);
  fails<NView<['a'], [0, 1]>>()(() => nView(['a'], [0, 1]), 'NView: index 1 is out of range for 1 element');
  fails<NView<['a'], [0.5]>>()(() => nView(['a'], [0.5]), 'NView: expected an integer, got 0.5');
  fails<ToTuple<NView<FilterView<[-1], Positive>, [0]>>>()(
    () => toTuple(nView(filterView([-1], positive), [0])),
    'NView: index 0 is out of range for 0 elements',
  );
});

test('an operand that is no sequence is refused at once', () => {
  fails<FilterView<1, Positive>>()(
    () => filterView(wrong(1), positive),
    'FilterView: expected a sequence, got a number',
  );
  fails<TransformView<null, _1>>()(
    () => transformView(wrong(null), _1),
    'TransformView: expected a sequence, got null',
  );
  fails<ReverseView<'ab'>>()(
    () => reverseView(wrong('ab')),
    'ReverseView: expected a sequence, got a string',
  );
  fails<JointView<[], 1>>()(() => jointView([], wrong(1)), 'JointView: expected a sequence, got a number');
  fails<ZipView<[[], 1]>>()(() => zipView([[], wrong(1)]), 'ZipView: expected a sequence, got a number');
  fails<FlattenView<1>>()(() => flattenView(wrong(1)), 'FlattenView: expected a sequence, got a number');
  fails<NView<[], 1>>()(() => nView([], wrong(1)), 'NView: expected a sequence, got a number');
  same<ReverseView<never>, Failure<'ReverseView: expected a sequence, got never'>>();
  same<ReverseView<Front<[]>>, Front<[]>>();
});

test('a view of a view, read twice', () => {
  type Inner = TransformView<FilterView<JointView<[1, -2], FlattenView<[[3], 4]>>, Positive>, lazy.Negate>;
  type Nested = NView<ZipView<[ReverseView<Inner>, Inner]>, [2, 0]>;
  const inner = transformView(filterView(jointView([1, -2], flattenView([[3], 4])), positive), lazy.negate);
  const nested = nView(zipView([reverseView(inner), inner]), [2, 0]);
  const eager = transform(filter(concat([1, -2], flatten([[3], 4])), positive), lazy.negate);
  for (let reading = 0; reading < 2; reading++) {
    check<ToTuple<Inner>>()(toTuple(inner), eager);
    check<ToTuple<Nested>>()(toTuple(nested), [
      [-1, -4],
      [-4, -1],
    ]);
    check<Back<Nested>>()(back(nested), [-4, -1]);
  }
});

test('a view is an iterable, and prints its elements', () => {
  const seen: (1 | 'a')[] = [];
  for (const element of reverseView([1, 'a'])) seen.push(element);
  expect(seen).toStrictEqual(['a', 1]);
  declared<(1 | 3)[]>()([...filterView([1, -2, 3], positive)], [1, 3]);
  expect(inspect(transformView([1, 2], lazy.negate))).toBe('TransformView [ -1, -2 ]');
  expect(inspect(zipView([[1], ['a']]))).toBe("ZipView [ [ 1, 'a' ] ]");
  expect(inspect(singleView(reverseView([1, 2])))).toBe('SingleView [ ReverseView [ 2, 1 ] ]');
  expect(JSON.stringify(zipView([[1], ['a']]))).toBe('[[1,"a"]]');
});

test('generic callers need no casts', () => {
  function lastTwice<S extends number[]>(s: S) {
    return toTuple(transformView(nView(reverseView(jointView(s, singleView(9))), [0, 0]), lazy.negate));
  }
  declared<[-9, -9]>()(lastTwice<[1]>([1]), [-9, -9]);
});
