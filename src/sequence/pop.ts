import type { ArrayBound, ArrayOrListBound } from '../kernel/operation/bound.js';
import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { accessOf } from '../kernel/sequence/access.js';
import { read, type Read, type ReadShape, type Sequence } from '../kernel/sequence/read.js';
import { stackOf, type Stacked, type StackMember, type Top } from '../kernel/sequence/stack.js';
import type { Uncounted } from '../kernel/sequence/walk.js';
import type { After } from '../kernel/tuple/blank.js';
import type { Closed, Open, Shape } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import { refuseEmpty, type NoElements } from './element.js';

export type WithoutFirst<T> =
  T extends [] ? NoElements<'PopFront'>
  : T extends Tuple ?
    '0' extends keyof T ?
      After<T, 1>
    : T | (Shape<T> extends { tail: [unknown, ...infer Rest] } ? Rest : never)
  : T;

type PoppedFront<S> =
  [S] extends [never] ? Read<S, 'PopFront'>
  : S extends Stacked ?
    Top<S> extends [] ?
      NoElements<'PopFront'>
    : StackMember<S, 'popped'>
  : WithoutFirst<Read<S, 'PopFront'>>;

/**
 * The sequence without its first element. A list stays a list. Fails on an empty sequence.
 * @example
 * PopFront<[1, 2, 3]> // [2, 3]
 * popFront([1, 2, 3]) // [2, 3]
 */
export type PopFront<S> =
  Attempt<PoppedFront<S>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ArrayOrListBound<S>
  : never;

export function popFront<S extends Sequence>(sequence: S): PopFront<S> {
  const list = stackOf(sequence);
  if (list) return computed(list.pop() ?? refuseEmpty('PopFront'));
  const all = read('PopFront', sequence);
  return computed(all.length === 0 ? refuseEmpty('PopFront') : Array.from(all).slice(1));
}

type WithoutLast<T> =
  T extends [] ? NoElements<'PopBack'>
  : T extends [...infer Init, unknown] ? Init
  : T extends Open ?
    T['tail'] extends [] ?
      Closed<T> | (T['head'] extends [...infer Init, unknown] ? Init : never)
    : WithoutLast<Closed<T>>
  : T;

/**
 * The sequence without its last element. Fails on an empty sequence.
 * @example
 * PopBack<[1, 2, 3]> // [1, 2]
 * popBack([1, 2, 3]) // [1, 2]
 */
export type PopBack<S> =
  Attempt<WithoutLast<ReadShape<S, 'PopBack'>>> extends infer Done ? Outcome<Done, ArrayBound<S>> : never;

export function popBack<S extends Sequence>(sequence: S): PopBack<S> {
  const all = Array.from(read('PopBack', sequence));
  return computed(all.length === 0 ? refuseEmpty('PopBack') : all.slice(0, -1));
}

type Cleared<S, Size = Uncounted<Top<S>, 'Clear'>> =
  Size extends number ?
    S extends Stacked ?
      StackMember<S, 'cleared'>
    : []
  : Size;

/**
 * An empty sequence: a list for a list, and a tuple for anything else.
 * @example
 * Clear<[1, 2]> // []
 * clear([1, 2]) // []
 */
export type Clear<S> =
  Attempt<Cleared<S>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ArrayOrListBound<S>
  : never;

export function clear<S extends Sequence>(sequence: S): Clear<S> {
  accessOf('Clear', sequence);
  return computed(stackOf(sequence)?.clear() ?? []);
}
