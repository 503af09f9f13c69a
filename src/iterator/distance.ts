import type { IndexDifference } from '../kernel/digits/integer.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import { asIterator, type AsIterator } from './iterator.js';
import { requireOneSequence, type InOneSequence } from './origin.js';

type IndexDistance<From, To> =
  number extends From | To ? number
  : From extends number ?
    To extends number ?
      IndexDifference<To, From>
    : never
  : never;

type IteratorDistance<A, B> =
  A extends IteratorAt ?
    B extends IteratorAt ?
      InOneSequence<A['sequence'], B['sequence'], 'Distance', IndexDistance<A['index'], B['index']>>
    : B
  : A;

/**
 * How many elements lie from `A` up to `B`, which is negative if `B` comes first. Fails between sequences that differ.
 * @example
 * Distance<Begin<[1, 2, 3]>, End<[1, 2, 3]>> // 3
 * distance(end([1, 2, 3]), begin([1, 2, 3])) // -3
 */
export type Distance<A, B> =
  Attempt<IteratorDistance<AsIterator<A, 'Distance'>, AsIterator<B, 'Distance'>>, A, B> extends infer Done ?
    Outcome<Done, number>
  : never;

export function distance<A extends IteratorAt, B extends IteratorAt>(from: A, to: B): Distance<A, B> {
  const [first, last] = [asIterator('Distance', from), asIterator('Distance', to)];
  requireOneSequence('Distance', first.sequence, last.sequence);
  return computed(last.index - first.index);
}
