import { _1, _2, apply, fused, lazy } from 'typefold';
import { expect, test } from 'vitest';

test('a lambda that branches on a generic argument is usable as its branches are', () => {
  const clamped = <N extends number>(n: N): number => apply(lazy.if_(lazy.less(_1, 0), 0, _1), n);
  const distance = <N extends number>(n: N): number =>
    apply(lazy.cond([[lazy.less(_1, 0), lazy.negate(_1)]], _1), n);
  const both = <A extends boolean, B extends boolean>(a: A, b: B): boolean => apply(lazy.and(_1, _2), a, b);
  expect([clamped(-2), distance(-2), both(true, false)]).toStrictEqual([0, 2, false]);
});

test('so is one that spreads a generic sequence', () => {
  const negated = <S extends readonly number[]>(all: S): number => apply(fused(lazy.negate(_1)), all);
  expect(negated([2])).toBe(-2);
});
