import { TypefoldError, type Failed, type Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Indexed, Primitive, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { evaluate, type Frame } from '../lambda/fn.js';
import { builder, type Builder, type Evaluated, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import type { Outermost, WorldOf } from '../lambda/scope.js';
import { force, forceOperand, outermost, type ForcedOperand } from './branch.js';
import type { Opposite } from './connectives.js';
import type { IsExact } from './exact.js';
import type { Doubt, UnderWatch } from './watch.js';

/** What a computation gives, or the `TypefoldError` that it throws. */
export function attempt(compute: () => unknown): unknown {
  try {
    return compute();
  } catch (error) {
    if (error instanceof TypefoldError) return error;
    throw error;
  }
}

/** The two ways to evaluate what is tested. A branch may be a thunk too. */
interface Evaluations<in out Lazy, in out Call extends Indexed> {
  operand: Evaluated<Lazy, Call>;
  branch: ForcedOperand<Lazy, Call>;
}

type EvaluationWay = 'operand' | 'branch';

/**
 * For a result under watch (see watch.ts): `boolean` if a step was wide, so that the function may still throw. A
 * `number` counts, as arithmetic on a fraction may leave the safe range.
 */
type MayFailUnseen<Result> =
  number extends Result ? boolean
  : Failed<Result> extends true ? boolean
  : false;

/** A wide type covers only the values that succeed, so among values it cannot promise that none fails. */
export type EvaluationFails<
  Lazy,
  Call extends Indexed,
  How extends EvaluationWay,
  Result = Evaluations<Lazy, Call>[How],
> =
  Failed<Result> extends true ?
    Result extends Failure<Doubt> ?
      boolean
    : true
  : WorldOf<Call> extends 'types' ? Failed<Result>
  : IsExact<[Lazy, ...Call['~args']]> extends true ? MayFailUnseen<Evaluations<UnderWatch<Lazy>, Call>[How]>
  : boolean;

/**
 * Whether `X` is a failure. The function tells whether a value that was caught is a `TypefoldError`, and the lazy
 * form does the catching itself.
 * @example
 * IsFailure<Front<[]>> // true
 * isFailure(5) // false
 */
export type IsFailure<X> = Failed<X>;

export function isFailure(value: Primitive | Tuple): false;
export function isFailure(value: unknown): value is TypefoldError;
export function isFailure(value: unknown): boolean {
  return value instanceof TypefoldError;
}

export interface LazyIsFailure<in out X = _1> extends Form<[X]> {
  result: EvaluationFails<X, this, 'operand'>;
  rebuilt: LazyIsFailure<this['arg1']>;
}

export const lazyIsFailure: Builder<LazyIsFailure> = /* @__PURE__ */ builder(
  ([operand]) =>
    (frame: Frame) =>
      isFailure(attempt(() => evaluate(operand, frame))),
  _1,
);

/**
 * The message of a failure. Fails on anything else.
 * @example
 * MessageOf<Front<[]>> // 'Front: the sequence is empty'
 * lazy.messageOf(lazy.front)([]) // 'Front: the sequence is empty'
 */
export type MessageOf<X> =
  true extends Failed<X> ?
    X extends Failure<infer Message> ?
      Message
    : never
  : Mismatch<'MessageOf', 'a failure', X>;

export function messageOf(error: TypefoldError): string {
  return error instanceof TypefoldError ? error.message : mismatch('MessageOf', 'a failure', error);
}

type CaughtMessage<X, Call extends Indexed> =
  boolean extends EvaluationFails<X, Call, 'operand'> ? string : MessageOf<Call['operand1']>;

export interface LazyMessageOf<in out X = _1> extends Form<[X]> {
  result: CaughtMessage<X, this>;
  rebuilt: LazyMessageOf<this['arg1']>;
}

export const lazyMessageOf: Builder<LazyMessageOf> = /* @__PURE__ */ builder(
  ([operand]) =>
    (frame: Frame) =>
      messageOf(computed(attempt(() => evaluate(operand, frame)))),
  _1,
);

/**
 * Whether a lazy form or a thunk can be evaluated without a failure.
 * @example
 * Valid<lazy.Front<[]>> // false
 * valid(lazy.front([1])) // true
 */
export type Valid<Lazy, In extends World = 'types'> =
  Attempt<Opposite<EvaluationFails<Lazy, Outermost<In>, 'branch'>>> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function valid<Lazy extends Value>(lazy: Lazy): Valid<Lazy, 'values'> {
  return computed(!isFailure(attempt(() => force(lazy, outermost))));
}

export interface LazyValid<in out Lazy = _1> extends Form<[Lazy]> {
  result: Opposite<EvaluationFails<Lazy, this, 'branch'>>;
  rebuilt: LazyValid<this['arg1']>;
}

export const lazyValid: Builder<LazyValid> = /* @__PURE__ */ builder(
  ([lazy]) =>
    (frame: Frame) =>
      !isFailure(attempt(() => forceOperand(lazy, frame))),
  _1,
);
