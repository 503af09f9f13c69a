import type { Magnitude, Negated } from '../kernel/digits/integer.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import { unary, type Operator, type Unary } from './arithmetic.js';
import type { KindOf, Numeric } from './operand.js';

interface Negation extends Operator {
  result: Negated<this['left']>;
}

interface AbsoluteValue extends Operator {
  result: Magnitude<this['left']>;
}

/**
 * A number or a bigint with the opposite sign. Fails outside the safe range.
 * @example
 * Negate<5> // -5
 * Negate<0> // 0
 * negate(5) // -5
 */
export type Negate<A, In extends World = 'types'> =
  Unary<'Negate', Negation, A, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function negate<A extends Numeric>(a: A): Negate<A, 'values'> {
  return unary('Negate', a, (x) => -x);
}

/**
 * A number or a bigint without its sign. Fails outside the safe range.
 * @example
 * Abs<-5> // 5
 * abs(-5) // 5
 */
export type Abs<A, In extends World = 'types'> =
  Unary<'Abs', AbsoluteValue, A, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function abs<A extends Numeric>(a: A): Abs<A, 'values'> {
  return unary('Abs', a, (x) => (x < 0 ? -x : x));
}
