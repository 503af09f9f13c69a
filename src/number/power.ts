import type { Magnitude } from '../kernel/digits/integer.js';
import type { Divide } from '../kernel/digits/natural.js';
import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import { binary, tooManyBits, type Binary, type Operator } from './arithmetic.js';
import type { KindOf, Numeric } from './operand.js';
import type { Overflow } from './term.js';
import type { BoundedProduct } from './times.js';

const zeroBase = 'zero has no negative power';
const fractionalBigint = 'a negative power of a bigint is not an integer';

/** The units come first, so they decide. */
type OddNatural = `${1 | 3 | 5 | 7 | 9}${string}`;

/** Even two to such a power is past every limit. */
type ThousandOrMore = `${number}${number}${number}${number}${string}`;

type PowerBySquaring<Base extends string, Exponent extends string, Kind, Total extends string = '1'> =
  Exponent extends '' ? Total
  : Exponent extends '1' ? BoundedProduct<Total, Base, Kind>
  : PowerBySquaring<
      BoundedProduct<Base, Base, Kind>,
      Divide<Exponent, '2'>['quotient'],
      Kind,
      Exponent extends OddNatural ? BoundedProduct<Total, Base, Kind> : Total
    >;

/** For a base that is at least two in magnitude, and an exponent that is not negative. */
export type BoundedPower<Base extends string, Exponent extends string, Kind> =
  Exponent extends ThousandOrMore ? Overflow : PowerBySquaring<Base, Exponent, Kind>;

type IntegerPower<Base extends string, Exponent extends string, Kind> =
  Exponent extends '' ? '1'
  : Base extends '1' | '-1' ?
    Magnitude<Exponent> extends OddNatural ?
      Base
    : '1'
  : Exponent extends `-${string}` ?
    Base extends '' ? FailureOf<'Power', typeof zeroBase>
    : Kind extends bigint ? FailureOf<'Power', typeof fractionalBigint>
    : number
  : Base extends '' ? ''
  : BoundedPower<Base, Exponent, Kind>;

interface Exponentiation extends Operator {
  result: IntegerPower<this['left'], this['right'], this['kind']>;
}

function bigintPower(base: bigint, exponent: bigint): bigint {
  if (base === 1n || base === -1n) return exponent % 2n === 0n ? 1n : base;
  if (exponent < 0n) refuse('Power', base === 0n ? zeroBase : fractionalBigint);
  // The engine would compute for a long time before it met its limit of 2 ** 30 bits.
  const bits = Math.min(Math.log2(Math.abs(Number(base))), base.toString(16).length * 4);
  return bits * Number(exponent) > 2 ** 30 ? refuse('Power', tooManyBits) : base ** exponent;
}

function numberPower(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) refuse('Power', zeroBase);
  const estimate = base ** exponent;
  // The language lets `**` be off in its last digits, even on integers.
  const integral = Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0;
  return integral && Number.isFinite(estimate) ?
      Number(bigintPower(BigInt(base), BigInt(exponent)))
    : estimate;
}

/**
 * `A` to the power `B`. Fails outside the safe range, and on a negative power of zero or of a bigint
 * other than `1n` and `-1n`.
 * @example
 * Power<2, 10> // 1024
 * Power<2, -1> // number
 * power(2, 10) // 1024
 */
export type Power<A, B, In extends World = 'types'> =
  Binary<'Power', Exponentiation, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function power<A extends Numeric, B extends Numeric>(a: A, b: B): Power<A, B, 'values'> {
  return binary('Power', a, b, numberPower, bigintPower);
}
