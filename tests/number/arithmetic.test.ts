import {
  abs,
  divides,
  less,
  min,
  minus,
  modulus,
  negate,
  plus,
  power,
  product,
  times,
  type Abs,
  type Divides,
  type Less,
  type Min,
  type Minus,
  type Modulus,
  type Negate,
  type Plus,
  type Power,
  type Product,
  type Times,
} from 'typefold';
import { test } from 'vitest';
import { check, same, wide } from '../support/check.js';

test('adds and subtracts across zero and across carries', () => {
  check<Plus<999, 1>>()(plus(999, 1), 1000);
  check<Plus<-5, 3>>()(plus(-5, 3), -2);
  check<Plus<-5, -7>>()(plus(-5, -7), -12);
  check<Minus<1000, 1>>()(minus(1000, 1), 999);
  check<Minus<1, -3>>()(minus(1, -3), 4);
  check<Minus<0n, 3n>>()(minus(0n, 3n), -3n);
});

test('is exact up to the ends of the safe range', () => {
  check<Plus<9007199254740990, 1>>()(plus(9007199254740990, 1), 9007199254740991);
  check<Minus<-9007199254740990, 1>>()(minus(-9007199254740990, 1), -9007199254740991);
  check<Times<-6361, 1416003655831>>()(times(-6361, 1416003655831), -9007199254740991);
  check<Divides<9007199254740991, 2>>()(divides(9007199254740991, 2), 4503599627370495);
  check<Power<3, 33>>()(power(3, 33), 5559060566555523);
  check<Plus<9007199254740991n, 2n>>()(plus(9007199254740991n, 2n), 9007199254740993n);
});

test('a quotient is truncated, and a remainder has the sign of the dividend', () => {
  check<Divides<-7, 2>>()(divides(-7, 2), -3);
  check<Divides<-7, -2>>()(divides(-7, -2), 3);
  check<Divides<7n, -2n>>()(divides(7n, -2n), -3n);
  check<Modulus<-7, 2>>()(modulus(-7, 2), -1);
  check<Modulus<7, -2>>()(modulus(7, -2), 1);
});

test('powers of zero, of one and of negative numbers', () => {
  check<Power<0, 0>>()(power(0, 0), 1);
  check<Power<0, 5>>()(power(0, 5), 0);
  check<Power<-2, 3>>()(power(-2, 3), -8);
  check<Power<-1, 9007199254740991>>()(power(-1, 9007199254740991), -1);
  check<Power<-1n, -4n>>()(power(-1n, -4n), 1n);
  wide<Power<2, -1>, number>()(power(2, -1), 0.5);
});

test('signs', () => {
  check<Negate<5>>()(negate(5), -5);
  check<Negate<-5n>>()(negate(-5n), 5n);
  check<Abs<-5>>()(abs(-5), 5);
  check<Abs<5n>>()(abs(5n), 5n);
});

test('no result is -0', () => {
  check<Negate<0>>()(negate(0), 0);
  check<Abs<-0>>()(abs(-0), 0);
  check<Plus<-0, -0>>()(plus(-0, -0), 0);
  check<Minus<-4, -4>>()(minus(-4, -4), 0);
  check<Times<-3, 0>>()(times(-3, 0), 0);
  check<Divides<-1, 2>>()(divides(-1, 2), 0);
  check<Modulus<-4, 2>>()(modulus(-4, 2), 0);
  check<Power<-0, 3>>()(power(-0, 3), 0);
  check<Min<-0, 1>>()(min(-0, 1), 0);
  check<Product<[-1, 0]>>()(product([-1, 0]), 0);
});

test('unions distribute', () => {
  wide<Plus<2 | 4, 1 | 0>, 2 | 3 | 4 | 5>()(plus(2 as 2 | 4, 1 as 1 | 0), 3);
  wide<Negate<1 | -2n>, -1 | 2n>()(negate(1 as 1 | -2n), -1);
  wide<Divides<6, 0 | 2>, 3>()(divides(6, 2 as 0 | 2), 3);
  wide<Times<2 | 3n, 5n>, 15n>()(times(3n as 2 | 3n, 5n), 15n);
});

test('wide and branded operands give a wide result', () => {
  type Metres = number & { unit: 'm' };
  wide<Plus<1, number>, number>()(plus(1, 2 as number), 3);
  wide<Times<bigint, 2n>, bigint>()(times(4n as bigint, 2n), 8n);
  wide<Abs<number | bigint>, number | bigint>()(abs(-1 as number | bigint), 1);
  wide<Minus<Metres, 1>, number>()(minus(3 as Metres, 1), 2);
  wide<Plus<ReturnType<typeof JSON.parse>, 1>, number>()(plus(JSON.parse('1'), 1), 2);
});

test('arithmetic on a fraction is typed number', () => {
  wide<Plus<0.1, 0.2>, number>()(plus(0.1, 0.2), 0.1 + 0.2);
  wide<Times<1e-7, 2>, number>()(times(1e-7, 2), 2e-7);
  wide<Divides<7.5, 2>, number>()(divides(7.5, 2), 3);
  wide<Modulus<7.5, 2>, number>()(modulus(7.5, 2), 1.5);
  wide<Power<4, 0.5>, number>()(power(4, 0.5), 2);
});

test('the members of an enum count as their values', () => {
  enum Level {
    Low = 1,
    High = 5,
  }
  check<Plus<Level.High, 1>>()(plus(Level.High, 1), 6);
  check<Less<Level.Low, Level.High>>()(less(Level.Low, Level.High), true);
  same<Plus<Level, 1>, 2 | 6>();
});
