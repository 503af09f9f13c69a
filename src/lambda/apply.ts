import {
  fail,
  type Fail,
  type Failed,
  type Failure,
  type MessageIn,
  type Sound,
  type Suspect,
} from '../kernel/failure.js';
import type { FirstFailureOr } from '../kernel/first-failure.js';
import { evaluator, type Mismatch } from '../kernel/mismatch.js';
import type { Attempt, Known } from '../kernel/outcome.js';
import { read, type Elements, type Sequence } from '../kernel/read.js';
import { computed, type Indexed, type IsAny, type Tuple, type Value } from '../kernel/value.js';
import type { ArgsUpTo5, CallWith, LeftOut, Missing, Supplied } from './call.js';
import { callback, type AsLambda, type Called, type Operation } from './callback.js';
import { evaluate, isLambda, lambda, standingFor, type Fn, type Frame, type Lambda } from './fn.js';
import { builder, type Builder, type EachEvaluated, type Evaluated, type Form } from './form.js';
import { references, type Reference } from './parameter.js';
import { _1, _2, isPlaceholder, numbered, type Numbered } from './placeholder.js';
import type { Inside, WorldOf } from './scope.js';

/** Engines overflow the stack when they spread much more than this into a call. */
const argumentLimit = 65_535;

/** Calls a lambda or a plain function. Only the plain function has its arguments spread. */
export function callWith(name: string, f: unknown, args: Tuple, outer?: Frame): unknown {
  if (isLambda(f)) return f[evaluator]({ args, outer });
  if (args.length > argumentLimit) fail(name, 'a plain function takes at most 65,535 arguments');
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
  // One by one, as `any` or `unknown` would swallow a failure in a union.
  [Suspect<A1> | Suspect<A2> | Suspect<A3> | Suspect<A4> | Suspect<A5>, F] extends (
    [Sound<MessageIn<LeftOut>>, unknown]
  ) ?
    (F & ArgsUpTo5<A1, A2, A3, A4, A5>)['result']
  : CheckedCall<F, Supplied<[A1, A2, A3, A4, A5], F>>;

type CheckedCall<F, Args extends Tuple> = FirstFailureOr<Args, CallWith<F, Args>>;

export function apply<Args extends Value[], F extends Operation<Args>>(
  f: F,
  ...args: Args
): CallWith<Called<F>, Args> {
  return computed(callWith('Apply', f, args));
}

/**
 * Calls a lambda with the elements of a sequence as its arguments.
 * @example
 * Invoke<lazy.Minus, [10, 1]> // 9
 * invoke(lazy.minus, [10, 1]) // 9
 */
export type Invoke<F extends Lambda, S> = Invoked<F, S, 'Invoke'>;

export type Invoked<F, S, Name extends string> =
  Attempt<CallWithEach<F, Elements<S, Name>>, S> extends infer Done ?
    Done extends Known ?
      Done['result']
    : CallWithEach<F, Elements<S, Name>>
  : never;

/** The elements of `S` as a parameter list. */
export type ArgumentsIn<S> = Extract<Elements<S, 'Invoke'>, Tuple>;

/** The failure that only the compiler can find: a function knows nothing of its parameters' types. */
export type Misfit<Name extends string> = Fail<Name, 'the arguments do not fit the parameters'>;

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

type Refusal<Result> = Failed<Result> extends true ? Result : unknown;

/** As the `this` type of a signature, it refuses a call whose arguments do not fit the parameters of `F`. */
export type Accepting<F, Args extends Tuple, Name extends string> =
  [F] extends [Typed] ? Refusal<CallWith<F, Args>>
  : [Extract<F, Lambda>] extends [never] ? Refusal<Returning<F, Args, Name>>
  : unknown;

/** `F`, but not {@link Typed}. Its overloads serve generic callers, for whom {@link Accepting} stays undecided. */
export type NotTyped<F> = F & { '~typed'?: never };

export function invoke<S extends Sequence, F extends NotTyped<Lambda>>(
  f: F,
  sequence: S,
): Invoke<Called<F>, S>;
export function invoke<S extends Sequence, F extends Operation<ArgumentsIn<S>>>(
  this: Accepting<F, ArgumentsIn<S>, 'Invoke'>,
  f: F,
  sequence: S,
): Invoke<Called<F>, S>;
export function invoke<Args extends Tuple, Result>(
  f: NotTyped<(...args: Args) => Result>,
  args: NoInfer<Readonly<Args>>,
): Result;
export function invoke(f: unknown, sequence: unknown): unknown {
  return callWith('Invoke', f, read('Invoke', sequence));
}

type Applicable<F, Name extends string> =
  F extends Operation<never> | Failure ? F
  : (() => never) extends F ? F
  : Mismatch<Name, 'a lambda', F>;

/** What a lazy call applies: the lambda that a reference stands for, or else the operand in a scope of its own. */
export type Callee<Operand, Call extends Indexed, Name extends string = 'Apply'> = AsLambda<
  Applicable<Operand extends Reference ? Evaluated<Operand, Call> : Operand, Name>
> &
  Inside<Call>;

export function callee(operand: unknown, frame: Frame): unknown {
  return isPlaceholder(operand) || references.has(operand as object) ? evaluate(operand, frame) : operand;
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

export interface LazyInvoke<in out F = _1, in out S = _2> extends Form<[F, S], [unknown, Tuple]> {
  result: Invoked<Callee<F, this, 'Invoke'>, this['operand2'], 'Invoke'>;
  rebuilt: LazyInvoke<this['arg1'], this['arg2']>;
}

export const lazyInvoke: Builder<LazyInvoke> = /* @__PURE__ */ builder(
  ([f, sequence]) =>
    (frame) =>
      callWith('Invoke', callee(f, frame), read('Invoke', evaluate(sequence, frame)), frame),
  _1,
  _2,
);

type Excused<X> = [IsAny<X>, object] extends [false, X] ? never : X;

/** The arguments of a call of a {@link Typed} lambda. Among values, one that may be anything is presumed to fit. */
export type ArgumentsToFit<Call extends Indexed, Args extends Tuple = Call['args']> =
  WorldOf<Call> extends 'values' ? { [At in keyof Args]: Excused<Args[At]> } : Args;
