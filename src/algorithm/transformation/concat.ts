import type { Appended } from '../../kernel/failure/limit.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { read, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import { chained } from '../machinery/parts.js';

/**
 * The elements of `A`, then those of `B`. The type fails past 9,999 elements.
 * @example
 * Concat<[1, 2], [3]> // [1, 2, 3]
 * concat([1, 2], [3]) // [1, 2, 3]
 */
export type Concat<A, B, In extends World = 'types'> =
  Attempt<
    Appended<ReadWithoutOptional<A, 'Concat'>, ReadWithoutOptional<B, 'Concat'>, 'Concat', In>,
    A,
    B
  > extends infer Done ?
    Outcome<Done, ArrayBound<A | B>>
  : never;

export function concat<A extends Sequence, B extends Sequence>(first: A, second: B): Concat<A, B, 'values'> {
  return computed(chained('Concat', [read('Concat', first), read('Concat', second)]));
}
