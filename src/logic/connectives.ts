import { condition, type Condition } from '../kernel/failure/condition.js';
import type { Checked } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { Indexed } from '../kernel/type/basic.js';
import { evaluate, type Evaluator } from '../lambda/fn.js';
import { builder, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';

/** `Decisive` if the first condition is that, and otherwise the second. */
type EagerConnective<First, Second, Decisive> =
  First extends boolean ?
    Second extends boolean ?
      First extends Decisive ?
        First
      : Second
    : Second
  : First;

type ShortCircuit<First, Call extends Indexed, Decisive, Name extends string> =
  First extends Exclude<boolean, Decisive> ? Condition<Call['operand2'], Name> : First;

function shortCircuit(name: string, decisive: boolean): (operands: unknown[]) => Evaluator {
  return ([first, second]) =>
    (frame) =>
      condition(name, evaluate(first, frame)) === decisive ? decisive : (
        condition(name, evaluate(second, frame))
      );
}

/**
 * Whether both hold. The lazy form leaves `B` alone when `A` is false.
 * @example
 * And<true, false> // false
 * and(true, false) // false
 */
export type And<A, B> =
  Attempt<EagerConnective<Condition<A, 'And'>, Condition<B, 'And'>, false>, A, B> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function and<A extends boolean, B extends boolean>(a: A, b: B): And<A, B> {
  return computed([condition('And', a), condition('And', b)].every(Boolean));
}

export interface LazyAnd<in out A = _1, in out B = _2> extends Form<[A, B], [boolean, boolean]> {
  result: Checked<ShortCircuit<Condition<this['operand1'], 'And'>, this, false, 'And'>>;
  rebuilt: LazyAnd<this['arg1'], this['arg2']>;
}

export const lazyAnd: Builder<LazyAnd> = /* @__PURE__ */ builder(
  /* @__PURE__ */ shortCircuit('And', false),
  _1,
  _2,
);

/**
 * Whether either holds. The lazy form leaves `B` alone when `A` is true.
 * @example
 * Or<true, false> // true
 * or(true, false) // true
 */
export type Or<A, B> =
  Attempt<EagerConnective<Condition<A, 'Or'>, Condition<B, 'Or'>, true>, A, B> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function or<A extends boolean, B extends boolean>(a: A, b: B): Or<A, B> {
  return computed([condition('Or', a), condition('Or', b)].some(Boolean));
}

export interface LazyOr<in out A = _1, in out B = _2> extends Form<[A, B], [boolean, boolean]> {
  result: Checked<ShortCircuit<Condition<this['operand1'], 'Or'>, this, true, 'Or'>>;
  rebuilt: LazyOr<this['arg1'], this['arg2']>;
}

export const lazyOr: Builder<LazyOr> = /* @__PURE__ */ builder(
  /* @__PURE__ */ shortCircuit('Or', true),
  _1,
  _2,
);

/** The opposite of a condition. A failure passes through. */
export type Opposite<C> =
  C extends true ? false
  : C extends false ? true
  : C;

/**
 * The opposite.
 * @example
 * Not<true> // false
 * not(true) // false
 */
export type Not<A> =
  Attempt<Opposite<Condition<A, 'Not'>>> extends infer Done ? Outcome<Done, boolean> : never;

export function not<A extends boolean>(a: A): Not<A> {
  return computed(!condition('Not', a));
}

type ConditionsDiffer<First, Second> =
  First extends true ? Opposite<Second>
  : First extends false ? Second
  : First;

/**
 * Whether exactly one holds.
 * @example
 * Xor<true, true> // false
 * xor(true, true) // false
 */
export type Xor<A, B> =
  Attempt<ConditionsDiffer<Condition<A, 'Xor'>, Condition<B, 'Xor'>>, A, B> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function xor<A extends boolean, B extends boolean>(a: A, b: B): Xor<A, B> {
  return computed(condition('Xor', a) !== condition('Xor', b));
}
