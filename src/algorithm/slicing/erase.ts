import { indexIn, type IndexIn } from '../../iterator/origin.js';
import type { IndexDifference, IndexSum } from '../../kernel/digits/integer.js';
import type { LiteralOrder } from '../../kernel/digits/order.js';
import { refuse, type FailureOf, type Hidden } from '../../kernel/failure/failure.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import {
  boundary,
  offset,
  type FromFront,
  type Integer,
  type IsNegative,
  type Offset,
} from '../../kernel/sequence/position.js';
import { read, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { After, Filled } from '../../kernel/tuple/blank.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Concatenated } from '../../kernel/tuple/splice.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Optional } from '../../kernel/type/inference.js';
import { refuseEmpty, type NoElements } from '../../sequence/element.js';
import type { Absorbed, Cut, EveryIndex, IsOutside, IsShort, Side } from '../machinery/cut.js';

const backward = 'the range ends before it begins';

type WithoutRange<T, From, To> = Concatenated<
  Side<Cut<T, From, 'Erase'>, 'before'>,
  Side<Cut<T, To, 'Erase'>, 'after'>
>;

type WithoutOffset<T, At> = At extends number ? WithoutRange<T, At, IndexSum<At, 1>> : At;

type ErasedOne<T, At extends number> =
  T extends [] ? NoElements<'Erase'>
  : T extends Tuple ?
    number extends At ?
      IsShort<T> extends true ?
        WithoutOffset<T, EveryIndex<T>>
      : Filled<After<T, 1>, T[number]>
    : WithoutOffset<T, Offset<At, T['length'], 'Erase'>>
  : number extends At ? Side<Cut<T, number>, 'before'>
  : At extends -1 ? Side<Cut<T, At, 'Erase'>, 'before'>
  : WithoutOffset<T, At>;

/** In an open sequence, two positions can be compared only if they count from the same end. */
type IsBackward<T, From extends number, To extends number> =
  number extends From | To ? false
  : T extends Tuple ?
    IsOutside<From, T> | IsOutside<To, T> extends false ?
      IsNegative<IndexDifference<FromFront<To, T['length']>, FromFront<From, T['length']>>>
    : false
  : [IsNegative<From>, LiteralOrder<From, To>] extends [IsNegative<To>, 1] ? true
  : false;

/** An unknown position in a short tuple becomes each that it may be, so that no element is kept twice. */
type PossiblePositions<At, T> =
  T extends Tuple ?
    [number, IsShort<T>] extends [At, true] ?
      EveryIndex<T> | T['length']
    : At
  : At;

type ErasedRange<T, From, To> =
  From extends number ?
    To extends number ?
      IsBackward<T, From, To> extends true ?
        Hidden<FailureOf<'Erase', typeof backward>>
      : WithoutRange<T, From, To>
    : never
  : never;

type ErasedShape<T, From, To> =
  T extends Tuple | Open ?
    From extends number ?
      To extends number ? ErasedRange<T, PossiblePositions<From, T>, PossiblePositions<To, T>>
      : To extends undefined ? ErasedOne<T, From>
      : To
    : From
  : T;

type EraseEnd<EndPos, S> =
  [EndPos] extends [never] ? Integer<EndPos, 'Erase'>
  : EndPos extends undefined ? undefined
  : IndexIn<EndPos, S, 'Erase'>;

/**
 * The sequence without the element at `Pos`, or without those from `Pos` up to but not including `EndPos`. Each is
 * an iterator, or an index that counts from the end if it is negative. Fails out of range, and if `EndPos` comes first.
 * @example
 * Erase<[1, 2, 3, 4], 1> // [1, 3, 4]
 * erase([1, 2, 3, 4], 1, -1) // [1, 4]
 */
export type Erase<S, Pos, EndPos = undefined> =
  Attempt<
    Absorbed<ErasedShape<ReadShape<S, 'Erase'>, IndexIn<Pos, S, 'Erase'>, EraseEnd<EndPos, S>>>,
    S,
    Pos,
    EndPos
  > extends infer Done ?
    Outcome<Done, ArrayBound<S>>
  : never;

export function erase<
  S extends Sequence,
  Pos extends number | IteratorAt,
  EndPos extends number | IteratorAt | undefined = undefined,
>(sequence: S, pos: Pos, ...[endPos]: Optional<EndPos>): Erase<S, Pos, EndPos> {
  const all = Array.from(read('Erase', sequence));
  const size = all.length;
  const first = indexIn('Erase', pos, sequence);
  if (endPos === undefined) {
    all.splice(offset('Erase', first, size || refuseEmpty('Erase')), 1);
  } else {
    const last = indexIn('Erase', endPos, sequence);
    const [from, to] = [boundary('Erase', first, size), boundary('Erase', last, size)];
    all.splice(from, to < from ? refuse('Erase', backward) : to - from);
  }
  return computed(all);
}
