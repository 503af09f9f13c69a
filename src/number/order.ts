// Where one operand stands against another: -1, 0 or 1, or all three where the types can't tell.
import type { Encode, IntegerSum, IsUnsafe, Magnitude, Negated } from '../kernel/digits/integer.js';
import type { Mirrored, Negative, Subtract } from '../kernel/digits/natural.js';
import type { LiteralOrder, SpelledOrder } from '../kernel/digits/order.js';
import type { LiteralSpelling, Numeric, Operand } from './operand.js';

/** Hovers say `-1 | 0 | 1`: `[…][0]` drops the alias (see `FailureOf` in kernel/failure/failure.ts). */
export type AnyOrder = [-1 | 0 | 1][0];

// prettier-ignore
interface FewZeros extends Record<string, string> {
  0: ''; 1: '0'; 2: '00'; 3: '000'; 4: '0000';
  5: '00000'; 6: '000000'; 7: '0000000'; 8: '00000000'; 9: '000000000';
}

type ExponentZeros<Count, Z extends string = ''> =
  Count extends `${infer Digit}${infer Rest}` ?
    ExponentZeros<Rest, `${Z}${Z}${Z}${Z}${Z}${Z}${Z}${Z}${Z}${Z}${FewZeros[Digit]}`>
  : Z;

/** Moves the digits of `Fraction` in front of the point, each in place of a zero. */
type PointShifted<Whole extends string, Fraction, Padding extends string> =
  [Fraction, Padding] extends [`${infer Digit}${infer Rest}`, `0${infer Fewer}`] ?
    PointShifted<`${Whole}${Digit}`, Rest, Fewer>
  : `${Whole}${Padding}`;

/** `'1.5e+3'` gives `'1500'`. */
type WithoutExponent<Spelling extends string> =
  Spelling extends `${infer Whole}.${infer Fraction}e+${infer Exponent}` ?
    PointShifted<Whole, Fraction, ExponentZeros<Exponent>>
  : Spelling extends `${infer Whole}e+${infer Exponent}` ? PointShifted<Whole, '', ExponentZeros<Exponent>>
  : Spelling;

/** The spelling of a large number is rounded, so it decides only a gap of more than one part in 10^15. */
type RoundedOrder<A extends string, B extends string, Gap extends string = IntegerSum<A, Negated<B>>> =
  Gap extends '' ? AnyOrder
  : Subtract<Magnitude<A>, `${ExponentZeros<'15'>}${Magnitude<Gap>}`> extends Negative ?
    Gap extends `-${string}` ?
      -1
    : 1
  : AnyOrder;

/** {@link Encode} for a spelling that may have an exponent. */
type EncodeSpelling<Spelling extends string> =
  Spelling extends `-${infer Unsigned}` ? `-${EncodeSpelling<Unsigned>}`
  : Mirrored<WithoutExponent<Spelling>>;

type OrderAgainstBigint<N extends number, Big extends bigint> =
  `${N}` extends `${string}e+${string}` ? RoundedOrder<EncodeSpelling<`${N}`>, Encode<Big>>
  : `${N}` extends `${bigint}` ?
    IsUnsafe<Magnitude<Encode<N>>> extends true ?
      RoundedOrder<Encode<N>, Encode<Big>>
    : LiteralOrder<N, Big>
  : LiteralOrder<N, Big>;

type OppositeOrder<O> =
  O extends -1 ? 1
  : O extends 1 ? -1
  : O;

type KnownOrder<A extends Numeric, B extends Numeric> =
  A extends number ?
    B extends bigint ?
      OrderAgainstBigint<A, B>
    : LiteralOrder<A, B>
  : B extends number ? OppositeOrder<OrderAgainstBigint<B, A & bigint>>
  : LiteralOrder<A, B>;

type OperandOrder<A, B> =
  A extends Numeric ?
    B extends Numeric ?
      `${A}` | `${B}` extends LiteralSpelling ?
        KnownOrder<A, B>
      : AnyOrder
    : B
  : A;

type EachOrder<A, B, Name extends string> =
  A extends unknown ?
    B extends unknown ?
      OperandOrder<Operand<A, Name>, Operand<B, Name>>
    : never
  : never;

/** The spelling of each number, and `''` for anything else. */
type NumberSpelling<X> = X extends number ? `${X}` : '';

/** The order of `A` and `B`, or the failure of the operation `Name`. Literal numbers need no classifying. */
export type Order<A, B, Name extends string, X = NumberSpelling<A>, Y = NumberSpelling<B>> =
  X | Y extends LiteralSpelling ? SpelledOrder<X, Y> : EachOrder<A, B, Name>;
