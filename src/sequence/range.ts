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
import { fail, type Fail, type Hidden } from '../kernel/failure/failure.js';
import { allowed, type TooLong } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { integer, type Integer } from '../kernel/sequence/position.js';
import type { Blank, Indices } from '../kernel/tuple/blank.js';

const zeroStep = 'the step is zero';

type Zeros<Digits> = Digits extends `${string}${infer Rest}` ? `0${Zeros<Rest>}` : '';

/** `From + Index * Step`. The term for the index without its first digit is cached, so each costs one addition. */
type Term<From extends string, Step extends string, Index> =
  Index extends `${infer Digit}${infer Rest}` ?
    Digit extends '0' ?
      Term<From, Step, Rest>
    : IntegerSum<Term<From, Step, Rest>, IntegerProduct<Step, `${Zeros<Rest>}${Digit}`>>
  : From;

type Terms<Frame, From extends string, Step extends string> = {
  [Index in keyof Frame]: DecodeNumber<Term<From, Step, Index>>;
};

/** How many steps begin within a distance, both taken in the direction of the step. */
type StepCount<Distance extends string, Step extends string> =
  Distance extends '' | `-${string}` ? ''
  : IntegerSum<IntegerQuotient<IntegerSum<Distance, '-1'>, Step>, '1'>;

type Progression<From extends string, To extends string, Step extends string, In> =
  StepCount<
    Step extends `-${string}` ? IntegerSum<From, Negated<To>> : IntegerSum<To, Negated<From>>,
    Magnitude<Step>
  > extends infer Length extends string ?
    Length extends FiveDigits ?
      TooLong<'RangeC', In, number[]>
    : Terms<Blank<DecodeNumber<Length>>, From, Step>
  : never;

type Ranged<From, To, Step, In> =
  From extends number ?
    To extends number ?
      Step extends 0 ? Hidden<Fail<'RangeC', typeof zeroStep>>
      : Step extends number ?
        number extends From | To | Step ?
          number[]
        : Progression<Encode<From>, Encode<To>, Encode<Step>, In>
      : Step
    : To
  : From;

type FromZero<To, In> =
  To extends number ?
    number extends To ? number[]
    : `${To}` extends `-${string}` ? []
    : `${To}` extends FiveDigits ? TooLong<'RangeC', In, number[]>
    : Indices<Blank<To>>
  : To;

/** Counting up from zero needs no arithmetic. The second test keeps out `never`, which passes the first. */
type Range<From, To, Step, In> =
  `${From & number} ${Step & number}` extends '0 1' ?
    '0 1' extends `${From & number} ${Step & number}` ?
      FromZero<Integer<To, 'RangeC'>, In>
    : General<From, To, Step, In>
  : General<From, To, Step, In>;

type General<From, To, Step, In> = Ranged<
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
  Attempt<Range<From, To, Step, In>, From, To, Step> extends infer Done ? Outcome<Done, number[]> : never;

export function rangeC<From extends number, To extends number, Step extends number = 1>(
  from: From,
  to: To,
  step?: Step,
): RangeC<From, To, Step, 'values'> {
  const [start, end] = [integer('RangeC', from), integer('RangeC', to)];
  const stride = integer('RangeC', step === undefined ? 1 : step) || fail('RangeC', zeroStep);
  const length = allowed('RangeC', Math.max(0, Math.ceil((end - start) / stride)));
  let next = start - stride;
  return computed(Array.from({ length }, () => (next += stride)));
}
