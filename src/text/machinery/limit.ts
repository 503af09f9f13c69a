import type { TenTimes } from '../../kernel/tuple/cursor.js';
import type { Fail } from '../../kernel/failure/failure.js';
import type { Tuple, Untyped } from '../../kernel/type/basic.js';

// A loop over a string takes a hundred steps a round, and the compiler stops it after 1,000 rounds. So a loop pauses
// after 500 and gives its state, and is run twice.

type FiveTimes<S extends string> = `${S}${S}${S}${S}${S}`;

/** A loop adds a mark to its tally each round, and pauses when the tally is this. */
export type LastRound = TenTimes<TenTimes<FiveTimes<'|'>>>;

/** Placeholders side by side take one UTF-16 unit each, or on TypeScript 7 one character. */
export type HundredUnits = TenTimes<TenTimes<`${Untyped}`>>;

/** Whether a string is past the limit even if each character has two units. It spares a slow way to the same end. */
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
    : Fail<Name, `a type reads at most 99,999 ${Counted}`>
  : Result;
