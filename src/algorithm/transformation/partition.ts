import { verdict } from '../../kernel/failure/condition.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Tuple } from '../../kernel/type/basic.js';
import { callback, type Called, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Selected } from '../machinery/select.js';

type PartitionSides<Kept, Rest> = Kept extends Tuple ? [Kept, Rest] : Kept;

type Partitioned<T, Pred> =
  T extends unknown ?
    PartitionSides<Selected<T, Pred, true, 'Partition'>, Selected<T, Pred, false, 'Partition'>>
  : never;

/**
 * The elements for which `Pred` holds and then the others, as a pair. Both keep their order.
 * @example
 * Partition<[1, -2, 3], lazy.Less<_1, 0>> // [[-2], [1, 3]]
 * partition([1, -2, 3], lazy.less(_1, 0)) // [[-2], [1, 3]]
 */
export type Partition<S, Pred extends Lambda> =
  Attempt<Partitioned<ReadWithoutOptional<S, 'Partition'>, Giving<Pred, boolean>>> extends infer Done ?
    Outcome<Done, [ElementOf<S>[], ElementOf<S>[]]>
  : never;

export function partition<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): Partition<S, Called<Pred>> {
  const all = read('Partition', sequence);
  const holds = callback('Partition', predicate);
  const [kept, rest]: unknown[][] = [[], []];
  for (const element of all) (verdict('Partition', holds(element)) ? kept : rest).push(element);
  return computed([kept, rest]);
}
