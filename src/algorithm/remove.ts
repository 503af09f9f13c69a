import type { ArrayOf, Known } from '../kernel/outcome.js';
import type { ElementOf, Sequence } from '../kernel/read.js';
import type { Value, World } from '../kernel/value.js';
import type { Called, Giving, Predicate } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { Output, PouredBound } from './inserter.js';
import { matches, type Matches } from './match.js';
import { sifted, type Sifted } from './select.js';

/**
 * The elements that are not `X`.
 * @example
 * Remove<['a', never, 'b'], never> // ['a', 'b']
 * remove([1, 2, 1], 1) // [2]
 */
export type Remove<S, X, Out = undefined, In extends World = 'types'> =
  Sifted<S, Matches<X, In>, false, Out, 'Remove', X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S>, Out>
  : never;

export function remove<S extends Sequence, X extends Value, Out extends Output = undefined>(
  sequence: S,
  element: X,
  output?: Out,
): Remove<S, X, Out, 'values'> {
  return sifted('Remove', sequence, matches(element), false, output);
}

/**
 * The elements for which `Pred` does not hold.
 * @example
 * RemoveIf<[1, -2, 3], lazy.Less<_1, 0>> // [1, 3]
 * removeIf([1, -2, 3], lazy.less(_1, 0)) // [1, 3]
 */
export type RemoveIf<S, Pred extends Lambda, Out = undefined> =
  Sifted<S, Giving<Pred, boolean>, false, Out, 'RemoveIf'> extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S>, Out>
  : never;

export function removeIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): RemoveIf<S, Called<Pred>, Out> {
  return sifted('RemoveIf', sequence, predicate, false, output);
}
