// The operands that count elements or point at one.
import type { IndexSum } from '../digits/integer.js';
import type { LiteralOrder } from '../digits/order.js';
import { refuse, type FailureOf, type Failure, type Hidden } from '../failure/failure.js';
import { mismatch, type Mismatch } from '../failure/mismatch.js';
import type { IsAny, IsUnit } from '../type/tests.js';

type EachInteger<N, Name extends string> =
  N extends number ?
    `${N}` extends `${bigint}` & `${infer Plain extends number}` ? Plain
    : IsUnit<N> extends true ? Hidden<FailureOf<Name, `expected an integer, got ${N}`>>
    : number
  : IsAny<N> extends true ? never
  : N extends Failure ? N
  : Mismatch<Name, 'an integer', N>;

/** Literal integers, `number` for one that is not known, or the failure of the operation `Name`. */
export type Integer<N, Name extends string> =
  [N] extends [never] ? Mismatch<Name, 'an integer', N> : EachInteger<N, Name>;

export function integer(name: string, n: unknown): number {
  if (typeof n !== 'number') return mismatch(name, 'an integer', n);
  // From 1e21 a literal type is spelled with an exponent. Adding zero turns -0 into 0.
  return Number.isInteger(n) && Math.abs(n) < 1e21 ? n + 0 : refuse(name, `expected an integer, got ${n}`);
}

export type IsNegative<N extends number> = `${N}` extends `-${string}` ? true : false;

type AmountAtLeast<N, Least extends 0 | 1, Name extends string> =
  N extends number ?
    `${N}` extends `-${string}` | (Least extends 1 ? '0' : never) ?
      Hidden<FailureOf<Name, `expected a count of ${Least} or more, got ${N}`>>
    : N
  : N;

/** An {@link Integer} that is at least `Least`. */
export type Amount<N, Name extends string, Least extends 0 | 1 = 0> = AmountAtLeast<
  Integer<N, Name>,
  Least,
  Name
>;

export function amount(name: string, n: unknown, least = 0): number {
  const checked = integer(name, n);
  return checked >= least ? checked : refuse(name, `expected a count of ${least} or more, got ${checked}`);
}

export type OutOfRange<Name extends string, I extends number, Size extends number> = Hidden<
  FailureOf<Name, `index ${I} is out of range for ${Size} element${Size extends 1 ? '' : 's'}`>
>;

export function outOfRange(name: string, index: number, size: number): never {
  return refuse(name, `index ${index} is out of range for ${size} element${size === 1 ? '' : 's'}`);
}

/** A literal index as an offset from the front. It is negative if `I` lies before the front. */
export type FromFront<I extends number, Size extends number> =
  IsNegative<I> extends true ? IndexSum<Size, I> : I;

/** The offset of the element at a literal index, which may count from the end, or else a failure. */
export type Offset<I extends number, Size extends number, Name extends string> =
  FromFront<I, Size> extends infer At extends number ?
    [IsNegative<At>, LiteralOrder<At, Size>] extends [false, -1] ?
      At
    : OutOfRange<Name, I, Size>
  : never;

export function offset(name: string, index: number, size: number): number {
  const at = index < 0 ? size + index : index;
  return at >= 0 && at < size ? at : outOfRange(name, index, size);
}

/** An index as `Array.prototype.slice` reads it, except that `NaN` is refused. */
export function truncated(name: string, n: unknown): number {
  return typeof n === 'number' && !Number.isNaN(n) ? Math.trunc(n) : integer(name, n);
}

/** The offset of a place between elements, or at either end. */
export function boundary(name: string, index: number, size: number): number {
  return index === size ? size : offset(name, index, size);
}
