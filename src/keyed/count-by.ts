import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { LengthOf } from '../kernel/sequence/access.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import { asKeyName } from '../kernel/type/key.js';
import type { Called, Operation, ResultBound } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { KeyedBound } from '../record/machinery/bound.js';
import { objectOf } from '../record/machinery/members.js';
import type { GroupsFor } from './machinery/groups.js';
import { keyedPairs } from './machinery/pairs.js';

type GroupSizes<Groups> = Groups extends Failure ? Groups : { [Key in keyof Groups]: LengthOf<Groups[Key]> };

/**
 * A plain object from each key that `Op` gives to the number of elements with that key. A key that may not occur is
 * optional. Fails if a key is not a string, a number or a symbol.
 * @example
 * CountBy<[1, 2, 3], lazy.Modulus<_1, 2>> // { 0: 1; 1: 2 }
 * countBy(['a', 'bb', 'cc'], lazy.text.length) // { 1: 1, 2: 2 }
 */
export type CountBy<S, Op extends Lambda> =
  Attempt<GroupSizes<GroupsFor<S, Op, 'CountBy'>>, S> extends infer Done ?
    Done extends Known ?
      Done['result']
    : KeyedBound<ResultBound<Op>, number>
  : never;

export function countBy<S extends Sequence, Op extends Operation<[ElementOf<S>], PropertyKey>>(
  sequence: S,
  operation: Op,
): CountBy<S, Called<Op>> {
  const counts = new Map<string | symbol, number>();
  for (const [key] of keyedPairs('CountBy', sequence, operation, asKeyName))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return objectOf(counts);
}
