// Signed arithmetic. An integer is a natural number's digits (units first) after an optional '-'.
import type { Add, Divide, Mirrored, Multiply, Negative, Subtract } from './natural.js';

/** A literal as digits: `Encode<-120>` is `'-021'`. */
export type Encode<N extends number | bigint> =
  `${N}` extends `-${infer Digits}` ? `-${Mirrored<Digits>}`
  : `${N}` extends '0' ? ''
  : Mirrored<`${N}`>;

type IntegerSpelling<I> =
  I extends `-${infer Digits}` ? `-${Mirrored<Digits>}`
  : I extends '' ? '0'
  : Mirrored<I>;

export type DecodeNumber<I> = IntegerSpelling<I> extends `${infer N extends number}` ? N : never;

export type DecodeBigint<I> = IntegerSpelling<I> extends `${infer N extends bigint}` ? N : never;

export type Magnitude<I extends string> = I extends `-${infer Digits}` ? Digits : I;

export type Negated<I extends string> =
  I extends `-${infer Digits}` ? Digits
  : I extends '' ? ''
  : `-${I}`;

/** The natural number `N`, with the sign of a product of `A` and `B`. */
export type SignedAs<N extends string, A, B = ''> =
  A extends `-${string}` ?
    B extends `-${string}` ?
      N
    : Negated<N>
  : B extends `-${string}` ? Negated<N>
  : N;

type SignedDifference<A extends string, B extends string> =
  Subtract<A, B> extends Negative ? `-${Subtract<B, A>}` : Subtract<A, B>;

export type IntegerSum<A extends string, B extends string> =
  A extends `-${infer X}` ?
    B extends `-${infer Y}` ?
      `-${Add<X, Y>}`
    : SignedDifference<B, X>
  : B extends `-${infer Y}` ? SignedDifference<A, Y>
  : Add<A, B>;

export type IntegerProduct<A extends string, B extends string> = SignedAs<
  Multiply<Magnitude<A>, Magnitude<B>>,
  A,
  B
>;

export type IntegerQuotient<A extends string, B extends string> = SignedAs<
  Divide<Magnitude<A>, Magnitude<B>>['quotient'],
  A,
  B
>;

export type IntegerRemainder<A extends string, B extends string> = SignedAs<
  Divide<Magnitude<A>, Magnitude<B>>['remainder'],
  A
>;

/** `A + B` for the indices and lengths that the library itself computes with. Nothing is checked. */
export type IndexSum<A extends number, B extends number> = DecodeNumber<IntegerSum<Encode<A>, Encode<B>>>;

/** `A - B`, as {@link IndexSum}. */
export type IndexDifference<A extends number, B extends number> = DecodeNumber<
  IntegerSum<Encode<A>, Negated<Encode<B>>>
>;

// In a template literal type, a `${number}` that another placeholder follows matches exactly one character. So
// these patterns test the length of a number without a loop.
type FivePlaces = `${number}${number}${number}${number}${number}`;
type TwentyFivePlaces = `${FivePlaces}${FivePlaces}${FivePlaces}${FivePlaces}${FivePlaces}`;
type FiftyPlaces = `${TwentyFivePlaces}${TwentyFivePlaces}`;

/** Matches a natural number past `TupleLimit`. */
export type FiveDigits = `${FivePlaces}${string}`;

export type SixteenDigits = `${FivePlaces}${FivePlaces}${FivePlaces}${number}${string}`;

/** Matches a natural number of more than 250 digits, where one division nears the compiler's budget. */
export type TooManyDigits =
  `${FiftyPlaces}${FiftyPlaces}${FiftyPlaces}${FiftyPlaces}${FiftyPlaces}${number}${string}`;

/** Whether a natural number is past `Number.MAX_SAFE_INTEGER`. */
export type IsUnsafe<N extends string> =
  N extends SixteenDigits ?
    Subtract<'1990474529917009', N> extends Negative ?
      true
    : false
  : false;
