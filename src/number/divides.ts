import type { IntegerQuotient, IntegerRemainder } from '../kernel/digits/integer.js';
import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { binary, type Binary, type Operator } from './arithmetic.js';
import type { KindOf, Numeric } from './operand.js';
import { finished, isSafe } from './term.js';

const zeroDivisor = 'the divisor is zero';

/** A zero becomes a failed operand, which wins over whatever else is wrong. */
type NonZeroDivisor<B, Name extends string> = B extends 0 | 0n ? FailureOf<Name, typeof zeroDivisor> : B;

function divisor(name: string, b: Numeric): Numeric {
  return b === 0 || b === 0n ? refuse(name, zeroDivisor) : b;
}

/** The gate (see kernel/operation/outcome.ts) keeps the division shut while an operand is generic. */
type DivisionAttempt<Name extends string, Op extends Operator, A, B, In> =
  [A, B, In] extends [infer Left, infer Right, infer Among] ?
    Binary<Name, Op, Left, NonZeroDivisor<Right, Name>, Among>
  : never;

interface QuotientOperator extends Operator {
  result: IntegerQuotient<this['left'], this['right']>;
}

interface RemainderOperator extends Operator {
  result: IntegerRemainder<this['left'], this['right']>;
}

/**
 * The quotient, truncated toward zero. Fails on a zero divisor, and outside the safe range.
 * @example
 * Divides<7, 2> // 3
 * Divides<-7, 2> // -3
 * divides(7, 2) // 3
 */
export type Divides<A, B, In extends World = 'types'> =
  DivisionAttempt<'Divides', QuotientOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>>
  : never;

export function divides<A extends Numeric, B extends Numeric>(a: A, b: B): Divides<A, B, 'values'> {
  if (isSafe(a) && isSafe(b) && b !== 0) return computed(finished('Divides', Math.trunc(a / b)));
  return binary('Divides', a, divisor('Divides', b), (x, y) => x / y);
}

/**
 * The remainder, with the sign of the dividend. Fails on a zero divisor, and outside the safe range.
 * @example
 * Modulus<7, 2> // 1
 * Modulus<-7, 2> // -1
 * modulus(7, 2) // 1
 */
export type Modulus<A, B, In extends World = 'types'> =
  DivisionAttempt<'Modulus', RemainderOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>>
  : never;

export function modulus<A extends Numeric, B extends Numeric>(a: A, b: B): Modulus<A, B, 'values'> {
  if (isSafe(a) && isSafe(b) && b !== 0) return computed(finished('Modulus', a % b));
  return binary('Modulus', a, divisor('Modulus', b), (x, y) => x % y);
}
