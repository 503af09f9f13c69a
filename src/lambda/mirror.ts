import type { Failure } from '../kernel/failure/failure.js';
import type { Identical } from '../kernel/equality/identical.js';
import { mismatch } from '../kernel/failure/mismatch.js';
import type { Untyped } from '../kernel/type/basic.js';
import type { Widened } from '../kernel/sequence/widen.js';
import { callWith } from './apply.js';
import type { CallWith } from './call.js';
import type { Callable } from './callback.js';
import { lambda, type Fn } from './fn.js';

// A metafunction cannot be turned into a signature, so it is probed: once with `any`, once with `unknown`.

/** As a method, so that an implementation may annotate its parameters more narrowly. */
interface Signature<Parameter, Result> {
  call(...args: Parameter[]): Result;
}

type Refused<Result> =
  [Result] extends [never] ? true
  : unknown extends Result ? false
  : [Result] extends [Failure] ? true
  : false;

type Probed<OnAny, OnUnknown> =
  Refused<OnAny> extends true ? Signature<Untyped, unknown>
  : Refused<OnUnknown> extends true ? Signature<Untyped, Widened<OnAny>>
  : Identical<OnAny, OnUnknown> extends true ? Signature<Untyped, Loosened<OnAny>>
  : [OnAny, OnUnknown] extends [OnUnknown, OnAny] ? Signature<unknown, OnUnknown>
  : Signature<Untyped, Widened<OnAny | OnUnknown>>;

/** The same boolean twice may be a test that both probes happen to fail. */
type Loosened<Result> = Result extends boolean ? boolean : Result;

/** The functions that could be the mirror of `F`. */
export type Implementation<F> = Probed<CallWith<F, Untyped[]>, CallWith<F, unknown[]>>['call'];

/**
 * Gives a metafunction its function, so that it can be passed as a value. The compiler checks the shape of
 * what the function returns against the metafunction's result.
 * @example
 * interface Box extends Fn { result: [this['arg1']] }
 * transform([1, 2], mirror<Box>((x) => [x])) // [[1], [2]]
 */
export function mirror<F extends Fn>(implementation: Implementation<F>): F & Callable {
  if (typeof implementation !== 'function') mismatch('mirror', 'a function', implementation);
  return lambda(({ args }) => callWith('mirror', implementation, args));
}
