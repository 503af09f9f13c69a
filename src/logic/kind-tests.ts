import type { KeyFor, LockFor } from '../kernel/equality/identical.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { IsUnit } from '../kernel/type/tests.js';
import type { Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import type { TypeTestAnswer } from './type-tests.js';

// What kind of type `X` is. These have no functions, as a value does not know its type.

/** The objects in a union may differ and still be assignable to each other. */
type IsPartOf<X, Whole> =
  X extends object ?
    KeyFor<X> extends LockFor<Whole> ?
      false
    : true
  : [Whole] extends [X] ? false
  : true;

type IsOneValue<X> = X extends null | undefined ? false : IsUnit<X>;

/** `Answer`, unless evaluating the operand failed. */
type KindAnswer<Answer, Operand, X> = TypeTestAnswer<Answer, Operand, 0, X, 0>;

/**
 * Whether `X` is `any`.
 * @example
 * IsAny<any> // true
 * IsAny<unknown> // false
 */
export type IsAny<X> = 0 extends 1 & X ? true : false;

export interface LazyIsAny<in out X = _1> extends Form<[X]> {
  result: KindAnswer<IsAny<this['operand1']>, X, this['operand1']>;
}

/**
 * Whether `X` is `never`.
 * @example
 * IsNever<never> // true
 * IsNever<any> // false
 */
export type IsNever<X> = [X] extends [never] ? true : false;

export interface LazyIsNever<in out X = _1> extends Form<[X]> {
  result: KindAnswer<IsNever<this['operand1']>, X, this['operand1']>;
}

/**
 * Whether `X` is `unknown`.
 * @example
 * IsUnknown<unknown> // true
 * IsUnknown<any> // false
 */
export type IsUnknown<X> =
  unknown extends X ?
    0 extends 1 & X ?
      false
    : true
  : false;

export interface LazyIsUnknown<in out X = _1> extends Form<[X]> {
  result: KindAnswer<IsUnknown<this['operand1']>, X, this['operand1']>;
}

/**
 * Whether `X` is a union of two members or more, as `boolean` is.
 * @example
 * IsUnion<1 | 2> // true
 * IsUnion<never> // false
 */
export type IsUnion<X> = true extends IsPartOf<X, X> ? true : false;

export interface LazyIsUnion<in out X = _1> extends Form<[X]> {
  result: KindAnswer<IsUnion<this['operand1']>, X, this['operand1']>;
}

/**
 * Whether each member of `X` is an array with no rest element. `any` and `never` are not.
 * @example
 * IsTuple<[1, 2?]> // true
 * IsTuple<[1, ...2[]]> // false
 */
export type IsTuple<X> =
  [X] extends [Tuple] ?
    number extends X['length'] ? false
    : [X] extends [never] ? false
    : true
  : false;

export interface LazyIsTuple<in out X = _1> extends Form<[X]> {
  result: KindAnswer<IsTuple<this['operand1']>, X, this['operand1']>;
}

/**
 * Whether each member of `X` is one known string, number, bigint, boolean or symbol. `boolean` as a whole is no literal.
 * @example
 * IsLiteral<'a' | 1> // true
 * IsLiteral<`id-${number}`> // false
 */
export type IsLiteral<X> =
  boolean extends X ? false
  : [X] extends [never] ? false
  : false extends IsOneValue<X> ? false
  : true;

export interface LazyIsLiteral<in out X = _1> extends Form<[X]> {
  result: KindAnswer<IsLiteral<this['operand1']>, X, this['operand1']>;
}
