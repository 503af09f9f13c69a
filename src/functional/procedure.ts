// Calls that are made for their effect.
import type { FailureOr } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Refusing } from '../kernel/operation/strict.js';
import { read, type Sequence } from '../kernel/sequence/read.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import { callee, callWith, type Callee } from '../lambda/apply.js';
import type { Called, Operation } from '../lambda/callback.js';
import type { Accepting, NotTyped } from '../lambda/fit.js';
import { evaluate, type Fn, type Frame, type Lambda } from '../lambda/fn.js';
import { builder, type Builder, type Form } from '../lambda/form.js';
import type { ArgumentsIn, Invoked } from '../lambda/invoke.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { Alongside, Needed } from '../lambda/scope.js';
import { adapter } from './adapter.js';
import type { SequenceOf } from './fused.js';

export type Performed<F, S, Name extends string> =
  Attempt<FailureOr<Invoked<F, S, Name>, undefined>> extends infer Done ? Outcome<Done, undefined> : never;

function perform(name: string, f: unknown, sequence: unknown, outer?: Frame): undefined {
  callWith(name, f, read(name, sequence), outer);
}

/**
 * {@link Invoke} with the result discarded. The type is `undefined`, or the call's failure.
 * @example
 * InvokeProcedure<lazy.Minus, [10, 1]> // undefined
 * invokeProcedure(lazy.minus, [10, 1]) // undefined
 */
export type InvokeProcedure<F extends Lambda, S> =
  Attempt<Performed<F, S, 'InvokeProcedure'>> extends infer Done ? Outcome<Done, undefined> : never;

export function invokeProcedure<S extends Sequence, F extends NotTyped<Lambda>>(
  f: F,
  sequence: S,
): InvokeProcedure<Called<F>, S>;
export function invokeProcedure<S extends Sequence, F extends Operation<ArgumentsIn<S>>>(
  this: Accepting<F, ArgumentsIn<S>, 'InvokeProcedure'>,
  f: F,
  sequence: S,
): InvokeProcedure<Called<F>, S>;
export function invokeProcedure<Args extends Tuple>(
  f: NotTyped<(...args: Args) => unknown>,
  args: NoInfer<Readonly<Args>>,
): undefined;
export function invokeProcedure(f: unknown, sequence: unknown): unknown {
  return perform('InvokeProcedure', f, sequence);
}

export interface LazyInvokeProcedure<in out F = _1, in out S = _2> extends Form<[F, S], [unknown, Tuple]> {
  result: Performed<Callee<F, this>, this['operand2'], 'InvokeProcedure'>;
  rebuilt: LazyInvokeProcedure<this['arg1'], this['arg2']>;
}

export const lazyInvokeProcedure: Builder<LazyInvokeProcedure> = /* @__PURE__ */ builder(
  ([f, sequence]) =>
    (frame) =>
      perform('InvokeProcedure', callee(f, frame), evaluate(sequence, frame), frame),
  _1,
  _2,
);

/**
 * {@link Fused} with the result discarded.
 * @example
 * Apply<FusedProcedure<lazy.Minus>, [3, 1]> // undefined
 * fusedProcedure(lazy.minus)([3, 1]) // undefined
 */
export interface FusedProcedure<F extends Lambda> extends Fn {
  <S extends Sequence>(
    this: Accepting<F, ArgumentsIn<S>, 'FusedProcedure'> &
      Refusing<Performed<Called<F>, S, 'FusedProcedure'>>,
    sequence: S,
  ): Performed<Called<F>, S, 'FusedProcedure'>;
  '~holds': F;
  result: Performed<Alongside<F, this>, Needed<this['arg1'], Tuple, this>, 'FusedProcedure'>;
}

export function fusedProcedure<F extends Lambda>(f: F): FusedProcedure<F>;
export function fusedProcedure<Args extends Untyped[]>(
  f: (...args: Args) => unknown,
): (sequence: SequenceOf<Args>) => undefined;
export function fusedProcedure(f: unknown): unknown {
  return adapter('FusedProcedure', f, (frame) =>
    perform('FusedProcedure', f, evaluate(_1, frame), frame.outer),
  );
}
