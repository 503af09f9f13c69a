import type { ArrayOrList } from '../kernel/generic.js';
import type { Appended, FixedCount, TooLong, TupleLimit } from '../kernel/limit.js';
import type { ArrayOf, Attempt, Known, Outcome } from '../kernel/outcome.js';
import { read, type Elements, type ElementsOfEach, type Sequence, type Spread } from '../kernel/read.js';
import { stackOf, type Stacked, type StackMember } from '../kernel/stack.js';
import { computed, type Tuple, type Value, type World } from '../kernel/value.js';

type PushedFront<S, X, In> =
  [S] extends [never] ? Elements<S, 'PushFront'>
  : S extends Stacked ? StackMember<S, 'pushed', X>
  : Prefixed<ElementsOfEach<S, 'PushFront'>, X, In>;

type Prefixed<T, X, In> =
  T extends Tuple ?
    TupleLimit extends T['length'] ?
      PrefixedNearLimit<T, X, In>
    : [X, ...T]
  : T;

type PrefixedNearLimit<T extends Tuple, X, In> =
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
    : ArrayOrList<S, [X]>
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
  Attempt<Appended<Spread<S, 'PushBack'>, [X], 'PushBack', In>, S, X> extends infer Done ?
    Outcome<Done, ArrayOf<S | [X]>>
  : never;

export function pushBack<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): PushBack<S, X, 'values'> {
  return computed([...read('PushBack', sequence), element]);
}
