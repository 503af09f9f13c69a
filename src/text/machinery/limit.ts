import type { TenTimes } from '../../kernel/tuple/cursor.js';
import type { FailureOf } from '../../kernel/failure/failure.js';
import type { Tuple, Untyped } from '../../kernel/type/basic.js';

// A loop over a string takes a hundred steps a round, and the compiler stops it after 1,000 rounds. So a loop pauses
// after 500 and gives its state, and is run twice.

type FiveTimes<S extends string> = `${S}${S}${S}${S}${S}`;

/** A loop adds a mark to its tally each round, and pauses when the tally is this. */
export type LastRound = TenTimes<TenTimes<FiveTimes<'|'>>>;

/** A pattern for a hundred UTF-16 units, or on TypeScript 7 characters: placeholders side by side match one each. */
export type HundredUnits = TenTimes<TenTimes<`${Untyped}`>>;

/**
 * Whether a string has 200,000 units or more, and so is past the limit whatever they are. It skips a thousand a step,
 * where a loop would take long to fail.
 */
export type IsFarTooLong<S, Thousands = TenTimes<TenTimes<'||'>>> =
  Thousands extends `|${infer Fewer}` ?
    S extends `${TenTimes<HundredUnits>}${infer Rest}` ?
      IsFarTooLong<Rest, Fewer>
    : false
  : true;

/** `Result`, unless it is the state of a loop that is not done. The type then fails, and the function is `Wide`. */
export type WithinLimit<Result, Name extends string, Counted extends string, In, Wide> =
  Result extends Tuple ?
    In extends 'values' ?
      Wide
    : FailureOf<Name, `a type reads at most 99,999 ${Counted}`>
  : Result;
