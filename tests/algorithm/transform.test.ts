import {
  _1,
  backInserter,
  filter,
  frontInserter,
  inserter,
  lazy,
  mirror,
  rangeC,
  transform,
  type BackInserter,
  type Filter,
  type Fn,
  type FrontInserter,
  type Inserter,
  type Transform,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, wrong } from '../support/check.js';

interface Box extends Fn {
  result: [this['arg1']];
}
const box = mirror<Box>((x) => [x]);

test('Transform', () => {
  check<Transform<readonly [1, 2], Box>>()(transform([1, 2] as const, box), [[1], [2]]);
  check<Transform<[], Box>>()(transform([], box), []);
  wide<Transform<[1, ...2[]], Box>, [[1], ...[2][]]>()(transform([1] as [1, ...2[]], box), [[1]]);
  declared<[number, number]>()(
    transform([1, 2], (x) => x * 2),
    [2, 4],
  );
  same<Transform<[never, unknown, 1 | 2], Box>, [[never], [unknown], [1 | 2]]>();
  fails<Transform<[[1], [], 5], lazy.Front>>()(
    () => transform([[1], [], 5], lazy.front),
    'Front: the sequence is empty',
  );
});

test('Filter', () => {
  const positive = lazy.greater(_1, 0);
  check<Filter<[1, -2, 3], lazy.Greater<_1, 0>>>()(filter([1, -2, 3], positive), [1, 3]);
  wide<Filter<[1, number, -1], lazy.Greater<_1, 0>>, [1, ...number[]]>()(
    filter([1, 2 as number, -1], positive),
    [1, 2],
  );
  wide<Filter<number[], lazy.Greater<_1, 0>>, number[]>()(filter([-1] as number[], positive), []);
  fails<Filter<[1], _1>>()(
    () => filter([1], _1),
    'Filter: expected a boolean from the predicate, got a number',
  );
});

test('a type guard gives the exact tuple, and a plain predicate an array', () => {
  const isString = (x: unknown): x is string => typeof x === 'string';
  declared<['a', 'b']>()(filter([1, 'a', 2, 'b'], isString), ['a', 'b']);
  declared<string[]>()(filter([1, 'a'] as (string | number)[], isString), ['a']);
  declared<(1 | 2)[]>()(
    filter([1, 2], (x) => x > 1),
    [2],
  );
});

test('the inserters', () => {
  check<Transform<[1, 2], Box, BackInserter<[0]>>>()(transform([1, 2], box, backInserter([0])), [
    0,
    [1],
    [2],
  ]);
  check<Transform<[1, 2], Box, FrontInserter<[0]>>>()(transform([1, 2], box, frontInserter([0])), [
    [2],
    [1],
    0,
  ]);
  check<Filter<[1, 5, 2], lazy.Less<_1, 3>, Inserter<10, lazy.Minus>>>()(
    filter([1, 5, 2], lazy.less(_1, 3), inserter(10, lazy.minus)),
    7,
  );
  declared<string>()(
    transform(
      [1, 2],
      _1,
      inserter('', (all, x) => `${all}${x}`),
    ),
    '12',
  );
  fails<Transform<[1], Box, []>>()(
    () => transform([1], box, wrong([])),
    'Transform: expected an inserter, got an array',
  );
  fails<Transform<[1], Box, BackInserter<1>>>()(
    () => transform([1], box, wrong(backInserter(wrong(1)))),
    'BackInserter: expected a sequence, got a number',
  );
});

test('an expected type does not disturb the result', () => {
  const doubled: number[] = transform(rangeC(1, 3), lazy.times(_1, 2));
  expect(doubled).toEqual([2, 4]);
});
