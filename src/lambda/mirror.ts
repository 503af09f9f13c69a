import type { Identical } from '../kernel/equality/identical.js';
import type { Failure } from '../kernel/failure/failure.js';
import { mismatch } from '../kernel/failure/mismatch.js';
import type { Widened } from '../kernel/sequence/widen.js';
import type { Primitive, Tuple, Untyped } from '../kernel/type/basic.js';
import type { AnyFunction } from '../kernel/type/object.js';
import type { IsUnit } from '../kernel/type/tests.js';
import { callWith } from './apply.js';
import type { CallWith } from './call.js';
import type { Callable } from './callback.js';
import { lambda, type Fn } from './fn.js';
import type { Declaring } from './fn-of.js';

// A metafunction cannot be turned into a signature, so it is probed: once with `any`, once with `unknown`.

/**
 * `X` with `string` for each pattern in it, such as `Uppercase<string>`. String methods and `+` are declared to give
 * a plain `string`, so a correct function could not meet one. The count of levels ends a recursive tuple.
 */
type WithoutPatterns<X, Levels extends Tuple = []> =
  unknown extends X ? X
  : X extends string ?
    X extends object ? X
    : IsUnit<X> extends true ? X
    : string
  : X extends Primitive | AnyFunction ? X
  : Levels['length'] extends 8 ? X
  : X extends Promise<infer Inner> ? Promise<WithoutPatterns<Inner, [...Levels, 0]>>
  : X extends object ? { [Key in keyof X]: WithoutPatterns<X[Key], [...Levels, 0]> }
  : X;

/** What a function may return for `Result`. A call of `fail` is declared as the failure that it throws. */
type Returnable<Result> = Result | WithoutPatterns<Result> | Failure;

/** As a method, so that an implementation may annotate its parameters more narrowly. */
interface Signature<Parameter, Result> {
  call(...args: Parameter[]): Returnable<Result>;
}

type Refused<Result> =
  [Result] extends [never] ? true
  : unknown extends Result ? false
  : [Result] extends [Failure] ? true
  : false;

/** A function that only moves its arguments about needs to know nothing of them. One that makes a text does. */
type ParameterFor<Result> = [WithoutPatterns<Result>] extends [Result] ? unknown : Untyped;

type Probed<OnAny, OnUnknown> =
  Refused<OnAny> extends true ? Signature<Untyped, unknown>
  : Refused<OnUnknown> extends true ? Signature<Untyped, Widened<OnAny>>
  : Identical<OnAny, OnUnknown> extends true ? Signature<Untyped, Loosened<OnAny>>
  : [OnAny, OnUnknown] extends [OnUnknown, OnAny] ? Signature<ParameterFor<OnUnknown>, OnUnknown>
  : Signature<Untyped, Widened<OnAny | OnUnknown>>;

/** The same boolean twice may be a test that both probes happen to fail. */
type Loosened<Result> = Result extends boolean ? boolean : Result;

/** The results that only `any` shows, as it takes both branches of a test. */
type OtherBranches<OnAny, OnDeclared> =
  OnAny extends unknown ?
    [OnDeclared] extends [OnAny] ?
      never
    : OnAny
  : never;

type DeclaredResult<OnDeclared, OnAny> =
  Refused<OnDeclared> extends true ?
    Refused<OnAny> extends true ?
      unknown
    : Widened<OnAny>
  : Widened<OnDeclared | OtherBranches<OnAny, OnDeclared>>;

/** The functions that could be the mirror of `F`. */
export type Implementation<F> =
  F extends Declaring ?
    (
      ...args: F['~parameters']
    ) => Returnable<DeclaredResult<CallWith<F, F['~parameters']>, CallWith<F, Untyped[]>>>
  : Probed<CallWith<F, Untyped[]>, CallWith<F, unknown[]>>['call'];

/**
 * Gives a metafunction its function, so that it can be passed as a value. The compiler checks the shape of
 * what the function returns against the metafunction's result. An {@link FnOf} types the function's parameters too.
 * @example
 * interface Box extends Fn { result: [this['arg1']] }
 * transform([1, 2], mirror<Box>((x) => [x])) // [[1], [2]]
 */
export function mirror<F extends Fn>(implementation: Implementation<F>): F & Callable {
  if (typeof implementation !== 'function') mismatch('mirror', 'a function', implementation);
  return lambda(({ args }) => callWith('mirror', implementation, args));
}
