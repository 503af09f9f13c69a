import type { FailureOf, Failed } from '../kernel/failure/failure.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { CallWith } from './call.js';
import type { Lambda } from './fn.js';
import type { WorldOf } from './scope.js';

// Whether arguments fit a plain function, or a lambda that has parameter types.

/** The failure that only the compiler can find: a function knows nothing of its parameters' types. */
export type Misfit<Name extends string> = FailureOf<Name, 'the arguments do not fit the parameters'>;

/** What a plain function returns for `Args`. Of an overloaded one, only the last signature can be inferred. */
export type Returning<F, Args extends Tuple, Name extends string> =
  [F] extends [(...args: infer Params) => infer Result] ?
    [Args] extends [Params] ? Result
    : ((...args: Params) => Result) extends F ? Misfit<Name>
    : [F] extends [(...args: Args) => Result] ? Result
    : Misfit<Name>
  : Misfit<Name>;

/** Marks a lambda that has parameter types, as a plain function does. */
export interface Typed {
  '~typed': true;
}

type RefusalIfFailed<Result> = Failed<Result> extends true ? Result : unknown;

/**
 * The `this` type of a signature that refuses arguments which do not fit the parameters of `F`. It is `unknown` if
 * they fit. Otherwise it is the failure, which the call's `this` is not, so the compiler reports the message.
 */
export type Accepting<F, Args extends Tuple, Name extends string> =
  [F] extends [Typed] ? RefusalIfFailed<CallWith<F, Args>>
  : [Extract<F, Lambda>] extends [never] ? RefusalIfFailed<Returning<F, Args, Name>>
  : unknown;

/**
 * `F`, unless it is {@link Typed}. {@link Accepting} stays unresolved for a generic caller and so refuses the
 * call. Such a caller gets an overload that takes this and checks nothing more.
 */
export type NotTyped<F> = F & { '~typed'?: never };

/** `unknown`, `{}` and `object` become `never`, which fits any parameter. */
type PresumedToFit<X> = [IsAny<X>, object] extends [false, X] ? never : X;

/** The arguments of a call of a {@link Typed} lambda. Among values, one that may be anything is presumed to fit. */
export type ArgumentsToFit<Call extends Indexed, Args extends Tuple = Call['args']> =
  WorldOf<Call> extends 'values' ? { [At in keyof Args]: PresumedToFit<Args[At]> } : Args;
