import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { integer, type Integer } from '../kernel/sequence/position.js';
import type { ElementOf, Read, Sequence } from '../kernel/sequence/read.js';
import type { Top } from '../kernel/sequence/stack.js';
import type { IsAny } from '../kernel/type/tests.js';
import { elementAt, type ElementAt } from './element.js';

/**
 * The element at an index, counted from the end if it is negative. Fails out of range.
 * @example
 * At<['a', 'b', 'c'], -1> // 'c'
 * at(['a', 'b', 'c'], -1) // 'c'
 */
export type At<S, I> =
  Attempt<ElementAt<S, Integer<I, 'At'>, 'At'>, S, I> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

export function at<S extends Sequence, I extends number>(sequence: S, index: I): At<S, I> {
  return computed(elementAt('At', sequence, () => integer('At', index)));
}

/**
 * The first element. Fails on an empty sequence.
 * @example
 * Front<['a', 'b']> // 'a'
 * front(['a', 'b']) // 'a'
 */
export type Front<S> =
  Attempt<ElementAt<Top<S>, 0, 'Front'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

export function front<S extends Sequence>(sequence: S): Front<S> {
  return computed(elementAt('Front', sequence, () => 0));
}

/** Infers the last element, which is cheap. That gives `unknown` for a branded tuple, which is read by index. */
type BackElement<S> =
  S extends readonly [...unknown[], infer X] ?
    unknown extends X ?
      ElementAt<S, -1, 'Back'>
    : X
  : ElementAt<S, -1, 'Back'>;

/**
 * The last element. Fails on an empty sequence.
 * @example
 * Back<['a', 'b']> // 'b'
 * back(['a', 'b']) // 'b'
 */
export type Back<S> =
  Attempt<
    IsAny<S> extends false ?
      [S] extends [never] ?
        Read<S, 'Back'>
      : BackElement<S>
    : S
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<S>>
  : never;

export function back<S extends Sequence>(sequence: S): Back<S> {
  return computed(elementAt('Back', sequence, () => -1));
}

/**
 * The first of a pair. Fails on an empty sequence.
 * @example
 * First<['key', 1]> // 'key'
 * first(['key', 1]) // 'key'
 */
export type First<Pair> =
  Attempt<ElementAt<Pair, 0, 'First'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<Pair>>
  : never;

export function first<Pair extends Sequence>(pair: Pair): First<Pair> {
  return computed(elementAt('First', pair, () => 0));
}

/**
 * The second of a pair. Fails on a sequence of fewer than two elements.
 * @example
 * Second<['key', 1]> // 1
 * second(['key', 1]) // 1
 */
export type Second<Pair> =
  Attempt<ElementAt<Pair, 1, 'Second'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<Pair>>
  : never;

export function second<Pair extends Sequence>(pair: Pair): Second<Pair> {
  return computed(elementAt('Second', pair, () => 1));
}
