import type { IntegerSum, Negated } from '../kernel/digits/integer.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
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
