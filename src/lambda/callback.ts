// How the functions take lambdas and plain JavaScript functions alike.
import type { Failure } from '../kernel/failure.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import type { Tuple, Untyped, Value } from '../kernel/value.js';
import type { CallWith } from './call.js';
import { shortcutOf } from './direct.js';
import { isLambda, type Callback, type Fn, type Lambda } from './fn.js';
import type { Guard, Passes } from './guard.js';
import { closure, type AmongValues, type InScope } from './scope.js';

/** A lambda, or a plain function whose parameters are inferred as `Args`. */
export type Operation<Args extends Tuple = Untyped[], Result = unknown> =
  Lambda | ((...args: Args) => Result);

/** An {@link Operation} that gives a boolean. */
export type Predicate<Args extends Tuple = Untyped[]> = Operation<Args, boolean>;

/** What a plain function returns. With its parameters inferred too, a generic one is taken at its constraints. */
export type ResultOf<F> = F extends (...args: infer Params) => infer Result ? [Params, Result][1] : unknown;

/** A callback that is not known to fit its arguments, or fits by another overload, may return anything. */
type ResultFor<F, Args, Result = ResultOf<F>> =
  [Result] extends [boolean] ? Result
  : F extends (...args: Args & Tuple) => Result ? Result
  : unknown;

/**
 * The metafunction of a value that was passed as a lambda. It appears in the functions' return types.
 * @example
 * Transform<[1, 2], Called<(x: number) => string>> // [string, string]
 */
export interface Called<F> extends Fn {
  '~function': F;
  result: F extends Lambda ? InScope<F, this, AmongValues>
  : F extends Guard<infer Target> ? Passes<this['arg1'], Target>
  : F extends (...args: never) => unknown ? ResultFor<F, this['args']>
  : F extends Failure ? F
  : Mismatch<'Apply', 'a lambda', F>;
}

export type AsLambda<F> = F extends Lambda ? F : Called<F>;

interface Pending<F, Args extends Tuple> {
  result: CallWith<Called<F>, Args>;
}

/** Until the arguments are known the compiler takes `Result` for `unknown`, and does not work through the lambda. */
type Returned<F, Args extends Tuple> =
  [Args, Pending<F, Args>] extends [unknown, { result: infer Result }] ? Result : never;

/** Makes a lambda's type that of an ordinary function as well. */
export interface Callable {
  <Args extends Value[]>(...args: Args): Returned<this, Args>;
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
