import type {
  DecodeNumber,
  Encode,
  FiveDigits,
  IntegerProduct,
  IntegerQuotient,
  IntegerSum,
  Magnitude,
  Negated,
} from '../kernel/digits/integer.js';
import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import { allowed, type TooLong } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { integer, type Integer } from '../kernel/sequence/position.js';
import type { Blank, Indices } from '../kernel/tuple/blank.js';

const zeroStep = 'the step is zero';

type ZeroForEachDigit<Digits> = Digits extends `${string}${infer Rest}` ? `0${ZeroForEachDigit<Rest>}` : '';

/** `From + Index * Step`. The term for the index without its first digit is cached, so each costs one addition. */
type RangeTerm<From extends string, Step extends string, Index> =
  Index extends `${infer Digit}${infer Rest}` ?
    Digit extends '0' ?
      RangeTerm<From, Step, Rest>
    : IntegerSum<RangeTerm<From, Step, Rest>, IntegerProduct<Step, `${ZeroForEachDigit<Rest>}${Digit}`>>
  : From;

type RangeTerms<Frame, From extends string, Step extends string> = {
  [Index in keyof Frame]: DecodeNumber<RangeTerm<From, Step, Index>>;
};

/** How many steps begin within a distance, both taken in the direction of the step. */
type RangeLength<Distance extends string, Step extends string> =
  Distance extends '' | `-${string}` ? ''
  : IntegerSum<IntegerQuotient<IntegerSum<Distance, '-1'>, Step>, '1'>;

type RangeOfDigits<From extends string, To extends string, Step extends string, In> =
  RangeLength<
    Step extends `-${string}` ? IntegerSum<From, Negated<To>> : IntegerSum<To, Negated<From>>,
    Magnitude<Step>
  > extends infer Length extends string ?
    Length extends FiveDigits ?
      TooLong<'RangeC', In, number[]>
    : RangeTerms<Blank<DecodeNumber<Length>>, From, Step>
  : never;

type RangeOfIntegers<From, To, Step, In> =
  From extends number ?
    To extends number ?
      Step extends 0 ? Hidden<FailureOf<'RangeC', typeof zeroStep>>
      : Step extends number ?
        number extends From | To | Step ?
          number[]
        : RangeOfDigits<Encode<From>, Encode<To>, Encode<Step>, In>
      : Step
    : To
  : From;

type RangeFromZero<To, In> =
  To extends number ?
    number extends To ? number[]
    : `${To}` extends `-${string}` ? []
    : `${To}` extends FiveDigits ? TooLong<'RangeC', In, number[]>
    : Indices<Blank<To>>
  : To;

/**
 * Counting up from zero needs no arithmetic. The test is made both ways round, because `never` passes the first.
 */
type RangeCElements<From, To, Step, In> =
  `${From & number} ${Step & number}` extends '0 1' ?
    '0 1' extends `${From & number} ${Step & number}` ?
      RangeFromZero<Integer<To, 'RangeC'>, In>
    : RangeInGeneral<From, To, Step, In>
  : RangeInGeneral<From, To, Step, In>;

type RangeInGeneral<From, To, Step, In> = RangeOfIntegers<
  Integer<From, 'RangeC'>,
  Integer<To, 'RangeC'>,
  Integer<Step, 'RangeC'>,
  In
>;

/**
 * The integers from `From` up to but not including `To`, or none if `Step` leads away from it. Fails on a zero
 * step, and the type fails past 9,999 elements.
 * @example
 * RangeC<-2, 2> // [-2, -1, 0, 1]
 * rangeC(10, 0, -4) // [10, 6, 2]
 */
export type RangeC<From, To, Step = 1, In extends World = 'types'> =
  Attempt<RangeCElements<From, To, Step, In>, From, To, Step> extends infer Done ? Outcome<Done, number[]>
  : never;

export function rangeC<From extends number, To extends number, Step extends number = 1>(
  from: From,
  to: To,
  step?: Step,
): RangeC<From, To, Step, 'values'> {
  const [start, end] = [integer('RangeC', from), integer('RangeC', to)];
  const stride = integer('RangeC', step === undefined ? 1 : step) || refuse('RangeC', zeroStep);
  const length = allowed('RangeC', Math.max(0, Math.ceil((end - start) / stride)));
  let next = start - stride;
  return computed(Array.from({ length }, () => (next += stride)));
}
