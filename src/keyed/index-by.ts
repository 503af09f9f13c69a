import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import { asKeyName } from '../kernel/type/key.js';
import type { Called, Operation, ResultBound } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { KeyedBound } from '../record/machinery/bound.js';
import { objectOf } from '../record/machinery/members.js';
import type { Back } from '../sequence/at.js';
import type { GroupsFor } from './machinery/groups.js';
import { keyedPairs } from './machinery/pairs.js';

type LastOfEach<Groups> =
  Groups extends Failure ? Groups : { [Key in keyof Groups]: Back<Required<Groups>[Key]> };

/**
 * A plain object from each key that `Op` gives to the last element with that key. A key that may not occur is optional.
 * Fails if a key is not a string, a number or a symbol.
 * @example
 * IndexBy<[{ id: 'a' }, { id: 'b' }], lazy.record.Get<_1, 'id'>> // { a: { id: 'a' }; b: { id: 'b' } }
 * indexBy(['a', 'bb', 'cc'], lazy.text.length) // { 1: 'a', 2: 'cc' }
 */
export type IndexBy<S, Op extends Lambda> =
  Attempt<LastOfEach<GroupsFor<S, Op, 'IndexBy'>>, S> extends infer Done ?
    Done extends Known ?
      Done['result']
    : KeyedBound<ResultBound<Op>, ElementOf<S>>
  : never;

export function indexBy<S extends Sequence, Op extends Operation<[ElementOf<S>], PropertyKey>>(
  sequence: S,
  operation: Op,
): IndexBy<S, Called<Op>> {
  return objectOf(keyedPairs('IndexBy', sequence, operation, asKeyName));
}
