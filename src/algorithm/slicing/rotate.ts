import type { DecodeNumber, Encode, IndexDifference, IntegerRemainder } from '../../kernel/digits/integer.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { integer, type Integer } from '../../kernel/sequence/position.js';
import { read, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Filled } from '../../kernel/tuple/blank.js';
import type { Closed, Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import {
  sliced,
  type Cut,
  type Halves,
  type IsOutside,
  type IsShort,
  type NearEnd,
} from '../machinery/cut.js';

type SwappedHalves<Cuts> = Cuts extends Halves ? [...Cuts['after'], ...Cuts['before']] : Cuts;

/** Any element may end up in any place. */
type AnyRotation<T> = T extends Tuple ? Filled<T, T[number]> : never;

type RotatedBy<T, Steps extends number> =
  T extends [] ? []
  : T extends Tuple ?
    [number, IsShort<T>] extends [Steps, false] ? AnyRotation<T>
    : number extends Steps ? SwappedHalves<Cut<T, Steps>>
    : SwappedHalves<Cut<T, DecodeNumber<IntegerRemainder<Encode<Steps>, Encode<T['length']>>>>>
  : T extends Open ?
    number extends Steps ? AnyRotation<Closed<T>>
    : IsOutside<Steps, NearEnd<T, Steps>> extends true ? AnyRotation<Closed<T>>
    : SwappedHalves<Cut<T, Steps>>
  : never;

type EachRotated<T, Steps> =
  T extends Tuple | Open ?
    Steps extends number ?
      RotatedBy<T, Steps>
    : Steps
  : T;

/** The `infer` keeps the compiler out of the loop while an operand is generic: see kernel/operation/outcome.ts. */
type Rotated<T, Steps> = [T, Steps] extends [infer Known, infer Count] ? EachRotated<Known, Count> : never;

type NegatedSteps<Steps> =
  Steps extends number ?
    number extends Steps ?
      number
    : IndexDifference<0, Steps>
  : Steps;

function rotated(all: Tuple, steps: number): never {
  const at = steps % all.length;
  return computed([...sliced(all, at), ...sliced(all, 0, at)]);
}

/**
 * Moves the first `N` elements to the back. `N` is any integer, taken modulo the size.
 * @example
 * RotateLeft<[1, 2, 3], 1> // [2, 3, 1]
 * rotateLeft([1, 2, 3], 4) // [2, 3, 1]
 */
export type RotateLeft<S, N> =
  Attempt<Rotated<ReadShape<S, 'RotateLeft'>, Integer<N, 'RotateLeft'>>, S, N> extends infer Done ?
    Outcome<Done, ArrayBound<S>>
  : never;

export function rotateLeft<S extends Sequence, N extends number>(sequence: S, steps: N): RotateLeft<S, N> {
  return rotated(read('RotateLeft', sequence), integer('RotateLeft', steps));
}

/**
 * Moves the last `N` elements to the front. `N` is any integer, taken modulo the size.
 * @example
 * RotateRight<[1, 2, 3], 1> // [3, 1, 2]
 * rotateRight([1, 2, 3], -1) // [2, 3, 1]
 */
export type RotateRight<S, N> =
  Attempt<Rotated<ReadShape<S, 'RotateRight'>, NegatedSteps<Integer<N, 'RotateRight'>>>, S, N> extends (
    infer Done
  ) ?
    Outcome<Done, ArrayBound<S>>
  : never;

export function rotateRight<S extends Sequence, N extends number>(sequence: S, steps: N): RotateRight<S, N> {
  return rotated(read('RotateRight', sequence), -integer('RotateRight', steps));
}
