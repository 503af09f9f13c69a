import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Known } from '../../kernel/operation/outcome.js';
import type { World } from '../../kernel/operation/world.js';
import type { ElementOf, Sequence } from '../../kernel/sequence/read.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Called, Giving, Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { matches, type Matches } from '../machinery/match.js';
import type { Output, OutputBound } from '../machinery/output.js';
import { selectInto, type AttemptSelect } from '../machinery/select.js';

/**
 * The elements that are not `X`.
 * @example
 * Remove<['a', never, 'b'], never> // ['a', 'b']
 * remove([1, 2, 1], 1) // [2]
 */
export type Remove<S, X, Out = undefined, In extends World = 'types'> =
  AttemptSelect<S, Matches<X, In>, false, Out, 'Remove', X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function remove<S extends Sequence, X extends Value, Out extends Output = undefined>(
  sequence: S,
  element: X,
  output?: Out,
): Remove<S, X, Out, 'values'> {
  return selectInto('Remove', sequence, matches(element), false, output);
}

/**
 * The elements for which `Pred` does not hold.
 * @example
 * RemoveIf<[1, -2, 3], lazy.Less<_1, 0>> // [1, 3]
 * removeIf([1, -2, 3], lazy.less(_1, 0)) // [1, 3]
 */
export type RemoveIf<S, Pred extends Lambda, Out = undefined> =
  AttemptSelect<S, Giving<Pred, boolean>, false, Out, 'RemoveIf'> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function removeIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): RemoveIf<S, Called<Pred>, Out> {
  return selectInto('RemoveIf', sequence, predicate, false, output);
}
