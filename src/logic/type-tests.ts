// These have no functions, as a value does not know its type. A failure is compared like any other type.
import type { Failed, FailureOr, Probe } from '../kernel/failure/failure.js';
import type { Equivalent } from '../kernel/equality/equivalent.js';
import type { SameType } from '../kernel/equality/same-type.js';
import type { Missing } from '../lambda/call.js';
import type { Form } from '../lambda/form.js';
import type { _1, _2, Placeholder } from '../lambda/placeholder.js';

/** The failure of evaluating `Operand`, which gave `X`. An argument that is a failure is data. */
type FailureOfEvaluating<Operand, X> =
  Failed<X> extends false ? never
  : Operand extends Placeholder ? Extract<X, Missing<number>>
  : X;

/**
 * `Answer`, unless evaluating the operands `A` and `B` to `X` and `Y` failed. If `B` is written as a failure, the
 * form is a test for one, so both are treated as placeholders are: their failures are data. `[…][0]` drops
 * the alias, which users' declarations could not name.
 */
export type TypeTestAnswer<Answer, A, B, X, Y> = [
  Probe extends X | Y ?
    FailureOr<
      FailureOfEvaluating<Failed<B> extends true ? _1 : A, X>,
      FailureOr<FailureOfEvaluating<Failed<B> extends true ? _1 : B, Y>, Answer>
    >
  : Answer,
][0];

/**
 * Whether two types are identical. `any`, `unknown` and `never` are the same only as themselves.
 * @example
 * IsSame<[1], [1]> // true
 * IsSame<any, unknown> // false
 */
export type IsSame<A, B> = [A] extends [B] ? SameType<A, B> : false;

export interface LazyIsSame<in out A = _1, in out B = _2> extends Form<[A, B]> {
  result: TypeTestAnswer<
    IsSame<this['operand1'], this['operand2']>,
    A,
    B,
    this['operand1'],
    this['operand2']
  >;
}

/**
 * Whether two types are the same but for spelling, at any depth: an intersection and its flat form, an enum and the
 * union of its members, or a member repeated in a union. `any`, `readonly` and `?` still count.
 * @example
 * IsEquivalent<[{ a: 1 } & { b: 2 }], [{ a: 1; b: 2 }]> // true
 * IsEquivalent<{ a: 1 }, { readonly a: 1 }> // false
 */
export type IsEquivalent<A, B> =
  // The gate (see kernel/operation/outcome.ts) keeps generic types out of the walk.
  [A, B, true] extends [unknown, unknown, infer IsKnown] ?
    IsKnown extends true ?
      Equivalent<A, B>
    : boolean
  : never;

export interface LazyIsEquivalent<in out A = _1, in out B = _2> extends Form<[A, B]> {
  result: TypeTestAnswer<
    IsEquivalent<this['operand1'], this['operand2']>,
    A,
    B,
    this['operand1'],
    this['operand2']
  >;
}

/**
 * Whether `A`, taken whole, is assignable to `B`.
 * @example
 * Extends<1, number> // true
 * Extends<1 | 'a', number> // false
 */
export type Extends<A, B> = [A] extends [B] ? true : false;

export interface LazyExtends<in out A = _1, in out B = _2> extends Form<[A, B]> {
  result: TypeTestAnswer<
    Extends<this['operand1'], this['operand2']>,
    A,
    B,
    this['operand1'],
    this['operand2']
  >;
}
