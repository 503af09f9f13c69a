import {
  abs,
  compare,
  divides,
  equalTo,
  greaterEqual,
  less,
  max,
  min,
  minus,
  modulus,
  negate,
  notEqualTo,
  plus,
  power,
  product,
  sum,
  times,
  type Divides,
  type Plus,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, same } from '../support/check.js';

test('a generic caller gets a number', () => {
  function everything<N extends number>(n: N): number[] {
    return Array.of<number>(
      plus(n, 1),
      minus(1, n),
      times(n, n),
      divides(n, 2),
      divides(12, n),
      modulus(7, n),
      power(n, 2),
      negate(n),
      abs(n),
      min(n, 1),
      max(1, n),
      compare(n, 1),
    );
  }
  expect(everything(3)).toStrictEqual([4, -2, 9, 1, 4, 1, 9, -3, 3, 1, 3, 1]);
});

test('a generic caller gets a bigint or a boolean', () => {
  const next = <N extends bigint>(n: N): bigint => plus(n, 1n);
  const tests = <N extends number>(n: N): boolean[] => [
    less(n, 1),
    greaterEqual(1, n),
    equalTo(n, 1),
    notEqualTo(n, 1),
  ];
  expect(next(1n)).toBe(2n);
  expect(tests(1)).toStrictEqual([false, true, true, false]);
});

test('a generic result takes operators and further operations', () => {
  const doubled = <N extends number>(n: N) => plus(n, 1) * 2;
  const nested = <N extends number>(n: N) => times(plus(n, 1), 2);
  expect(doubled(3)).toBe(8);
  check<8>()(nested(3), 8);
});

test('a chain of generic results keeps its kind', () => {
  const numbers = <N extends number>(n: N): number => times(minus(plus(n, 1), n), negate(abs(n)));
  const bigints = <N extends bigint>(n: N): bigint => plus(plus(n, 1n), 1n);
  expect(numbers(3)).toBe(-3);
  expect(bigints(1n)).toBe(3n);
});

test('a generic total is a number', () => {
  const total = <S extends number[]>(terms: S): number => sum(terms);
  const area = <A extends number, B extends number>(a: A, b: B): number => product([a, b]);
  expect(total([1, 2])).toBe(3);
  expect(area(2, 3)).toBe(6);
});

test('types compose without constraints', () => {
  type Mean<A, B> = Divides<Plus<A, B>, 2>;
  type Numbered<N extends number> = [N];
  type Following<N extends number> = Numbered<Plus<N, 1>>;
  same<Mean<3, 7>, 5>();
  same<Following<1>, [2]>();
});
