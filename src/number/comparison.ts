// A number may be compared with a bigint. As in JavaScript, no relation holds of `NaN`.
import { refuse } from '../kernel/failure/failure.js';
import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { operand, type Distributed, type NotNumeric, type Numeric } from './operand.js';
import type { AnyOrder, Order } from './order.js';

type IsOrderAmong<O, Accepted> =
  O extends Accepted ? true
  : O extends number ? false
  : O;

type RelationAnswer<O, Accepted, Name extends string> =
  [O] extends [never] ? NotNumeric<Name, never> : IsOrderAmong<O, Accepted>;

type OrderRelation<Name extends string, A, B, Accepted> = Attempt<
  RelationAnswer<Order<A, B, Name>, Accepted, Name>,
  A,
  B
>;

/**
 * Whether `A < B`.
 * @example
 * Less<1, 2> // true
 * Less<1e-7, 0.5> // true
 * Less<number, 0> // boolean
 * less(1, 2) // true
 */
export type Less<A, B> =
  OrderRelation<'Less', A, B, -1> extends infer Done ?
    Done extends Known ?
      Done['result']
    : boolean
  : never;

export function less<A extends Numeric, B extends Numeric>(a: A, b: B): Less<A, B> {
  return computed(operand('Less', a) < operand('Less', b));
}

/**
 * Whether `A <= B`.
 * @example
 * LessEqual<2, 2> // true
 * lessEqual(2, 2) // true
 */
export type LessEqual<A, B> =
  OrderRelation<'LessEqual', A, B, -1 | 0> extends infer Done ?
    Done extends Known ?
      Done['result']
    : boolean
  : never;

export function lessEqual<A extends Numeric, B extends Numeric>(a: A, b: B): LessEqual<A, B> {
  return computed(operand('LessEqual', a) <= operand('LessEqual', b));
}

/**
 * Whether `A > B`.
 * @example
 * Greater<1, 2> // false
 * greater(1, 2) // false
 */
export type Greater<A, B> =
  OrderRelation<'Greater', A, B, 1> extends infer Done ?
    Done extends Known ?
      Done['result']
    : boolean
  : never;

export function greater<A extends Numeric, B extends Numeric>(a: A, b: B): Greater<A, B> {
  return computed(operand('Greater', a) > operand('Greater', b));
}

/**
 * Whether `A >= B`.
 * @example
 * GreaterEqual<2, 2n> // true
 * greaterEqual(2, 2n) // true
 */
export type GreaterEqual<A, B> =
  OrderRelation<'GreaterEqual', A, B, 0 | 1> extends infer Done ?
    Done extends Known ?
      Done['result']
    : boolean
  : never;

export function greaterEqual<A extends Numeric, B extends Numeric>(a: A, b: B): GreaterEqual<A, B> {
  return computed(operand('GreaterEqual', a) >= operand('GreaterEqual', b));
}

/**
 * -1 if `A` is less than `B`, 1 if it is greater, and 0 if neither. The function fails on `NaN`.
 * @example
 * Compare<1, 2> // -1
 * Compare<number, 2> // -1 | 0 | 1
 * compare(1, 2) // -1
 */
export type Compare<A, B> =
  Distributed<Order<A, B, 'Compare'>, 'Compare', A, B> extends infer Done ? Outcome<Done, AnyOrder> : never;

export function compare<A extends Numeric, B extends Numeric>(a: A, b: B): Compare<A, B> {
  const [left, right] = [operand('Compare', a), operand('Compare', b)];
  if (Number.isNaN(left) || Number.isNaN(right)) refuse('Compare', 'NaN has no order');
  return computed(Number(left > right) - Number(left < right));
}
