import {
  _1,
  _2,
  concat,
  elements,
  flatMap,
  flatten,
  intersperse,
  lazy,
  rangeC,
  type Apply,
  type Concat,
  type FlatMap,
  type Flatten,
  type Fold,
  type Intersperse,
  type RangeC,
  type Repeat,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, throws, wide, wrong, type Untyped } from '../support/check.js';

class Point {
  [elements](): [1, [2]] {
    return [1, [2]];
  }
}

test('Concat', () => {
  check<Concat<readonly [1, 2], [3]>>()(concat([1, 2] as const, [3]), [1, 2, 3]);
  check<Concat<[], []>>()(concat([], []), []);
  check<Concat<Point, [3] & { tag: 'x' }>>()(concat(new Point(), [3] as [3] & { tag: 'x' }), [1, [2], 3]);
  check<Apply<lazy.Concat<_2, _1>, [1], [2]>>()(lazy.concat(_2, _1)([1], [2]), [2, 1]);
  wide<Concat<1[], [2]>, [...1[], 2]>()(concat([1] as 1[], [2]), [1, 2]);
  wide<Concat<[1?], [2]>, [2] | [1 | undefined, 2]>()(concat([] as [1?], [2]), [2]);
  same<Concat<[never, Untyped], [unknown, 1 | 2]>, [never, Untyped, unknown, 1 | 2]>();
  fails<Concat<1, 'a'>>()(() => concat(wrong(1), wrong('a')), 'Concat: expected a sequence, got a number');
  fails<Concat<[], 'a'>>()(() => concat([], wrong('a')), 'Concat: expected a sequence, got a string');
});

test('FlatMap', () => {
  check<FlatMap<[1, 0, 2], lazy.Repeat<_1, _1>>>()(flatMap([1, 0, 2], lazy.repeat(_1, _1)), [1, 2, 2]);
  check<FlatMap<[[[1]], Point], _1>>()(flatMap([[[1]], new Point()], _1), [[1], 1, [2]]);
  check<FlatMap<[], _1>>()(flatMap([], _1), []);
  check<Apply<lazy.FlatMap<_1, _1>, [[1], [2]]>>()(lazy.flatMap(_1, _1)([[1], [2]]), [1, 2]);
  declared<[1 | 2, 'x', 1 | 2, 'x']>()(
    flatMap([1, 2], (n) => [n, 'x'] as const),
    [1, 'x', 2, 'x'],
  );
  declared<number[]>()(
    flatMap([1, 2], (n): number[] => (n > 1 ? [n, n] : [])),
    [2, 2],
  );
  same<FlatMap<[[0], ...[1, 2][], [3]], _1>, [0, ...(1 | 2)[], 3]>();
  same<FlatMap<[[1] | [2, 3], [4]], _1>, [1 | 2, ...3[], 4]>();
  same<FlatMap<Repeat<[1] | [2], 30>, _1>, Repeat<1 | 2, 30>>();
  same<FlatMap<Repeat<[] | [2], 30>, _1>, 2[]>();
  same<FlatMap<[[never], [unknown, 1]], _1>, [never, unknown, 1]>();
  fails<FlatMap<[[1], 2], _1>>()(() => flatMap([[1], 2], _1), 'FlatMap: expected a sequence, got a number');
  fails<FlatMap<[[], [1]], lazy.Front>>()(
    () => flatMap([[], [1]], lazy.front),
    'Front: the sequence is empty',
  );
});

test('Flatten', () => {
  check<Flatten<[1, [2, [[3], []]], 'ab']>>()(flatten([1, [2, [[3], []]], 'ab']), [1, 2, 3, 'ab']);
  check<Flatten<readonly [readonly [0], Point]>>()(flatten([[0], new Point()] as const), [0, 1, 2]);
  check<Flatten<[[], [[]]]>>()(flatten([[], [[]]]), []);
  check<Flatten<[{ a: [1] }]>>()(flatten([{ a: [1] }]), [{ a: [1] }]);
  check<Apply<lazy.Flatten, [[1], [[2]]]>>()(lazy.flatten(_1)([[1], [[2]]]), [1, 2]);
  wide<Flatten<[0, 1[][], [2]]>, [0, ...1[], 2]>()(flatten([0, [[1]] as 1[][], [2]]), [0, 1, 2]);
  same<Flatten<[never, [Untyped, [unknown]], boolean]>, [never, Untyped, unknown, boolean]>();
  same<Flatten<[[1]] | [[2], 3]>, [1] | [2, 3]>();
  same<Flatten<[1 | [2, 3], 4]>, [1 | 2, ...3[], 4]>();
  same<Flatten<[[1, 2?], 3]>, [1, ...(2 | undefined)[], 3]>();
  same<Flatten<Repeat<1 | [2], 30>>, Repeat<1 | 2, 30>>();
  same<Flatten<Fold<RangeC<0, 60>, [1], lazy.Repeat<_1, 1>>>, [1]>();
  fails<Flatten<'ab'>>()(() => flatten(wrong('ab')), 'Flatten: expected a sequence, got a string');
});

test('flatten allows for a value that may be an array', () => {
  declared<[0, ...unknown[]]>()(flatten([0, [[1, 2] as unknown]]), [0, 1, 2]);
  declared<[0, ...unknown[]]>()(flatten([0, [1, 2] as object]), [0, 1, 2]);
});

test('Flatten ends on a recursive type, and refuses a cyclic value', () => {
  type Tree = number | Tree[];
  type Chain = [] | ['link', Chain];
  type Growing<T> = [T, Growing<[T]>?];
  wide<Flatten<['a', Tree, ['z']]>, ['a', ...number[], 'z']>()(flatten(['a', [[1]] as Tree, ['z']]), [
    'a',
    1,
    'z',
  ]);
  same<Flatten<[Chain]>, 'link'[]>();
  same<Flatten<Growing<1>>[0], 1>();

  const cyclic: Tree[] = [1];
  cyclic.push([cyclic]);
  throws(() => flatten(cyclic), 'Flatten: a sequence contains itself');
  const shared = [1, [2]] as const;
  declared<[1, 2, 1, 2]>()(flatten([shared, [shared]]), [1, 2, 1, 2]);
});

test('Intersperse', () => {
  check<Intersperse<readonly [1, 2, 3], 0>>()(intersperse([1, 2, 3] as const, 0), [1, 0, 2, 0, 3]);
  check<Intersperse<[1], 0>>()(intersperse([1], 0), [1]);
  check<Intersperse<[], 0>>()(intersperse([], 0), []);
  check<Apply<lazy.Intersperse, [1, 2], [0]>>()(lazy.intersperse(_1, _2)([1, 2], [0]), [1, [0], 2]);
  wide<Intersperse<1[], 0>, (0 | 1)[]>()(intersperse([1, 1] as 1[], 0), [1, 0, 1]);
  same<Intersperse<[1, 2, ...3[], 4], 0>, [1, 0, 2, ...(0 | 3)[], 4]>();
  same<Intersperse<[1, 2?], 0>, [1] | [1, 0, 2 | undefined]>();
  same<Intersperse<[never, unknown], 1 | 2>, [never, 1 | 2, unknown]>();
  same<Intersperse<[1, 2], never>, [1, never, 2]>();
  fails<Intersperse<null, 0>>()(
    () => intersperse(wrong(null), 0),
    'Intersperse: expected a sequence, got null',
  );
});

test('the functions take long, deep and sparse input', () => {
  const many = rangeC(0, 200_000);
  expect(concat(many, many)[399_999]).toBe(199_999);
  expect(intersperse(many, -1).slice(-3)).toStrictEqual([199_998, -1, 199_999]);
  expect(flatMap(many, (n) => [n, n])).toHaveLength(400_000);
  expect(flatten([many.reduce<unknown>((inner) => [inner], 7)])).toStrictEqual([7]);

  const holes = new Array<undefined>(2);
  for (const result of [concat(holes, []), flatten([holes]), flatMap(holes, (x) => [x])]) {
    expect(result).toStrictEqual([undefined, undefined]);
  }
});

test('generic callers need no cast', () => {
  type Spreads<S extends unknown[]> = [
    ...Concat<S, [0]>,
    ...Flatten<S>,
    ...FlatMap<S, _1>,
    ...Intersperse<S, 0>,
  ];
  same<Spreads<[[1]]>, [[1], 0, 1, 1, [1]]>();
  const doubled = <T>(items: T[], gap: T): T[] => intersperse(concat(items, items), gap);
  expect(doubled([1], 0)).toStrictEqual([1, 0, 1]);
});
