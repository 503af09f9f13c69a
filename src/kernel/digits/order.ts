// Orders numbers by their spelling, as -1, 0 or 1.
import type { DigitOrder } from './natural.js';

/** The longer is the greater. Between equally long ones the first difference decides. */
type NaturalOrder<A, B, SoFar = 0> =
  A extends `${infer X}${infer Xs}` ?
    B extends `${infer Y}${infer Ys}` ?
      NaturalOrder<Xs, Ys, SoFar extends 0 ? DigitOrder<X, Y> : SoFar>
    : 1
  : B extends '' ? SoFar
  : -1;

/** The digits after the point, which never end in a zero. */
type FractionOrder<A, B> =
  A extends `${infer X}${infer Xs}` ?
    B extends `${infer Y}${infer Ys}` ?
      X extends Y ?
        FractionOrder<Xs, Ys>
      : DigitOrder<X, Y>
    : 1
  : B extends '' ? 0
  : -1;

type WholeDigits<A> = A extends `${infer Digits}.${string}` ? Digits : A;

type FractionDigits<A> = A extends `${string}.${infer Digits}` ? Digits : '';

type OrderOrTieBreak<First, Second> = First extends 0 ? Second : First;

type DecimalOrder<A, B> = OrderOrTieBreak<
  NaturalOrder<WholeDigits<A>, WholeDigits<B>>,
  FractionOrder<FractionDigits<A>, FractionDigits<B>>
>;

/** JavaScript writes an exponent only below 1e-6 and from 1e21, so the spelling gives a first ranking. */
type MagnitudeRank<A> =
  A extends `${string}e-${string}` ? '1'
  : A extends `${string}e+${string}` ? '3'
  : A extends 'Infinity' ? '4'
  : '2';

type OrderInRank<A, B> =
  [A, B] extends [`${infer X}e+${infer P}`, `${infer Y}e+${infer Q}`] ?
    OrderOrTieBreak<NaturalOrder<P, Q>, DecimalOrder<X, Y>>
  : [A, B] extends [`${infer X}e-${infer P}`, `${infer Y}e-${infer Q}`] ?
    OrderOrTieBreak<NaturalOrder<Q, P>, DecimalOrder<X, Y>>
  : DecimalOrder<A, B>;

type MagnitudeOrder<A, B> =
  A extends B ? 0
  : '0' extends A ? -1
  : A | B extends `${bigint}` ? NaturalOrder<A, B>
  : MagnitudeRank<A> extends MagnitudeRank<B> ? OrderInRank<A, B>
  : DigitOrder<MagnitudeRank<A>, MagnitudeRank<B>>;

/** The order of two literals' spellings. Most comparisons are with zero, where the sign decides. */
export type SpelledOrder<A, B> =
  B extends '0' ?
    A extends `-${string}` ? -1
    : A extends '0' ? 0
    : 1
  : A extends `-${infer X}` ?
    B extends `-${infer Y}` ?
      MagnitudeOrder<Y, X>
    : -1
  : B extends `-${string}` ? 1
  : MagnitudeOrder<A, B>;

/** The order of two literal numbers. */
export type LiteralOrder<A extends number | bigint, B extends number | bigint> = SpelledOrder<`${A}`, `${B}`>;

export type Lesser<A extends number, B extends number> = LiteralOrder<A, B> extends 1 ? B : A;
