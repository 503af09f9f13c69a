import { indexIn, type IndexIn } from '../iterator/origin.js';
import type { After, Filled } from '../kernel/blank.js';
import { fail, type Fail, type Hidden } from '../kernel/failure.js';
import type { IndexDifference, IndexSum } from '../kernel/integer.js';
import type { IteratorAt } from '../kernel/iterator.js';
import type { Appended } from '../kernel/limit.js';
import type { LiteralOrder } from '../kernel/order.js';
import type { ArrayOf, Attempt, Outcome } from '../kernel/outcome.js';
import { offset, type FromFront, type Integer, type IsNegative, type Offset } from '../kernel/position.js';
import { read, type Read, type Sequence, type Spread } from '../kernel/read.js';
import type { Open } from '../kernel/shape.js';
import type { Concatenated } from '../kernel/splice.js';
import { computed, type Optional, type Tuple, type Value, type World } from '../kernel/value.js';
import { refuseEmpty, type NoElements } from '../sequence/element.js';
import {
  sliced,
  type Absorbed,
  type Cut,
  type EveryIndex,
  type Halves,
  type IsOutside,
  type IsShort,
  type Side,
} from './cut.js';

type Around<Cuts, Added, Name extends string, In> =
  Cuts extends Halves ? Appended<Appended<Cuts['before'], Added, Name, In>, Cuts['after'], Name, In> : Cuts;

type Inserted<S, Pos, Added, Name extends string, In> = Absorbed<
  Around<Cut<Read<S, Name>, IndexIn<Pos, S, Name>, Name>, Added, Name, In>
>;

/** The offset of a place between elements, or at either end. */
function boundary(name: string, index: number, size: number): number {
  return index === size ? size : offset(name, index, size);
}

function inserted(name: string, sequence: unknown, pos: unknown, added: unknown): never {
  const all = read(name, sequence);
  const at = boundary(name, indexIn(name, pos, sequence), all.length);
  return computed([...sliced(all, 0, at), ...read(name, added), ...sliced(all, at)]);
}

/**
 * The sequence with `X` before the position `Pos`: an iterator, or an index that counts from the end if it is
 * negative. Fails out of range, and the type fails past 9,999 elements.
 * @example
 * Insert<[1, 2, 3], 1, 'x'> // [1, 'x', 2, 3]
 * insert([1, 2, 3], 3, 'x') // [1, 2, 3, 'x']
 */
export type Insert<S, Pos, X, In extends World = 'types'> =
  Attempt<Inserted<S, Pos, [X], 'Insert', In>, S, Pos, X> extends infer Done ? Outcome<Done, ArrayOf<S | [X]>>
  : never;

export function insert<S extends Sequence, Pos extends number | IteratorAt, X extends Value>(
  sequence: S,
  pos: Pos,
  element: X,
): Insert<S, Pos, X, 'values'> {
  return inserted('Insert', sequence, pos, [element]);
}

/**
 * The sequence with the elements of `Added` before the position `Pos`. Fails as `Insert` does.
 * @example
 * InsertRange<[1, 4], 1, [2, 3]> // [1, 2, 3, 4]
 * insertRange([1, 4], -1, [2, 3]) // [1, 2, 3, 4]
 */
export type InsertRange<S, Pos, Added, In extends World = 'types'> =
  Attempt<Inserted<S, Pos, Spread<Added, 'InsertRange'>, 'InsertRange', In>, S, Pos, Added> extends (
    infer Done
  ) ?
    Outcome<Done, ArrayOf<S | Added>>
  : never;

export function insertRange<S extends Sequence, Pos extends number | IteratorAt, Added extends Sequence>(
  sequence: S,
  pos: Pos,
  added: Added,
): InsertRange<S, Pos, Added, 'values'> {
  return inserted('InsertRange', sequence, pos, added);
}

const backward = 'the range ends before it begins';

type Without<T, From, To> = Concatenated<
  Side<Cut<T, From, 'Erase'>, 'before'>,
  Side<Cut<T, To, 'Erase'>, 'after'>
>;

type WithoutOffset<T, At> = At extends number ? Without<T, At, IndexSum<At, 1>> : At;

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
type Listed<At, T> =
  T extends Tuple ?
    [number, IsShort<T>] extends [At, true] ?
      EveryIndex<T> | T['length']
    : At
  : At;

type ErasedRange<T, From, To> =
  From extends number ?
    To extends number ?
      IsBackward<T, From, To> extends true ?
        Hidden<Fail<'Erase', typeof backward>>
      : Without<T, From, To>
    : never
  : never;

type Erased<T, From, To> =
  T extends Tuple | Open ?
    From extends number ?
      To extends number ? ErasedRange<T, Listed<From, T>, Listed<To, T>>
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
    Absorbed<Erased<Read<S, 'Erase'>, IndexIn<Pos, S, 'Erase'>, EraseEnd<EndPos, S>>>,
    S,
    Pos,
    EndPos
  > extends infer Done ?
    Outcome<Done, ArrayOf<S>>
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
    all.splice(from, to < from ? fail('Erase', backward) : to - from);
  }
  return computed(all);
}
