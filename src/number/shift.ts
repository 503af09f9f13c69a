import type { Magnitude, Negated } from '../kernel/digits/integer.js';
import type { Divide } from '../kernel/digits/natural.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import type { Operator } from './arithmetic.js';
import { bitwise, type Bitwise, type Complement } from './bitwise.js';
import type { KindOf, Numeric } from './operand.js';
import type { BoundedPower } from './power.js';
import type { Overflow } from './term.js';
import type { BoundedProduct } from './times.js';

/** A power that overflows is greater than any operand. */
type ShiftQuotient<N extends string, Divisor extends string> =
  Divisor extends Overflow ? '' : Divide<N, Divisor>['quotient'];

type ShiftRoundedDown<I extends string, Divisor extends string> =
  I extends `-${string}` ? Complement<ShiftQuotient<Complement<I>, Divisor>> : ShiftQuotient<I, Divisor>;

type ShiftedInteger<I extends string, Count extends string, Kind> =
  BoundedPower<'2', Magnitude<Count>, Kind> extends infer Factor extends string ?
    Count extends `-${string}` ?
      ShiftRoundedDown<I, Factor>
    : BoundedProduct<I, Factor, Kind>
  : never;

/** The `infer` keeps the loops shut (see kernel/operation/outcome.ts) when the two shifts are compared. */
type ShiftOnceKnown<I extends string, Count extends string, Kind> =
  ShiftedInteger<I, Count, Kind> extends infer Done extends string ? Done : never;

interface ShiftLeftOperator extends Operator {
  result: ShiftOnceKnown<this['left'], this['right'], this['kind']>;
}

interface ShiftRightOperator extends Operator {
  result: ShiftOnceKnown<this['left'], Negated<this['right']>, this['kind']>;
}

/** 64 places take any number but zero out of the safe range, so a longer shift is not carried out. */
function shifted(name: string, a: Numeric, b: Numeric, direction: bigint): never {
  return bitwise(
    name,
    a,
    b,
    (x, y) => x << (typeof a === 'number' && y * direction > 64n ? 64n : y * direction),
  );
}

/**
 * `A` times two to the power `B`. A negative `B` shifts right. Fails on a fraction, and outside the safe range.
 * @example
 * ShiftLeft<3, 40> // 3298534883328
 * shiftLeft(3, 40) // 3298534883328
 */
export type ShiftLeft<A, B, In extends World = 'types'> =
  Bitwise<'ShiftLeft', ShiftLeftOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function shiftLeft<A extends Numeric, B extends Numeric>(a: A, b: B): ShiftLeft<A, B, 'values'> {
  return shifted('ShiftLeft', a, b, 1n);
}

/**
 * `A` over two to the power `B`, rounded down. A negative `B` shifts left. Fails on a fraction, and outside the
 * safe range.
 * @example
 * ShiftRight<-7, 1> // -4
 * shiftRight(-7, 1) // -4
 */
export type ShiftRight<A, B, In extends World = 'types'> =
  Bitwise<'ShiftRight', ShiftRightOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function shiftRight<A extends Numeric, B extends Numeric>(a: A, b: B): ShiftRight<A, B, 'values'> {
  return shifted('ShiftRight', a, b, -1n);
}
