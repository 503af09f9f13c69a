// How the functions take lambdas and plain JavaScript functions alike.
import type { Failure } from '../kernel/failure.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import type { IsAny, Primitive, Tuple, Untyped, Value } from '../kernel/value.js';
import type { CallWith } from './call.js';
import { shortcutOf } from './direct.js';
import { isLambda, type Callback, type Fn, type Lambda } from './fn.js';
import { closure, type AmongValues, type InScope } from './scope.js';

/** A lambda, or a plain function whose parameters are inferred as `Args`. */
export type Operation<Args extends Tuple = Untyped[], Result = unknown> =
  Lambda | ((...args: Args) => Result);

/** An {@link Operation} that gives a boolean. */
export type Predicate<Args extends Tuple = Untyped[]> = Operation<Args, boolean>;

/** What a plain function returns. With its parameters inferred too, a generic one is taken at its constraints. */
export type ResultOf<F> = F extends (...args: infer Params) => infer Result ? [Params, Result][1] : unknown;

type Guard<Target> = (value: Untyped, ...rest: never) => value is Target;

/** As when the compiler narrows a union, an object that lacks some of the target's members is taken to fail. */
type Passing<X, Target> =
  X extends Target ? X
  : Target extends X ? Target
  : [X, Target] extends [Primitive, Primitive] ? X & Target
  : keyof Target extends keyof X ? X & Target
  : never;

type Passes<X, Target> =
  IsAny<X> extends true ? boolean
  : X extends Target ? true
  : [Passing<X, Target>] extends [never] ? false
  : boolean;

/** The plain function behind a predicate. To compare a lambda with a guard, the compiler would have to evaluate it. */
type PlainFunction<F> =
  F extends { '~function': infer Inner } ?
    Inner extends Lambda ?
      null
    : Inner
  : null;

/** The values of `X` that the predicate `F` may accept. */
export type Accepted<X, F> =
  PlainFunction<F> extends Guard<infer Target> ?
    IsAny<X> extends true ?
      Target
    : Passing<X, Target>
  : X;

/** The values of `X` that the predicate `F` may reject. */
export type Rejected<X, F> =
  PlainFunction<F> extends Guard<infer Target> ?
    unknown extends X ?
      X
    : Exclude<X, Target>
  : X;

/**
 * The metafunction of a value that was passed as a lambda. It appears in the functions' return types.
 * @example
 * Transform<[1, 2], Called<(x: number) => string>> // [string, string]
 */
export interface Called<F> extends Fn {
  '~function': F;
  result: F extends Lambda ? InScope<F, this, AmongValues>
  : F extends Guard<infer Target> ? Passes<this['arg1'], Target>
  : F extends (...args: never) => unknown ? ResultOf<F>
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
