import type { Nowhere, Sought, Whether } from '../algorithm/machinery/search.js';
import { sameValue } from '../kernel/equality/same-value.js';
import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { accessOf } from '../kernel/sequence/access.js';
import { entriesOf, entryIn, type EntriesOf, type Entry, type Keyed } from '../kernel/sequence/entry.js';
import type { ElementOf } from '../kernel/sequence/read.js';
import type { Shape } from '../kernel/tuple/shape.js';
import type { Printable, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { IsAny, IsUnion } from '../kernel/type/tests.js';
import type { Call1 } from '../lambda/call.js';
import type { Associative, KeyIs, SideOf } from './map.js';

// Both worlds name only the keys that a type can spell.
/** How a failure names a key. `keyName` names no more than a type can spell, so that the two messages agree. */
type KeyInMessage<K> =
  [K] extends [never] ? 'such key'
  : IsAny<K> | IsUnion<K> extends false ?
    K extends string ? `key '${K}'`
    : K extends bigint ? `key ${K}n`
    : K extends Printable ? `key ${K}`
    : 'such key'
  : 'such key';

function keyName(key: unknown): string {
  if (typeof key === 'string') return `key '${key}'`;
  if (typeof key === 'bigint') return `key ${key}n`;
  return Object(key) === key || typeof key === 'symbol' ? 'such key' : `key ${String(key)}`;
}

function entryAt(name: string, sequence: unknown, key: unknown): Entry | undefined {
  const source = accessOf(name, sequence);
  if (!source.lookup) return entriesOf(name, sequence).find(([other]) => sameValue(other, key));
  const cell = source.lookup(key);
  return cell && entryIn(name, cell);
}

/**
 * Whether a map, a set or a sequence of pairs has the key `K`.
 * @example
 * HasKey<MakeSet<[string, number]>, number> // true
 * hasKey(makeMap([['a', 1]]), 'b') // false
 */
export type HasKey<M, K, In extends World = 'types'> =
  Attempt<
    Whether<Sought<Shape<EntriesOf<M, 'HasKey'>>, KeyIs<K, In>, true, 'HasKey'>, true, false>,
    M,
    K
  > extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function hasKey<M extends Associative, K extends Value>(map: M, key: K): HasKey<M, K, 'values'> {
  return computed(entryAt('HasKey', map, key) !== undefined);
}

type DataUnder<X, K, In> =
  X extends unknown ?
    Call1<KeyIs<K, In>, X> extends false ?
      never
    : SideOf<X, 1>
  : never;

type DataAt<T extends Tuple, Found, K, In> =
  Found extends number ? DataUnder<T[Found], K, In>
  : Found extends Nowhere ? Hidden<FailureOf<'AtKey', `there is no ${KeyInMessage<K>}`>>
  : Found;

type DataAtKey<T, K, In> =
  T extends Tuple ? DataAt<T, Sought<Shape<T>, KeyIs<K, In>, true, 'AtKey'>, K, In> : T;

/** What an editor offers for a key. Beside the argument's own type it refuses nothing. */
type SuggestedKey<M> = NoInfer<SideOf<ElementOf<Keyed<M>>, 0> & string>;

/**
 * The value under the key `K`; in a set, the element. Fails if there is no such key.
 * @example
 * AtKey<MakeMap<[['a', 1]]>, 'b'> // Failure<"AtKey: there is no key 'b'">
 * atKey(makeMap([['a', 1], ['b', 'x']]), 'b') // 'x'
 */
export type AtKey<M, K, In extends World = 'types'> =
  Attempt<DataAtKey<EntriesOf<M, 'AtKey'>, K, In>, M, K> extends infer Done ? Outcome<Done> : never;

export function atKey<M extends Associative, K extends Value>(
  map: M,
  key: K | SuggestedKey<M>,
): AtKey<M, K, 'values'> {
  const [, data] = entryAt('AtKey', map, key) ?? refuse('AtKey', `there is no ${keyName(key)}`);
  return computed(data);
}
