import type { IntegerProduct, Magnitude, TooManyDigits } from '../kernel/digits/integer.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { binary, type Binary, type Operator } from './arithmetic.js';
import type { KindOf, Numeric } from './operand.js';
import { finished, isSafe, type Fitting, type Overflow } from './term.js';

/** A product that stops growing once it is too large. Only a zero brings it back. */
export type BoundedProduct<A extends string, B extends string, Kind> =
  '' extends A | B ? ''
  : Overflow extends A | B ? Overflow
  : // A product has the digits of both its factors, or one fewer.
  `${Magnitude<A>}${Magnitude<B>}` extends `${number}${TooManyDigits}` ? Overflow
  : Fitting<IntegerProduct<A, B>, Kind>;

export interface Multiplication extends Operator {
  result: BoundedProduct<this['left'], this['right'], this['kind']>;
}

/**
 * The product of two numbers or two bigints. Fails outside the safe range.
 * @example
 * Times<6, -7> // -42
 * times(6, -7) // -42
 */
export type Times<A, B, In extends World = 'types'> =
  Binary<'Times', Multiplication, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function times<A extends Numeric, B extends Numeric>(a: A, b: B): Times<A, B, 'values'> {
  if (isSafe(a) && isSafe(b)) return computed(finished('Times', a * b));
  return binary('Times', a, b, (x, y) => x * y);
}
