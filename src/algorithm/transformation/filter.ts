import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import type { ElementOf, ReadWithoutOptional, Sequence } from '../../kernel/sequence/read.js';
import type { Called, Giving, Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { AcceptedBound } from '../../lambda/guard.js';
import type { IntoInserter, Output, OutputBound } from '../machinery/output.js';
import { selectInto, type Selected } from '../machinery/select.js';

/**
 * The elements for which `Pred` holds. Fails if it gives anything but a boolean.
 * @example
 * Filter<[1, -2, 3], lazy.Greater<_1, 0>> // [1, 3]
 * filter([1, 'a', 3], (x) => typeof x === 'string') // ['a']
 */
export type Filter<S, Pred extends Lambda, Out = undefined> =
  Attempt<
    IntoInserter<
      Selected<ReadWithoutOptional<S, 'Filter'>, Giving<Pred, boolean>, true, 'Filter'>,
      Out,
      'Filter'
    >,
    S,
    Out
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<NoInfer<AcceptedBound<ElementOf<S>, Pred>>[], Out>
  : never;

export function filter<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): Filter<S, Called<Pred>, Out> {
  return selectInto('Filter', sequence, predicate, true, output);
}
