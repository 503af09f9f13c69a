import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import { asKeyName } from '../kernel/type/key.js';
import type { Called, Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { FromEntries } from '../record/from-entries.js';
import { objectOf } from '../record/machinery/members.js';
import { keyedPairs, type KeyedPairs, type NamingBy } from './machinery/pairs.js';

/**
 * A plain object from each key that `Op` gives to the last element with that key. A key that may not occur is optional.
 * Fails if a key is not a string, a number or a symbol.
 * @example
 * IndexBy<[{ id: 'a' }, { id: 'b' }], lazy.record.Get<_1, 'id'>> // { a: { id: 'a' }; b: { id: 'b' } }
 * indexBy(['a', 'bb', 'cc'], lazy.text.length) // { 1: 'a', 2: 'cc' }
 */
export type IndexBy<S, Op extends Lambda> =
  Attempt<FromEntries<KeyedPairs<S, NamingBy<Op, 'IndexBy'>, 'IndexBy'>>, S> extends infer Done ?
    Outcome<Done, Partial<Record<PropertyKey, ElementOf<S>>>>
  : never;

export function indexBy<S extends Sequence, Op extends Operation<[ElementOf<S>], PropertyKey>>(
  sequence: S,
  operation: Op,
): IndexBy<S, Called<Op>> {
  return objectOf(keyedPairs('IndexBy', sequence, operation, asKeyName));
}
