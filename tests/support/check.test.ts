// The checks themselves must be able to fail.
import { expect, test } from 'vitest';
import { check, declared, fails, same, wide, type Untyped } from './check.js';
import { front, type Front } from 'typefold';

test('a wrong type does not compile', () => {
  // @ts-expect-error -- another literal
  check<2>()(1 as const, 1);
  // @ts-expect-error -- any
  check<Untyped>()(1 as const, 1);
  // @ts-expect-error -- never
  check<never>()(1 as const, 1);
  // @ts-expect-error -- declared too wide
  check<1>()(1 as number, 1);
  // @ts-expect-error -- declared any
  wide<number, number>()(1 as Untyped, 1);
  // @ts-expect-error -- readonly
  same<readonly [1], [1]>();
  // @ts-expect-error -- another failure
  fails<Front<5>>()(() => front([]), 'Front: the sequence is empty');
  // @ts-expect-error -- any
  fails<Untyped>()(() => front([]), 'Front: the sequence is empty');
});

test('a wrong value throws', () => {
  expect(() => {
    declared<number>()(1 as number, 2);
  }).toThrow();
});
