import { refuse, type Failure, type MessageIn, type Sound, type Suspect } from '../kernel/failure/failure.js';
import type { FirstFailureOr } from '../kernel/failure/first-failure.js';
import { evaluator } from '../kernel/failure/lambda-mark.js';
import type { Mismatch } from '../kernel/failure/mismatch.js';
import { computed } from '../kernel/operation/world.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { ArgsUpTo5, CallWith, LeftOut, Missing, Supplied } from './call.js';
import { callback, type AsLambda, type Called, type Operation } from './callback.js';
import { evaluate, isLambda, lambda, standingFor, type Fn, type Frame, type Lambda } from './fn.js';
import type { Guarded } from './fn-of.js';
import type { EachEvaluated, Evaluated, Form } from './form.js';
import { _1, numbered, type Numbered } from './placeholder.js';
import { referenceKind, type Reference } from './reference.js';
import type { Inside } from './scope.js';

/** Engines overflow the stack when they spread much more than this into a call. */
const argumentLimit = 65_535;

/** Calls a lambda or a plain function. Only the plain function has its arguments spread. */
export function callWith(name: string, f: unknown, args: Tuple, outer?: Frame): unknown {
  if (isLambda(f)) return f[evaluator]({ args, outer });
  if (args.length > argumentLimit) refuse(name, 'a plain function takes at most 65,535 arguments');
  return callback(name, f)(...args);
}

export type CallWithEach<F, Args> = Args extends Tuple ? CallWith<F, Args> : Args;

/**
 * Calls a lambda with up to five arguments. The function takes any number.
 * @example
 * Apply<lazy.Minus<_2, _1>, 1, 10> // 9
 * apply(lazy.minus(_2, _1), 1, 10) // 9
 */
export type Apply<F extends Lambda, A1 = LeftOut, A2 = LeftOut, A3 = LeftOut, A4 = LeftOut, A5 = LeftOut> =
  // Each argument is tested apart: in `A1 | A2`, an `any` or `unknown` would swallow a failure.
  // `F` delays the test, as `Caller` does in `Supplied`.
  [Suspect<A1> | Suspect<A2> | Suspect<A3> | Suspect<A4> | Suspect<A5>, F] extends (
    [Sound<MessageIn<LeftOut>>, unknown]
  ) ?
    (Guarded<F> & ArgsUpTo5<A1, A2, A3, A4, A5>)['result']
  : CheckedCall<F, Supplied<[A1, A2, A3, A4, A5], F>>;

type CheckedCall<F, Args extends Tuple> = FirstFailureOr<Args, CallWith<F, Args>>;

export function apply<Args extends Value[], F extends Operation<Args>>(
  f: F,
  ...args: Args
): CallWith<Called<F>, Args> {
  return computed(callWith('Apply', f, args));
}

type Applicable<F, Name extends string> =
  F extends Operation<never> | Failure ? F
  : (() => never) extends F ? F
  : Mismatch<Name, 'a lambda', F>;

/**
 * The lambda that a lazy call applies. A {@link Reference} is evaluated to find it. Any other operand is the
 * lambda itself, and its placeholders are its own.
 */
export type Callee<Operand, Call extends Indexed, Name extends string = 'Apply'> = AsLambda<
  Applicable<Operand extends Reference ? Evaluated<Operand, Call> : Operand, Name>
> &
  Inside<Call>;

export function callee(operand: unknown, frame: Frame): unknown {
  return referenceKind(operand) ? evaluate(operand, frame) : operand;
}

type CallOnOperands<Operands, Call extends Indexed> =
  Operands extends [infer F, ...infer Args] ? CheckedCall<Callee<F, Call>, EachEvaluated<Args, Call>> : never;

export interface LazyCall<in out Operands extends Tuple> extends Form<Operands> {
  result: CallOnOperands<Numbered<Operands>, this>;
  rebuilt: LazyCall<this['args']>;
}

/** With no operands it calls its first argument with all the others. */
export type LazyApply<F = LeftOut, A1 = LeftOut, A2 = LeftOut, A3 = LeftOut, A4 = LeftOut, A5 = LeftOut> =
  [F] extends [LeftOut] ? ApplyBuilder : LazyCall<[F, ...Supplied<[A1, A2, A3, A4, A5], F>]>;

type CallOnArguments<Args, Call extends Indexed> =
  Args extends [infer F, ...infer Rest] ? CallWith<AsLambda<F> & Inside<Call>, Rest> : Missing<1>;

/** Unlike the other builders it takes any number of operands. */
export interface ApplyBuilder extends Fn {
  <F extends Operation, Operands extends Value[]>(f: F, ...operands: Operands): LazyCall<[F, ...Operands]>;
  result: CallOnArguments<this['args'], this>;
}

function buildCall(...given: unknown[]): unknown {
  const [f, ...operands] = numbered(given);
  return lambda((frame) => {
    const args = operands.map((operand) => evaluate(operand, frame));
    return callWith('Apply', callee(f, frame), args, frame);
  });
}

export const lazyApply: ApplyBuilder = /* @__PURE__ */ standingFor(buildCall, (frame) =>
  callWith('Apply', evaluate(_1, frame), frame.args.slice(1), frame),
);
