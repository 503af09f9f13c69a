import {
  _1,
  _2,
  backInserter,
  copy,
  deref,
  frontInserter,
  iterFold,
  lazy,
  partition,
  remove,
  removeIf,
  replace,
  replaceIf,
  reverse,
  reverseIterFold,
  scan,
  type BackInserter,
  type Copy,
  type FrontInserter,
  type IterFold,
  type Partition,
  type Remove,
  type RemoveIf,
  type Replace,
  type ReplaceIf,
  type Reverse,
  type ReverseIterFold,
  type Scan,
} from 'typefold';
import { test } from 'vitest';
import { check, declared, fails, same, wide } from '../support/check.js';

type Negative = lazy.Less<_1, 0>;
const negative = lazy.less(_1, 0);
const isString = (x: unknown): x is string => typeof x === 'string';

test('Remove and RemoveIf', () => {
  check<Remove<[1, 2, 1], 1>>()(remove([1, 2, 1], 1), [2]);
  same<Remove<['a', never], never>, ['a']>();
  declared<[...number[], 2]>()(remove([1 as number, 2], 1), [2]);
  check<RemoveIf<[1, -2, 3], Negative, FrontInserter>>()(
    removeIf([1, -2, 3], negative, frontInserter()),
    [3, 1],
  );
  declared<number[]>()(removeIf([1, 'a'] as (string | number)[], isString), [1]);
});

test('Replace and ReplaceIf', () => {
  check<Replace<[1, 2, 1], 1, 'x'>>()(replace([1, 2, 1], 1, 'x'), ['x', 2, 'x']);
  same<Replace<[never, 1], never, 0>, [0, 1]>();
  same<Replace<[number, 1], 1, never>, [number, never]>();
  declared<[number | 'x']>()(replace([1 as number], 1, 'x'), ['x']);
  check<ReplaceIf<[1, -2], Negative, 0>>()(replaceIf([1, -2], negative, 0), [1, 0]);
  fails<ReplaceIf<[1], _1, 0>>()(
    () => replaceIf([1], _1, 0),
    'ReplaceIf: expected a boolean from the predicate, got a number',
  );
});

test('Partition', () => {
  check<Partition<[1, -2, 3, -4], Negative>>()(partition([1, -2, 3, -4], negative), [
    [-2, -4],
    [1, 3],
  ]);
  declared<[string[], number[]]>()(partition([1, 'a'] as (string | number)[], isString), [['a'], [1]]);
  fails<Partition<[null], Negative>>()(
    () => partition([null], negative),
    'Less: expected a number, got null',
  );
});

test('Copy and Reverse', () => {
  check<Copy<[1, 2], BackInserter<[0]>>>()(copy([1, 2], backInserter([0])), [0, 1, 2]);
  check<Reverse<readonly [1, 2]>>()(reverse([1, 2] as const), [2, 1]);
  wide<Reverse<[1, ...2[]]>, [...2[], 1]>()(reverse([1, 2] as [1, ...2[]]), [2, 1]);
  same<Reverse<[1, 2, 3] & { tag: 'x' }>, [3, 2, 1]>();
  type ThenOne<S extends unknown[]> = [...Reverse<S>, 1];
  same<ThenOne<[2, 3]>, [3, 2, 1]>();
});

test('Scan', () => {
  check<Scan<[1, 2, 3], 0, lazy.Plus>>()(scan([1, 2, 3], 0, lazy.plus), [1, 3, 6]);
  check<Scan<[], 0, lazy.Plus>>()(scan([], 0, lazy.plus), []);
  wide<Scan<[1, ...2[]], 0, lazy.Plus>, [1, ...number[]]>()(
    scan([1, 2] as [1, ...2[]], 0, lazy.plus),
    [1, 3],
  );
  declared<[string, string]>()(
    scan([1, 2], '', (all, x) => `${all}${x}`),
    ['1', '12'],
  );
  fails<Scan<[1, 0, 'a'], 8, lazy.Divides>>()(
    () => scan([1, 0, 'a'], 8, lazy.divides),
    'Divides: the divisor is zero',
  );
});

test('IterFold and ReverseIterFold', () => {
  type Collect = lazy.PushBack<_1, lazy.Deref<_2>>;
  const collect = lazy.pushBack(_1, lazy.deref(_2));
  check<IterFold<[1, 2], [], Collect>>()(iterFold([1, 2], [], collect), [1, 2]);
  check<ReverseIterFold<[1, 2], [], Collect, Collect>>()(
    reverseIterFold([1, 2], [], collect, collect),
    [1, 2, 2, 1],
  );
  wide<IterFold<1[], [], Collect>, 1[]>()(iterFold([1] as 1[], [], collect), [1]);
  declared<number>()(
    iterFold([5, 6], 0, (total, it) => total + it.index * deref(it)),
    6,
  );
});
