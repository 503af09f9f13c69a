import {
  _1,
  frontInserter,
  lazy,
  unique,
  uniqueAdjacent,
  type Apply,
  type FrontInserter,
  type Unique,
  type UniqueAdjacent,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

enum Level {
  Low = 1,
}

test('Unique keeps the first of each', () => {
  check<Unique<[]>>()(unique([]), []);
  check<Unique<readonly [2, 1, 2, 3, 1]>>()(unique([2, 1, 2, 3, 1] as const), [2, 1, 3]);
  check<Unique<[1, '1', 1n, '1n', true, 'true', null, undefined, '', 1, null, '']>>()(
    unique([1, '1', 1n, '1n', true, 'true', null, undefined, '', 1, null, '']),
    [1, '1', 1n, '1n', true, 'true', null, undefined, ''],
  );
  check<Unique<[0, 0, 1, 0, 0, 0, 0, 0, 0, 2, 3, 2, 1]>>()(
    unique([0, 0, 1, 0, 0, 0, 0, 0, 0, 2, 3, 2, 1]),
    [0, 1, 2, 3],
  );
  check<Unique<[{ a: 1 }, [1], 1, { a: 2 }, { a: 1 }, [1]]>>()(
    unique([{ a: 1 }, [1], 1, { a: 2 }, { a: 1 }, [1]]),
    [{ a: 1 }, [1], 1, { a: 2 }],
  );
  check<Unique<[1, 1, 2], FrontInserter>>()(unique([1, 1, 2], frontInserter()), [2, 1]);
  check<Apply<lazy.Unique, [1, 1]>>()(lazy.unique(_1)([1, 1]), [1]);
  fails<Unique<5>>()(() => unique(wrong(5)), 'Unique: expected a sequence, got a number');
});

test('Unique compares types by identity', () => {
  same<Unique<[string, number, string, 'a']>, [string, number, 'a']>();
  same<
    Unique<[never, Untyped, unknown, 1 | 2, 1, never, Untyped, unknown, 2 | 1]>,
    [never, Untyped, unknown, 1 | 2, 1]
  >();
  same<
    Unique<[boolean, true, `a${string}`, 1, Level.Low, boolean]>,
    [boolean, true, `a${string}`, 1, Level.Low]
  >();
});

test('unique compares values by content', () => {
  const n = 1 as number;
  declared<[number, ...1[]]>()(unique([n, 1]), [1]);
  declared<[1, ...number[], 'a']>()(unique([1, n, 'a']), [1, 'a']);
  declared<[number, ...number[]]>()(unique([n, n]), [1]);
  declared<[1]>()(unique([1, Level.Low]), [1]);
  wide<Unique<[1, 1, ...2[]]>, [1, ...2[]]>()(unique([1, 1, 2, 2] as [1, 1, ...2[]]), [1, 2]);
  expect(unique([NaN, NaN, 0, -0])).toEqual([NaN, 0]);
  expect(unique([{ a: 1, b: 2 }, { b: 2, a: 1 }, new Date(0), new Date(0)])).toHaveLength(3);
  const loop: unknown[] = [];
  loop.push(loop);
  expect(unique([loop, [loop]])).toHaveLength(1);
  expect(unique(Array.from({ length: 100_000 }, (_, index) => ({ id: index >> 1 })))).toHaveLength(50_000);
});

test('UniqueAdjacent', () => {
  check<UniqueAdjacent<[]>>()(uniqueAdjacent([]), []);
  check<UniqueAdjacent<[1, 1, [2], [2], 1]>>()(uniqueAdjacent([1, 1, [2], [2], 1]), [1, [2], 1]);
  // 3 is compared with the 5 that was dropped, not with the 1 that stayed.
  check<UniqueAdjacent<[1, 5, 3, 4], lazy.Less>>()(uniqueAdjacent([1, 5, 3, 4], lazy.less), [1, 3]);
  check<Apply<lazy.UniqueAdjacent, [1, 1, 2]>>()(lazy.uniqueAdjacent(_1)([1, 1, 2]), [1, 2]);
  same<UniqueAdjacent<[never, never, Untyped, number, number]>, [never, Untyped, number]>();
  declared<[number, ...1[]]>()(uniqueAdjacent([1 as number, 1]), [1]);
  wide<UniqueAdjacent<string[]>, string[]>()(uniqueAdjacent(['a', 'a'] as string[]), ['a']);
  fails<UniqueAdjacent<[1, 2], _1>>()(
    () => uniqueAdjacent([1, 2], _1),
    'UniqueAdjacent: expected a boolean from the predicate, got a number',
  );
});

test('a generic caller needs no cast', () => {
  type Both<S extends unknown[]> = [...Unique<S>, ...UniqueAdjacent<S>];
  same<Both<[1, 2, 1]>, [1, 2, 1, 2, 1]>();
  const distinct = <T>(items: T[]): T[] => unique(uniqueAdjacent(items));
  expect(distinct([1, 2, 1])).toEqual([1, 2]);
});
