import type { Appended, FixedCount, TooLong, TupleLimit } from '../kernel/failure/limit.js';
import type { ArrayBound, ArrayOrListBound } from '../kernel/operation/bound.js';
import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import {
  read,
  type Read,
  type ReadEach,
  type ReadWithoutOptional,
  type Sequence,
} from '../kernel/sequence/read.js';
import { stackOf, type Stacked, type StackMember } from '../kernel/sequence/stack.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';

type PushedFront<S, X, In> =
  [S] extends [never] ? Read<S, 'PushFront'>
  : S extends Stacked ? StackMember<S, 'pushed', X>
  : PushedOnTuple<ReadEach<S, 'PushFront'>, X, In>;

type PushedOnTuple<T, X, In> =
  T extends Tuple ?
    TupleLimit extends T['length'] ?
      PushedNearLimit<T, X, In>
    : [X, ...T]
  : T;

type PushedNearLimit<T extends Tuple, X, In> =
  (number extends T['length'] ? FixedCount<T> : T['length']) extends TupleLimit ?
    TooLong<'PushFront', In, [X, ...T[number][]]>
  : [X, ...T];

/**
 * The sequence with `X` in front. A list stays a list.
 * @example
 * PushFront<[2, 3], 1> // [1, 2, 3]
 * pushFront([2, 3], 1) // [1, 2, 3]
 */
export type PushFront<S, X, In extends World = 'types'> =
  Attempt<PushedFront<S, X, In>, S, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ArrayOrListBound<S, [X]>
  : never;

export function pushFront<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): PushFront<S, X, 'values'> {
  return computed(stackOf(sequence)?.push(element) ?? [element, ...read('PushFront', sequence)]);
}

/**
 * The sequence with `X` at the back.
 * @example
 * PushBack<[1, 2], 3> // [1, 2, 3]
 * pushBack([1, 2], 3) // [1, 2, 3]
 */
export type PushBack<S, X, In extends World = 'types'> =
  Attempt<Appended<ReadWithoutOptional<S, 'PushBack'>, [X], 'PushBack', In>, S, X> extends infer Done ?
    Outcome<Done, ArrayBound<S | [X]>>
  : never;

export function pushBack<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): PushBack<S, X, 'values'> {
  return computed([...read('PushBack', sequence), element]);
}
