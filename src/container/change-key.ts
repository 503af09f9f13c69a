import type { Matches } from '../algorithm/machinery/match.js';
import type { Selected } from '../algorithm/machinery/select.js';
import type { Identical } from '../kernel/equality/identical.js';
import { sameValue } from '../kernel/equality/same-value.js';
import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import type { Appended } from '../kernel/failure/limit.js';
import { mark, type Marks } from '../kernel/marks.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { AnySequence } from '../kernel/operation/presumed.js';
import { computed, type World } from '../kernel/operation/world.js';
import { isOfKind } from '../kernel/sequence/collection.js';
import { entriesOf, type EntriesOf } from '../kernel/sequence/entry.js';
import { read, type Read, type ReadWithoutOptional, type Sequence } from '../kernel/sequence/read.js';
import type { Value } from '../kernel/type/inference.js';
import {
  MapObject,
  type AnyMap,
  type AsMap,
  type Associative,
  type DistinctEntries,
  type KeyIs,
  type OrderedMap,
  type WithEntry,
} from './map.js';
import { SetObject, type AnySet, type AsSet, type OrderedSet, type SetOf } from './set.js';

/** Stands for the value that a set's key goes without. */
export const noValue: Marks['noValue'] = /* @__PURE__ */ mark('noValue');

const setTakesNoValue = 'a set takes a key without a value';
const mapNeedsValue = 'a map needs a value for the key';

type MapEntries<M, Name extends string, In> =
  M extends AnyMap ? ReadWithoutOptional<M, Name> : DistinctEntries<EntriesOf<M, Name>, Name, In>;

type KeyInserted<M, K, V, In> =
  [M] extends [never] ? Read<M, 'InsertKey'>
  : Identical<V, typeof noValue> extends true ?
    M extends AnyMap ?
      Hidden<FailureOf<'InsertKey', typeof mapNeedsValue>>
    : SetOf<Appended<ReadWithoutOptional<M, 'InsertKey'>, [K], 'InsertKey', In>, 'InsertKey', In>
  : M extends AnySet ? Hidden<FailureOf<'InsertKey', typeof setTakesNoValue>>
  : AsMap<WithEntry<MapEntries<M, 'InsertKey', In>, K, V, 'InsertKey', In>>;

/**
 * A map with `V` under `K`, or without `V`, a set with `K`. A key that was there keeps its place.
 * @example
 * ToTuple<InsertKey<MakeMap<[['a', 1]]>, 'b', 2>> // [['a', 1], ['b', 2]]
 * toTuple(insertKey(makeSet([1, 2]), 1)) // [1, 2]
 */
export type InsertKey<M, K, V = typeof noValue, In extends World = 'types'> =
  Attempt<KeyInserted<M, K, V, In>, M, K, V> extends infer Done ? Outcome<Done, OrderedMap | OrderedSet>
  : never;

export function insertKey<M extends Sequence, K extends Value>(
  set: M,
  key: K,
): InsertKey<M, K, typeof noValue, 'values'>;
export function insertKey<M extends Associative, K extends Value, V extends Value>(
  map: M,
  key: K,
  value: V,
): InsertKey<M, K, V, 'values'>;
export function insertKey(container: unknown, key: unknown, ...rest: unknown[]): unknown {
  const name = 'InsertKey';
  const value = rest.length === 0 ? noValue : rest[0];
  if (value === noValue) {
    return isOfKind(container, 'OrderedMap') ?
        refuse(name, mapNeedsValue)
      : new SetObject([...read(name, container), key]);
  }
  if (isOfKind(container, 'OrderedSet')) refuse(name, setTakesNoValue);
  return new MapObject([...entriesOf(name, container), [key, value]]);
}

type KeyErased<M, K, In> =
  [M] extends [never] ? Read<M, 'EraseKey'>
  : M extends AnySequence<infer X> ? OrderedMap | OrderedSet<X[]>
  : M extends AnySet ? AsSet<Selected<ReadWithoutOptional<M, 'EraseKey'>, Matches<K, In>, false, 'EraseKey'>>
  : AsMap<Selected<MapEntries<M, 'EraseKey', In>, KeyIs<K, In>, false, 'EraseKey'>>;

/**
 * A map or a set without the key `K`, which need not be there.
 * @example
 * ToTuple<EraseKey<MakeSet<[string, number]>, string>> // [number]
 * toTuple(eraseKey(makeMap([['a', 1], ['b', 2]]), 'a')) // [['b', 2]]
 */
export type EraseKey<M, K, In extends World = 'types'> =
  Attempt<KeyErased<M, K, In>, M, K> extends infer Done ? Outcome<Done, OrderedMap | OrderedSet> : never;

export function eraseKey<M extends Associative, K extends Value>(
  container: M,
  key: K,
): EraseKey<M, K, 'values'> {
  const others = entriesOf('EraseKey', container).filter(([other]) => !sameValue(other, key));
  return computed(
    isOfKind(container, 'OrderedSet') ? new SetObject(others.map(([other]) => other)) : new MapObject(others),
  );
}
