// Arithmetic works on terms. An operand is classified into one, and the last one is turned into the result.
//
//   '021', '-021'   a safe integer, in the kernel's digits
//   'n021'          a bigint
//   number, bigint  a value that the type does not know: a wide or branded one, or a fraction
//   a failure
import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import type {
  DecodeBigint,
  DecodeNumber,
  Encode,
  IsUnsafe,
  Magnitude,
  TooManyDigits,
} from '../kernel/digits/integer.js';
import { operand, withoutNegativeZero, type LiteralSpelling, type Numeric, type Operand } from './operand.js';

const unsafeOperand = 'an operand is outside the safe integer range';
const unsafeResult = 'the result is outside the safe integer range';

/** Stands for the digits of an integer that is known to be too large, and so was not computed. */
export type Overflow = 'overflow';

/** The integer `I`, or {@link Overflow} if a literal of that `Kind` has no room for it. */
export type Fitting<I extends string, Kind> =
  Kind extends number ?
    IsUnsafe<Magnitude<I>> extends true ?
      Overflow
    : I
  : Magnitude<I> extends TooManyDigits ? Overflow
  : I;

/** Past the limit a type is a failure. A function still works, and is declared to give `bigint`. */
type BigintTooLarge<Name extends string, In> =
  In extends 'values' ? bigint : FailureOf<Name, 'a bigint type holds at most 250 digits'>;

type NumberTerm<N extends number, Name extends string> =
  `${N}` extends `${bigint}` ?
    IsUnsafe<Magnitude<Encode<N>>> extends true ?
      FailureOf<Name, typeof unsafeOperand>
    : Encode<N>
  : `${N}` extends `${string}e+${string}` | `${string}Infinity` ? FailureOf<Name, typeof unsafeOperand>
  : number;

type BigintTerm<N extends bigint, Name extends string, In> =
  `${N}` extends LiteralSpelling ?
    Magnitude<`${N}`> extends TooManyDigits ?
      BigintTooLarge<Name, In>
    : `n${Encode<N>}`
  : bigint;

type TermOfOperand<X, Name extends string, In> =
  X extends number ? NumberTerm<X, Name>
  : X extends bigint ? BigintTerm<X, Name, In>
  : X;

export type Term<X, Name extends string, In> = TermOfOperand<Operand<X, Name>, Name, In>;

/** The number or bigint that a term stands for, if it is within range. */
export type Finished<T, Name extends string, In> =
  T extends `n${infer I}` ?
    Fitting<I, bigint> extends Overflow ?
      BigintTooLarge<Name, In>
    : DecodeBigint<I>
  : T extends string ?
    Fitting<T, number> extends Overflow ?
      FailureOf<Name, typeof unsafeResult>
    : DecodeNumber<T>
  : T;

function isUnsafe(value: Numeric): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/**
 * Whether a value is a number that arithmetic takes. `NaN` is one. The commonest operations test this and then
 * calculate in place, which the engine runs five times faster than a shared routine.
 */
export function isSafe(value: unknown): value is number {
  return typeof value === 'number' && !isUnsafe(value);
}

export function term(name: string, value: unknown): Numeric {
  const checked = operand(name, value);
  return isUnsafe(checked) ? refuse(name, unsafeOperand) : checked;
}

export function finished(name: string, result: Numeric): Numeric {
  return isUnsafe(result) ? refuse(name, unsafeResult) : withoutNegativeZero(result);
}
