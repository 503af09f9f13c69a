import { product, sum, type Product, type Sum } from 'typefold';
import { test } from 'vitest';
import { check, same, wide } from '../support/check.js';

test('an empty sequence gives the identity', () => {
  check<Sum<[]>>()(sum([]), 0);
  check<Product<[]>>()(product([]), 1);
});

test('numbers and bigints of either sign', () => {
  check<Sum<[7]>>()(sum([7]), 7);
  check<Sum<[0, 0]>>()(sum([0, 0]), 0);
  check<Sum<[999, 1, -2000, 30]>>()(sum([999, 1, -2000, 30]), -970);
  check<Sum<[1n, -3n]>>()(sum([1n, -3n]), -2n);
  check<Product<readonly [2, -3, 4]>>()(product([2, -3, 4] as const), -24);
  check<Product<[2n, 3n]>>()(product([2n, 3n]), 6n);
});

test('only the final result has to be safe', () => {
  check<Sum<[9007199254740991, 2, -3]>>()(sum([9007199254740991, 2, -3]), 9007199254740990);
  check<Product<[1e15, 1e15, 0]>>()(product([1e15, 1e15, 0]), 0);
});

test('unions distribute', () => {
  wide<Sum<[1 | 2, 10 | 20]>, 11 | 12 | 21 | 22>()(sum([1 as 1 | 2, 10 as 10 | 20]), 11);
  wide<Sum<[1] | [2, 3]>, 1 | 5>()(sum([1] as [1] | [2, 3]), 1);
  same<Product<[2, 3?]>, 2 | 6>();
});

test('wide input', () => {
  wide<Sum<number[]>, number>()(sum([1, 2] as number[]), 3);
  wide<Sum<[1, number]>, number>()(sum([1, 2 as number]), 3);
  wide<Sum<[1, ...2[]]>, number>()(sum([1, 2] as [1, ...2[]]), 3);
  wide<Sum<bigint[]>, bigint | 0>()(sum([] as bigint[]), 0);
  wide<Product<[2n, ...bigint[]]>, bigint>()(product([2n] as [2n, ...bigint[]]), 2n);
  wide<Sum<[0.1, 0.2]>, number>()(sum([0.1, 0.2]), 0.1 + 0.2);
  wide<Sum<[1, 1e-7]>, number>()(sum([1, 1e-7]), 1 + 1e-7);
});

test('an array of the wrong kind can only be empty', () => {
  same<Sum<string[]>, 0>();
});
