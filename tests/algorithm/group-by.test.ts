import { _1, groupBy, lazy, type Always, type Apply, type GroupBy } from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong, type Untyped } from '../support/check.js';

test('GroupBy', () => {
  check<GroupBy<[], _1>>()(groupBy([], _1), {});
  check<GroupBy<readonly [3, 2, 1], lazy.Modulus<_1, 2>>>()(
    groupBy([3, 2, 1] as const, lazy.modulus(_1, 2)),
    { 0: [2], 1: [3, 1] },
  );
  check<GroupBy<[1, '1'], _1>>()(groupBy([1, '1'], _1), { 1: [1, '1'] });
  check<Apply<lazy.GroupBy<_1, lazy.Size>, [[1], []]>>()(lazy.groupBy(_1, lazy.size)([[1], []]), {
    0: [[]],
    1: [[1]],
  });
  same<GroupBy<[never, Untyped, 1 | 2], Always<'all'>>, { all: [never, Untyped, 1 | 2] }>();
});

test('any key is plain data', () => {
  const tag = Symbol('tag');
  wide<GroupBy<[typeof tag], _1>, { [tag]: [typeof tag] }>()(groupBy([tag], _1), { [tag]: [tag] });
  const groups = groupBy(['__proto__', 'toString'], _1);
  same<typeof groups, { __proto__: ['__proto__']; toString: ['toString'] }>();
  expect(Object.entries(groups)).toEqual([
    ['__proto__', ['__proto__']],
    ['toString', ['toString']],
  ]);
  expect(Object.getPrototypeOf(groups)).toBe(Object.prototype);
});

test('a key that may not occur is optional', () => {
  type Either = 'a' | 'b';
  wide<GroupBy<['a', Either], _1>, { a: ['a', ...Either[]]; b?: Either[] }>()(
    groupBy(['a', 'a' as Either], _1),
    { a: ['a', 'a'] },
  );
  wide<GroupBy<['a', ...'b'[]], _1>, { a: ['a']; b?: 'b'[] }>()(groupBy(['a'] as ['a', ...'b'[]], _1), {
    a: ['a'],
  });
  wide<GroupBy<string[], _1>, { [key: string]: string[] }>()(groupBy(['a'] as string[], _1), {
    a: ['a'],
  });
  declared<{ odd?: number[]; even?: number[] }>()(
    groupBy([1, 3] as number[], (n) => (n % 2 ? 'odd' : 'even')),
    { odd: [1, 3] },
  );
});

test('GroupBy gives the first failure', () => {
  fails<GroupBy<[[null], []], lazy.Front>>()(
    () => groupBy([[null], []], lazy.front),
    'GroupBy: expected a string, a number or a symbol as the key, got null',
  );
  fails<GroupBy<[[], [null]], lazy.Front>>()(
    () => groupBy([[], [null]], lazy.front),
    'Front: the sequence is empty',
  );
  fails<GroupBy<5, _1>>()(() => groupBy(wrong(5), _1), 'GroupBy: expected a sequence, got a number');
});

test('a generic caller needs no cast', () => {
  const byKind = <T>(items: T[]): Partial<Record<string, T[]>> => groupBy(items, (item) => typeof item);
  expect(byKind([1, 'a'])).toEqual({ number: [1], string: ['a'] });
});
