// What every numeric operation accepts, and how it refuses the rest.
import type { Checked, Failure } from '../kernel/failure.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import type { IsAny } from '../kernel/value.js';

export type Numeric = number | bigint;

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

export type KindOf<X> = X extends bigint ? bigint : number;

/** `Result` itself. While it is generic the compiler takes `Found` for `unknown`, and so sees `never`. */
type Unseen<Result> =
  [Result] extends [infer Found] ?
    unknown extends Found ?
      never
    : Found
  : never;

/** `Result` itself. Generic callers see `Bound` alone, and so need no cast. */
export type Promised<Result, Bound> = [Result] extends [infer Found extends Bound] ? Found : Unseen<Result>;

/** Finishes an operation that distributes over `A` and `B`, where `never` would otherwise leave no trace. */
export type Distributed<Result, Name extends string, Bound, A, B = A> = Checked<
  Promised<[Result] extends [never] ? NotNumeric<Name, never> : Result, Bound>,
  A,
  B
>;

/** Matches the spelling of a literal, and not that of a wide or branded number. */
export type LiteralSpelling = `${'-' | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 'Infinity'}${string}`;

export function operand(name: string, value: unknown): Numeric {
  return typeof value === 'number' || typeof value === 'bigint' ? value : mismatch(name, 'a number', value);
}

export function withoutNegativeZero(value: Numeric): Numeric {
  return value === 0 ? 0 : value;
}
