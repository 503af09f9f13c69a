import type { IndexSum } from '../kernel/digits/integer.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Batch, FirstBatch } from './machinery/batch.js';
import type { IsFarTooLong, LastRound, WithinLimit } from './machinery/limit.js';
import { asString, type Text } from './machinery/operand.js';

/** The state is `[rest, count]`, and at the end the count alone. It is called twice: see machinery/limit.ts. */
type LengthLoop<State, Rounds extends string = ''> =
  Rounds extends LastRound ? State
  : State extends [infer S extends string, infer Total extends number] ?
    FirstBatch<S, ''> extends Batch<infer Parts, infer Rest> ?
      LengthLoop<
        Rest extends string ? [Rest, IndexSum<Total, Parts['length']>] : IndexSum<Total, Parts['length']>,
        `${Rounds}|`
      >
    : never
  : State;

type TextLength<S> =
  string extends S ? number
  : S extends string ?
    IsFarTooLong<S> extends true ?
      [S]
    : LengthLoop<LengthLoop<[S, 0]>>
  : S;

/**
 * The number of characters, which are code points, as in `[...text].length`.
 * @example
 * text.Length<'a😀'> // 2
 * text.length('a😀') // 2
 */
export type Length<S, In extends World = 'types'> =
  Attempt<
    WithinLimit<TextLength<Text<S, 'text.Length'>>, 'text.Length', 'characters', In, number>,
    S
  > extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Length<S>
    : number
  : never;

export function length<S extends string>(text: S): Length<S, 'values'> {
  return computed([...asString('text.Length', text)].length);
}
