import type { GroupBy } from '../algorithm/transformation/group-by.js';
import type { SideOf } from '../container/map.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { LengthOf } from '../kernel/sequence/access.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import { asKeyName } from '../kernel/type/key.js';
import type { Called, Operation } from '../lambda/callback.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import { objectOf } from '../record/machinery/members.js';
import { keyedPairs, type KeyedPairs, type NamingBy } from './machinery/pairs.js';

interface KeyOfPair extends Fn {
  result: SideOf<this['arg1'], 0>;
}

type GroupSizes<Groups> = Groups extends Failure ? Groups : { [Key in keyof Groups]: LengthOf<Groups[Key]> };

/**
 * A plain object from each key that `Op` gives to the number of elements with that key. A key that may not occur is
 * optional. Fails if a key is not a string, a number or a symbol.
 * @example
 * CountBy<[1, 2, 3], lazy.Modulus<_1, 2>> // { 0: 1; 1: 2 }
 * countBy(['a', 'bb', 'cc'], lazy.text.length) // { 1: 1, 2: 2 }
 */
export type CountBy<S, Op extends Lambda> =
  Attempt<GroupSizes<GroupBy<KeyedPairs<S, NamingBy<Op, 'CountBy'>, 'CountBy'>, KeyOfPair>>, S> extends (
    infer Done
  ) ?
    Outcome<Done, Partial<Record<PropertyKey, number>>>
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
