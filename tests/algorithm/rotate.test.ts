import {
  _1,
  lazy,
  rotateLeft,
  rotateRight,
  type Apply,
  type RangeC,
  type Repeat,
  type RotateLeft,
  type RotateRight,
} from 'typefold';
import { test } from 'vitest';
import { check, fails, same, wide, wrong, type Untyped } from '../support/check.js';

test('RotateLeft and RotateRight', () => {
  check<RotateLeft<readonly [1, 2, 3], 1>>()(rotateLeft([1, 2, 3] as const, 1), [2, 3, 1]);
  check<RotateLeft<[1, 2, 3], 3>>()(rotateLeft([1, 2, 3], 3), [1, 2, 3]);
  check<RotateLeft<[1, 2, 3], -4>>()(rotateLeft([1, 2, 3], -4), [3, 1, 2]);
  check<RotateLeft<[], 2>>()(rotateLeft([], 2), []);
  check<RotateRight<[1, 2, 3], 0>>()(rotateRight([1, 2, 3], 0), [1, 2, 3]);
  check<RotateRight<[1, 2, 3], 1_000_000>>()(rotateRight([1, 2, 3], 1_000_000), [3, 1, 2]);
  check<RotateRight<[1, 2, 3], -1>>()(rotateRight([1, 2, 3], -1), [2, 3, 1]);
  check<Apply<lazy.RotateRight<lazy.RotateLeft<_1, 2>, 1>, [1, 2, 3]>>()(
    lazy.rotateRight(lazy.rotateLeft(_1, 2), 1)([1, 2, 3]),
    [2, 3, 1],
  );
  same<RotateLeft<[never, Untyped, unknown], 1>, [Untyped, unknown, never]>();
});

test('wide input', () => {
  const framed = [1, 2, 3] as [1, ...2[], 3];
  wide<RotateLeft<[1, ...2[], 3], 1>, [...2[], 3, 1]>()(rotateLeft(framed, 1), [2, 3, 1]);
  wide<RotateRight<[1, ...2[], 3], 1>, [3, 1, ...2[]]>()(rotateRight(framed, 1), [3, 1, 2]);
  wide<RotateLeft<string[], 1>, string[]>()(rotateLeft(['a', 'b'] as string[], 1), ['b', 'a']);
  wide<RotateRight<[1, 2], number>, [1, 2] | [2, 1]>()(rotateRight([1, 2], 1 as number), [2, 1]);
  same<RotateLeft<[1, ...2[]], 2>, [1 | 2, ...(1 | 2)[]]>();
  same<RotateLeft<RangeC<0, 11>, number>, Repeat<RangeC<0, 11>[number], 11>>();
});

test('misuse', () => {
  fails<RotateLeft<[], 0.5>>()(() => rotateLeft([], 0.5), 'RotateLeft: expected an integer, got 0.5');
  fails<RotateRight<'a', 1>>()(
    () => rotateRight(wrong('a'), 1),
    'RotateRight: expected a sequence, got a string',
  );
});
