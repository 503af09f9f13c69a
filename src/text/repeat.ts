import type { FiveDigits } from '../kernel/digits/integer.js';
import type { FailureOf, Hidden } from '../kernel/failure/failure.js';
import { allowedText } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { amount, type Amount } from '../kernel/sequence/position.js';
import { asString, type Text } from './machinery/operand.js';

interface TextCopies<S extends string> extends Record<string, string> {
  0: '';
  1: S;
  2: `${S}${S}`;
  3: `${S}${S}${S}`;
  4: `${S}${S}${S}${S}`;
  5: `${S}${S}${S}${S}${S}`;
  6: `${S}${S}${S}${S}${S}${S}`;
  7: `${S}${S}${S}${S}${S}${S}${S}`;
  8: `${S}${S}${S}${S}${S}${S}${S}${S}`;
  9: `${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
}

/** One step for each decimal digit of the count: ten times the text so far, and then that many copies of `S`. */
type RepeatedByDigits<S extends string, Digits, Done extends string = ''> =
  Digits extends `${infer Digit}${infer Rest}` ?
    RepeatedByDigits<S, Rest, `${Done}${TextCopies<Done>[9]}${TextCopies<S>[Digit]}`>
  : Done;

type TooManyRepeats<In> =
  In extends 'values' ? string : Hidden<FailureOf<'text.Repeat', 'a type repeats at most 99,999 times'>>;

type RepeatedText<S, N, In> =
  S extends string ?
    N extends number ?
      S extends '' ? ''
      : N extends 0 ? ''
      : string extends S ? string
      : number extends N ? string
      : `${N}` extends `${number}${FiveDigits}` ? TooManyRepeats<In>
      : RepeatedByDigits<S, `${N}`>
    : N
  : S;

/**
 * A string `N` times over. Fails on a negative or fractional count, and the type fails past 99,999.
 * @example
 * text.Repeat<'ab', 3> // 'ababab'
 * text.repeat('ab', 3) // 'ababab'
 */
export type Repeat<S, N, In extends World = 'types'> =
  Attempt<RepeatedText<Text<S, 'text.Repeat'>, Amount<N, 'text.Repeat'>, In>, S, N> extends infer Done ?
    Outcome<Done, string>
  : never;

export function repeat<S extends string, N extends number>(text: S, times: N): Repeat<S, N, 'values'> {
  allowedText('text.Repeat', asString('text.Repeat', text).length * amount('text.Repeat', times));
  return computed(text.repeat(times));
}
