// What every numeric operation accepts, and how it refuses the rest.
import type { Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt } from '../kernel/operation/outcome.js';
import type { Custom } from '../kernel/sequence/read.js';
import type { IsAny } from '../kernel/type/tests.js';

/**
 * Users' declarations say `number | bigint`: `[…][0]` drops the alias (see `FailureOf` in kernel/failure/failure.ts).
 */
export type Numeric = [number | bigint][0];

export type Numbers = readonly Numeric[] | Custom;

export type NotNumeric<Name extends string, X> = Mismatch<Name, 'a number', X>;

type EachOperand<X, Name extends string> =
  X extends unknown ?
    IsAny<X> extends true ? Numeric
    : X extends Numeric | Failure ? X
    : NotNumeric<Name, X>
  : never;

/** `X` as a number or a bigint, or the failure of the operation `Name`. */
export type Operand<X, Name extends string> =
  [X] extends [never] ? NotNumeric<Name, X> : EachOperand<X, Name>;

type EachKind<X> = X extends bigint ? bigint : number;

/**
 * `number` or `bigint`, as the bound of a result. For a generic `X`, the `& {}` makes the compiler try its final
 * constraint only, and not each constraint on the way to it.
 */
export type KindOf<X> = EachKind<X & {}>;

/**
 * {@link Attempt} for a result that distributes over `A` and `B`. An operand that is `never` makes such a result
 * `never`, which is turned into a failure here.
 */
export type Distributed<Result, Name extends string, A, B = A> = Attempt<
  [Result] extends [never] ? NotNumeric<Name, never> : Result,
  A,
  B
>;

/** Matches the spelling of a literal, and not that of a wide or branded number. */
export type LiteralSpelling = `${'-' | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}` | 'Infinity';

export function operand(name: string, value: unknown): Numeric {
  return typeof value === 'number' || typeof value === 'bigint' ? value : mismatch(name, 'a number', value);
}

export function withoutNegativeZero(value: Numeric): Numeric {
  return value === 0 ? 0 : value;
}
