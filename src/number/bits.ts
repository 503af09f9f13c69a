// Only the conjunction of two natural numbers looks at bits. The rest follows from it by addition.
import type { IntegerSum, Negated } from '../kernel/digits/integer.js';
import type { Add, Divide, Division, Multiply } from '../kernel/digits/natural.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import type { Operator } from './arithmetic.js';
import { bitwise, type Bitwise, type Complement } from './bitwise.js';
import type { KindOf, Numeric } from './operand.js';

/** 16 in the kernel's digits, which have the units first. */
type Sixteen = '61';

type BaseColumn<Digit extends string, Base extends string, Carry extends string> = Add<
  Multiply<Base, Digit>,
  Carry
>;

/** `N * Base + Carry` in one pass. There are few different columns, and they stay cached. */
type TimesBasePlus<N, Base extends string, Carry extends string, Done extends string = ''> =
  N extends `${infer Digit}${infer Rest}` ?
    BaseColumn<Digit, Base, Carry> extends `${infer Units}${infer Over}` ?
      TimesBasePlus<Rest, Base, Over, `${Done}${Units}`>
    : TimesBasePlus<Rest, Base, '', `${Done}0`>
  : `${Done}${Carry}`;

/** The number whose digits in `Base` are listed, the highest first. */
type FromDigitsInBase<Digits, Base extends string, Total = ''> =
  Digits extends `${infer Digit},${infer Rest}` ?
    FromDigitsInBase<Rest, Base, TimesBasePlus<Total, Base, Digit>>
  : Total;

type DigitAnd<A extends string, B extends string, Base> =
  Base extends Sixteen ? NaturalAnd<A, B, '2'>
  : A extends '' ? ''
  : B;

/** Takes four bits a step, and those one by one. */
type NaturalAnd<
  A extends string,
  B extends string,
  Base extends string = Sixteen,
  Digits extends string = '',
> =
  '' extends A | B ? FromDigitsInBase<Digits, Base>
  : [Divide<A, Base>, Divide<B, Base>] extends [infer X extends Division, infer Y extends Division] ?
    DigitAnd<X['remainder'], Y['remainder'], Base> extends infer Digit extends string ?
      NaturalAnd<X['quotient'], Y['quotient'], Base, `${Digit},${Digits}`>
    : never
  : never;

/** `I` without the bits of `Some`, all of which it has. */
type WithoutBits<I extends string, Some extends string> = IntegerSum<I, Negated<Some>>;

/** `~x & b` is `b` without the bits of `x`. */
type IntegerAnd<A extends string, B extends string> =
  A extends `-${string}` ?
    IntegerAnd<Complement<A>, B> extends infer Shared extends string ?
      WithoutBits<B, Shared>
    : never
  : B extends `-${string}` ? IntegerAnd<B, A>
  : NaturalAnd<A, B>;

interface BitAndOperator extends Operator {
  result: IntegerAnd<this['left'], this['right']>;
}

type IntegerOr<A extends string, B extends string> =
  IntegerAnd<A, B> extends infer Shared extends string ? IntegerSum<A, WithoutBits<B, Shared>> : never;

interface BitOrOperator extends Operator {
  result: IntegerOr<this['left'], this['right']>;
}

type IntegerXor<A extends string, B extends string> =
  IntegerAnd<A, B> extends infer Shared extends string ?
    IntegerSum<WithoutBits<A, Shared>, WithoutBits<B, Shared>>
  : never;

interface BitXorOperator extends Operator {
  result: IntegerXor<this['left'], this['right']>;
}

/**
 * The bits that both have, in unbounded two's complement. Fails on a fraction, and outside the safe range.
 * @example
 * BitAnd<12, 10> // 8
 * bitAnd(12, 10) // 8
 */
export type BitAnd<A, B, In extends World = 'types'> =
  Bitwise<'BitAnd', BitAndOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function bitAnd<A extends Numeric, B extends Numeric>(a: A, b: B): BitAnd<A, B, 'values'> {
  return bitwise('BitAnd', a, b, (x, y) => x & y);
}

/**
 * The bits that either has, in unbounded two's complement. Fails on a fraction, and outside the safe range.
 * @example
 * BitOr<12, 10> // 14
 * bitOr(12, 10) // 14
 */
export type BitOr<A, B, In extends World = 'types'> =
  Bitwise<'BitOr', BitOrOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function bitOr<A extends Numeric, B extends Numeric>(a: A, b: B): BitOr<A, B, 'values'> {
  return bitwise('BitOr', a, b, (x, y) => x | y);
}

/**
 * The bits that exactly one has, in unbounded two's complement. Fails on a fraction, and outside the safe range.
 * @example
 * BitXor<12, 10> // 6
 * bitXor(12, 10) // 6
 */
export type BitXor<A, B, In extends World = 'types'> =
  Bitwise<'BitXor', BitXorOperator, A, B, In> extends infer Done ? Outcome<Done, KindOf<A>> : never;

export function bitXor<A extends Numeric, B extends Numeric>(a: A, b: B): BitXor<A, B, 'values'> {
  return bitwise('BitXor', a, b, (x, y) => x ^ y);
}
