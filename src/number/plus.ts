import type { IntegerSum, Negated } from '../kernel/integer.js';
import type { Outcome } from '../kernel/outcome.js';
import { computed, type World } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import { binary, type Binary, type Operator } from './arithmetic.js';
import type { KindOf, Numeric } from './operand.js';
import { finished, isSafe } from './term.js';

export interface Addition extends Operator {
  result: IntegerSum<this['left'], this['right']>;
}

interface Subtraction extends Operator {
  result: IntegerSum<this['left'], Negated<this['right']>>;
}

/**
 * The sum of two numbers or two bigints. Fails outside the safe range.
 * @example
 * Plus<1, 2> // 3
 * Plus<1 | 2, 10> // 11 | 12
 * plus(1, 2) // 3
 */
export type Plus<A, B, In extends World = 'types'> =
  Binary<'Plus', Addition, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function plus<A extends Numeric, B extends Numeric>(a: A, b: B): Plus<A, B, 'values'> {
  if (isSafe(a) && isSafe(b)) return computed(finished('Plus', a + b));
  return binary('Plus', a, b, (x, y) => x + y);
}

export interface LazyPlus<in out A = _1, in out B = _2> extends Form<[A, B], [Numeric, Numeric]> {
  result: Plus<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyPlus<this['arg1'], this['arg2']>;
}

export const lazyPlus: Builder<LazyPlus> = /* @__PURE__ */ lazily(plus, _1, _2);

/**
 * The difference of two numbers or two bigints. Fails outside the safe range.
 * @example
 * Minus<1, 3> // -2
 * minus(1, 3) // -2
 */
export type Minus<A, B, In extends World = 'types'> =
  Binary<'Minus', Subtraction, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function minus<A extends Numeric, B extends Numeric>(a: A, b: B): Minus<A, B, 'values'> {
  if (isSafe(a) && isSafe(b)) return computed(finished('Minus', a - b));
  return binary('Minus', a, b, (x, y) => x - y);
}

export interface LazyMinus<in out A = _1, in out B = _2> extends Form<[A, B], [Numeric, Numeric]> {
  result: Minus<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyMinus<this['arg1'], this['arg2']>;
}

export const lazyMinus: Builder<LazyMinus> = /* @__PURE__ */ lazily(minus, _1, _2);
