import {
  _1,
  _2,
  abs,
  compare,
  divides,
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
  type Abs,
  type Compare,
  type Divides,
  type Failure,
  type Less,
  type Max,
  type Min,
  type Minus,
  type Modulus,
  type Negate,
  type NotEqualTo,
  type Plus,
  type Power,
  type Product,
  type Sum,
  type Times,
} from 'typefold';
import { test } from 'vitest';
import { declared, fails, same, throws, wrong } from '../support/check.js';

test('a zero divisor', () => {
  fails<Divides<1, 0>>()(() => divides(1, 0), 'Divides: the divisor is zero');
  fails<Divides<number, -0>>()(() => divides(1 as number, -0), 'Divides: the divisor is zero');
  fails<Modulus<1n, 0n>>()(() => modulus(1n, 0n), 'Modulus: the divisor is zero');
});

test('a power with no value', () => {
  fails<Power<0, -1>>()(() => power(0, -1), 'Power: zero has no negative power');
  fails<Power<0n, -1n>>()(() => power(0n, -1n), 'Power: zero has no negative power');
  fails<Power<2n, -1n>>()(() => power(2n, -1n), 'Power: a negative power of a bigint is not an integer');
});

test('a result outside the safe range', () => {
  const cause = 'the result is outside the safe integer range';
  fails<Plus<9007199254740991, 1>>()(() => plus(9007199254740991, 1), `Plus: ${cause}`);
  fails<Minus<-9007199254740991, 1>>()(() => minus(-9007199254740991, 1), `Minus: ${cause}`);
  fails<Times<94906266, 94906266>>()(() => times(94906266, 94906266), `Times: ${cause}`);
  fails<Power<2, 53>>()(() => power(2, 53), `Power: ${cause}`);
  fails<Power<-2, 1000001>>()(() => power(-2, 1000001), `Power: ${cause}`);
  fails<Sum<[9007199254740991, 1]>>()(() => sum([9007199254740991, 1]), `Sum: ${cause}`);
  fails<Product<[1e8, 1e8]>>()(() => product([1e8, 1e8]), `Product: ${cause}`);
});

test('an operand outside the safe range', () => {
  const cause = 'an operand is outside the safe integer range';
  fails<Minus<9007199254740992, 1>>()(() => minus(9007199254740992, 1), `Minus: ${cause}`);
  fails<Times<0, 1e21>>()(() => times(0, 1e21), `Times: ${cause}`);
  fails<Abs<-1e21>>()(() => abs(-1e21), `Abs: ${cause}`);
  fails<Sum<[-5, 9007199254740992]>>()(() => sum([-5, 9007199254740992]), `Sum: ${cause}`);
  throws(() => negate(Infinity), `Negate: ${cause}`);
});

test('a bigint past the limit fails as a type, and is wide as a value', () => {
  same<Power<10n, 300n>, Failure<'Power: a bigint type holds at most 250 digits'>>();
  declared<bigint>()(power(10n, 300n), 10n ** 300n);
  throws(() => power(2n, 1n << 40n), 'Power: the result is too large for a bigint');
});

test('a number mixed with a bigint', () => {
  const cause = 'a number and a bigint cannot be mixed';
  fails<Plus<1, 1n>>()(() => plus(1, 1n), `Plus: ${cause}`);
  fails<Divides<1n, 0.5>>()(() => divides(1n, 0.5), `Divides: ${cause}`);
  fails<Times<bigint, number>>()(() => times(1n as bigint, 1 as number), `Times: ${cause}`);
  fails<Sum<[1, 2, 3n]>>()(() => sum([1, 2, 3n]), `Sum: ${cause}`);
});

test('an operand of the wrong kind, and the first of two', () => {
  fails<Plus<'1', null>>()(() => plus(wrong('1'), wrong(null)), 'Plus: expected a number, got a string');
  fails<Modulus<1, [2]>>()(() => modulus(1, wrong([2])), 'Modulus: expected a number, got an array');
  fails<Negate<boolean>>()(() => negate(wrong(true)), 'Negate: expected a number, got a boolean');
  fails<Less<1, '2'>>()(() => less(1, wrong('2')), 'Less: expected a number, got a string');
  fails<Compare<null, '2'>>()(() => compare(wrong(null), wrong('2')), 'Compare: expected a number, got null');
  fails<Max<1, undefined>>()(() => max(1, wrong(undefined)), 'Max: expected a number, got undefined');
  fails<Sum<[1, '2', null]>>()(() => sum(wrong([1, '2', null])), 'Sum: expected a number, got a string');
  fails<Product<5>>()(() => product(wrong(5)), 'Product: expected a sequence, got a number');
});

test('never and unknown are refused by name', () => {
  same<Plus<never, 1>, Failure<'Plus: expected a number, got never'>>();
  same<Divides<1, never>, Failure<'Divides: expected a number, got never'>>();
  same<Less<1, never>, Failure<'Less: expected a number, got never'>>();
  same<Min<unknown, 1>, Failure<'Min: expected a number, got unknown'>>();
  same<Sum<[1, never]>, Failure<'Sum: expected a number, got never'>>();
  same<Sum<never>, Failure<'Sum: expected a sequence, got never'>>();
});

test('a placeholder points to the lazy forms', () => {
  const got = 'got a lambda; placeholders need the forms in typefold/lazy';
  fails<Plus<_1, 1>>()(() => plus(wrong(_1), 1), `Plus: expected a number, ${got}`);
  fails<Less<0, _2>>()(() => less(0, wrong(_2)), `Less: expected a number, ${got}`);
  fails<Sum<_1>>()(() => sum(wrong(_1)), `Sum: expected a sequence, ${got}`);
});

test('the first failure among the operands becomes the result', () => {
  const message = 'Divides: the divisor is zero';
  fails<Plus<1, Divides<1, 0>>>()(() => plus(1, wrong(divides(1, 0))), message);
  fails<Plus<'a', Divides<1, 0>>>()(() => plus(wrong('a'), wrong(divides(1, 0))), message);
  fails<Modulus<Divides<1, 0>, 0>>()(() => modulus(wrong(divides(1, 0)), 0), message);
  fails<Less<Divides<1, 0>, Plus<1, 1n>>>()(() => less(wrong(divides(1, 0)), wrong(plus(1, 1n))), message);
  fails<Min<1, Divides<1, 0>>>()(() => min(1, wrong(divides(1, 0))), message);
  fails<NotEqualTo<1, Divides<1, 0>>>()(() => notEqualTo(1, divides(1, 0)), message);
  fails<Sum<[1, Divides<1, 0>]>>()(() => sum([1, wrong(divides(1, 0))]), message);
});
