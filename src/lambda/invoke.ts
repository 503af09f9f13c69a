import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { read, type Read, type Sequence } from '../kernel/sequence/read.js';
import type { Tuple } from '../kernel/type/basic.js';
import { callee, callWith, type Callee, type CallWithEach } from './apply.js';
import type { Called, Operation } from './callback.js';
import type { Accepting, NotTyped } from './fit.js';
import { evaluate, type Lambda } from './fn.js';
import { builder, type Builder, type Form } from './form.js';
import { _1, _2 } from './placeholder.js';

/**
 * Calls a lambda with the elements of a sequence as its arguments.
 * @example
 * Invoke<lazy.Minus, [10, 1]> // 9
 * invoke(lazy.minus, [10, 1]) // 9
 */
export type Invoke<F extends Lambda, S> = Invoked<F, S, 'Invoke'>;

export type Invoked<F, S, Name extends string> =
  Attempt<CallWithEach<F, Read<S, Name>>, S> extends infer Done ?
    Done extends Known ? Done['result']
    : S extends unknown ? CallWithEach<F, Read<S, Name>>
    : never
  : never;

/** The elements of `S` as a parameter list. */
export type ArgumentsIn<S> = Extract<Read<S, 'Invoke'>, Tuple>;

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
