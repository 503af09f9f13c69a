import type { Slice as SliceSequence } from '../algorithm/slicing/slice.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { truncated } from '../kernel/sequence/position.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Optional } from '../kernel/type/inference.js';
import type { IsAny, IsUnit } from '../kernel/type/tests.js';
import type { Glued } from './join.js';
import { asString, type Text } from './machinery/operand.js';
import type { Separated } from './split.js';

type EachTextIndex<N, Absent> =
  N extends number ?
    IsUnit<N> extends true ?
      N
    : number
  : N extends Absent | Failure ? N
  : Mismatch<'text.Slice', 'an integer', N>;

type TextIndex<N, Absent = never> =
  [N] extends [never] ? Mismatch<'text.Slice', 'an integer', N>
  : IsAny<N> extends true ? number
  : EachTextIndex<N, Absent>;

type RejoinedCharacters<Kept> = Kept extends Tuple ? Glued<Kept, ''> : Kept;

type SlicedText<Characters, From, To> =
  Characters extends Tuple ?
    From extends Failure ? From
    : To extends Failure ? To
    : number extends Characters['length'] | From | To ? string
    : RejoinedCharacters<SliceSequence<Characters, From, To>>
  : Characters;

/**
 * The characters from `From` up to but not including `To`. They are code points, and the indices are read as
 * `slice` reads them. The type fails on a string of more than 9,999 characters.
 * @example
 * text.Slice<'typefold', 1, -1> // 'ypefol'
 * text.slice('😀ab', 1) // 'ab'
 */
export type Slice<S, From, To = undefined, In extends World = 'types'> =
  Attempt<
    SlicedText<
      Separated<Text<S, 'text.Slice'>, '', 'text.Slice', In>,
      TextIndex<From>,
      TextIndex<To, undefined>
    >,
    S,
    From,
    To
  > extends infer Done ?
    Outcome<Done, string>
  : never;

export function slice<S extends string, From extends number, To extends number | undefined = undefined>(
  text: S,
  from: From,
  ...[to]: Optional<To>
): Slice<S, From, To, 'values'> {
  const characters = [...asString('text.Slice', text)];
  const [start, end] = [from, to === undefined ? Infinity : to].map((index) =>
    truncated('text.Slice', index),
  );
  return computed(characters.slice(start, end).join(''));
}
