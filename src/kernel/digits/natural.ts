// Arithmetic on natural numbers, as on paper. A number is a string of decimal digits with the units first
// and no zeros at its far end: 120 is '021', and zero is ''.

type DigitTable = Record<string, string>;

// A column is added by writing its digits as tally marks side by side, and reading the total back.
// prettier-ignore
interface TallyOfDigit extends DigitTable {
  0: ''; 1: '|'; 2: '||'; 3: '|||'; 4: '||||';
  5: '|||||'; 6: '||||||'; 7: '|||||||'; 8: '||||||||'; 9: '|||||||||';
}

// prettier-ignore
interface TallyToNine extends DigitTable {
  9: ''; 8: '|'; 7: '||'; 6: '|||'; 5: '||||';
  4: '|||||'; 3: '||||||'; 2: '|||||||'; 1: '||||||||'; 0: '|||||||||';
}

// prettier-ignore
interface DigitOf extends DigitTable {
  '': '0'; '|': '1'; '||': '2'; '|||': '3'; '||||': '4';
  '|||||': '5'; '||||||': '6'; '|||||||': '7'; '||||||||': '8'; '|||||||||': '9';
  '||||||||||': '0'; '|||||||||||': '1'; '||||||||||||': '2';
  '|||||||||||||': '3'; '||||||||||||||': '4'; '|||||||||||||||': '5';
  '||||||||||||||||': '6'; '|||||||||||||||||': '7'; '||||||||||||||||||': '8';
  '|||||||||||||||||||': '9';
}

/** The mark that a column carries to the next. */
// prettier-ignore
interface CarryOf extends DigitTable {
  '': ''; '|': ''; '||': ''; '|||': ''; '||||': '';
  '|||||': ''; '||||||': ''; '|||||||': ''; '||||||||': ''; '|||||||||': '';
  '||||||||||': '|'; '|||||||||||': '|'; '||||||||||||': '|';
  '|||||||||||||': '|'; '||||||||||||||': '|'; '|||||||||||||||': '|';
  '||||||||||||||||': '|'; '|||||||||||||||||': '|'; '||||||||||||||||||': '|';
  '|||||||||||||||||||': '|';
}

/** A string back to front: `'120'` gives `'021'`. */
export type Mirrored<Digits, Done extends string = ''> =
  Digits extends `${infer Digit}${infer Rest}` ? Mirrored<Rest, `${Digit}${Done}`> : Done;

type WithoutHighZeros<Digits extends string> =
  Digits extends `${infer Shorter}0` ? WithoutHighZeros<Shorter> : Digits;

export type Tenfold<N extends string> = N extends '' ? '' : `0${N}`;

export type Add<A extends string, B extends string, Carry extends string = '', Done extends string = ''> =
  B extends `${infer Y}${infer Ys}` ?
    A extends `${infer X}${infer Xs}` ?
      Add<
        Xs,
        Ys,
        CarryOf[`${TallyOfDigit[X]}${TallyOfDigit[Y]}${Carry}`],
        `${Done}${DigitOf[`${TallyOfDigit[X]}${TallyOfDigit[Y]}${Carry}`]}`
      >
    : Add<B, '', Carry, Done>
  : Carry extends '' ? `${Done}${A}`
  : A extends '' ? `${Done}1`
  : Add<A, '1', '', Done>;

/** What {@link Subtract} gives when `B` is the greater. */
export type Negative = 'negative';

/** `A - B`, or {@link Negative}. It adds the nines' complement of `B` and one, so a missing carry is a borrow. */
export type Subtract<
  A extends string,
  B extends string,
  Carry extends string = '|',
  Done extends string = '',
> =
  B extends `${infer Y}${infer Ys}` ?
    A extends `${infer X}${infer Xs}` ?
      Subtract<
        Xs,
        Ys,
        CarryOf[`${TallyOfDigit[X]}${TallyToNine[Y]}${Carry}`],
        `${Done}${DigitOf[`${TallyOfDigit[X]}${TallyToNine[Y]}${Carry}`]}`
      >
    : Negative
  : Carry extends '|' ? WithoutHighZeros<`${Done}${A}`>
  : Subtract<A, '0', Carry, Done>;

/** The members are computed when first read, so a long multiplication pays for each multiple once. */
interface Multiples<N extends string> extends DigitTable {
  0: '';
  1: N;
  2: Add<N, N>;
  3: Add<N, Multiples<N>[2]>;
  4: Add<N, Multiples<N>[3]>;
  5: Add<Multiples<N>[2], Multiples<N>[3]>;
  6: Add<Multiples<N>[3], Multiples<N>[3]>;
  7: Add<Multiples<N>[3], Multiples<N>[4]>;
  8: Add<Multiples<N>[4], Multiples<N>[4]>;
  9: Add<Multiples<N>[4], Multiples<N>[5]>;
}

type LongProduct<Row extends DigitTable, Digits, Total extends string> =
  Digits extends `${infer Digit}${infer Rest}` ? LongProduct<Row, Rest, Add<Tenfold<Total>, Row[Digit]>>
  : Total;

export type Multiply<A extends string, B extends string> = LongProduct<Multiples<A>, Mirrored<B>, ''>;

export interface Division<Quotient extends string = string, Remainder extends string = string> {
  quotient: Quotient;
  remainder: Remainder;
}

/** Matches the numbers that have at least as many digits as `N`. See `FivePlaces` in integer.ts. */
type AsLongAs<N, Pattern extends string = string> =
  N extends `${string}${infer Rest}` ? AsLongAs<Rest, `${number}${Pattern}`> : Pattern;

/** As {@link Subtract}, but a shorter `A` is turned away without a look at its digits. */
type QuickSubtract<A extends string, B extends string> = A extends AsLongAs<B> ? Subtract<A, B> : Negative;

/** Subtracts `B` for as long as it fits, with a tally mark in `Count` for each time. */
type DivideBySubtracting<A extends string, B extends string, Count extends string> =
  QuickSubtract<A, B> extends Negative ? Division<DigitOf[Count], A>
  : DivideBySubtracting<QuickSubtract<A, B>, B, `${Count}|`>;

/** One digit of a quotient. Trying five at once saves a third of the subtractions. */
type QuotientDigit<A extends string, B extends string> =
  QuickSubtract<A, Multiples<B>[5]> extends Negative ? DivideBySubtracting<A, B, ''>
  : DivideBySubtracting<QuickSubtract<A, Multiples<B>[5]>, B, TallyOfDigit[5]>;

type LongDivision<Digits, B extends string, Quotient extends string, Remainder extends string> =
  Digits extends `${infer Digit}${infer Rest}` ?
    QuotientDigit<WithoutHighZeros<`${Digit}${Remainder}`>, B> extends infer Step extends Division ?
      LongDivision<Rest, B, `${Step['quotient']}${Quotient}`, Step['remainder']>
    : never
  : Division<WithoutHighZeros<Quotient>, Remainder>;

/** `B` must not be zero. The `infer` keeps the loop shut on a generic `A` (see ../operation/outcome.ts). */
export type Divide<A extends string, B extends string> =
  LongDivision<Mirrored<A>, B, '', ''> extends infer Done extends Division ? Done : never;

/** The order of two digits, as -1, 0 or 1. */
export type DigitOrder<X extends string, Y extends string> =
  X extends Y ? 0
  : TallyOfDigit[X] extends `${TallyOfDigit[Y]}${string}` ? 1
  : -1;
