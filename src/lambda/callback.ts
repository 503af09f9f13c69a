// How the functions take lambdas and plain JavaScript functions alike.
import type { Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Presumed } from '../kernel/operation/presumed.js';
import type { Refusing } from '../kernel/operation/strict.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { ArgsFrom } from './call.js';
import { shortcutOf } from './direct.js';
import { isLambda, type Callback, type Fn, type Lambda } from './fn.js';
import type { Guarded } from './fn-of.js';
import type { Guard, Passes, TargetOf } from './guard.js';
import type { PlainReturn, ResultFor } from './plain-result.js';
import { closure, type AmongValues, type Forwarded, type InScope } from './scope.js';

/**
 * A lambda, or a plain function whose parameters are inferred as `Args`.
 *
 * @public
 */
export type Operation<Args extends Tuple = Untyped[], Result = unknown> =
  Lambda | ((...args: Args) => Result);

/**
 * An {@link Operation} that gives a boolean.
 *
 * @public
 */
export type Predicate<Args extends Tuple = Untyped[]> = Operation<Args, boolean>;

/**
 * The metafunction of a value that was passed as a lambda. It appears in the functions' return types.
 * @example
 * Transform<[1, 2], Called<(x: number) => string>> // [string, string]
 */
export interface Called<F> extends Fn {
  '~function': F;
  result: F extends Lambda ? InScope<F, this, AmongValues>
  : F extends Guard<infer Target> ? Passes<this['arg1'], TargetOf<F, Target>>
  : F extends (...args: never) => unknown ? ResultFor<F, this['args']>
  : // A bare `F` here would be inferred from a call's expected type, and a lambda reduced to that signature.
  F extends Failure<infer Message> ? Failure<Message>
  : (() => never) extends F ? unknown
  : Mismatch<'Apply', 'a lambda', F>;
}

/** What generic callers know of the results of `Op`: those of a plain function are what it declares. */
export type ResultBound<Op> =
  Op extends { '~function': infer F } ?
    F extends Lambda ?
      unknown
    : PlainReturn<F>
  : Op extends { '~always': infer X } ? NoInfer<X>
  : unknown;

export type AsLambda<F> = F extends Lambda ? F : Called<F>;

/** The gate (see kernel/operation/outcome.ts) keeps the compiler out of the lambda while `Args` is generic. */
type CallableResult<F, Args extends Tuple> =
  [Args, true] extends [unknown, infer IsKnown] ?
    IsKnown extends true ?
      (Guarded<F> & ArgsFrom<Args> & AmongValues)['result']
    : unknown
  : never;

/**
 * Makes a lambda's type that of an ordinary function as well.
 *
 * @public
 */
export interface Callable {
  <Args extends Value[]>(
    this: Refusing<CallableResult<this, Args>>,
    ...args: Args
  ): CallableResult<this, Args>;
}

/** A lambda that the library provides, as a type and as a value. */
export interface Expression extends Fn, Callable {}

/** The function to call for a lambda parameter. A hot loop says how many arguments it will pass. */
export function callback(name: string, f: unknown, count = -1): Callback {
  if (typeof f !== 'function') return mismatch(name, 'a lambda', f);
  if (!isLambda(f)) return f as Callback;
  const direct = shortcutOf(f);
  // The function that builds a lazy form stands for that form, so a lambda is evaluated rather than called.
  return direct && direct.reads <= count ? direct.call : closure(f, undefined);
}

interface PresumingLambda<in out F, in out Kind> extends Fn {
  '~within': 'values';
  '~presumes': F;
  result: Presumed<Forwarded<F, this>, Kind>;
}

/**
 * `F`, for a caller that needs a `Kind` from it. Among values, a result such as `unknown` is presumed to be one
 * (see kernel/operation/presumed.ts).
 */
export type Giving<F, Kind> =
  F extends { '~function': Lambda } | { '~within': 'values' } ? PresumingLambda<F, Kind>
  : // A plain predicate gives a boolean already, and has to stay recognisable as a guard.
  [Kind] extends [boolean] ? F
  : F extends { '~function': unknown } ? PresumingLambda<F, Kind>
  : F;

/** The world that the lambda `F` was passed in. */
export type WorldOfLambda<F> =
  F extends { '~function': unknown } | { '~within': 'values' } ? 'values' : 'types';
