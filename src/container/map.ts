import type { FirstOccurrences } from '../algorithm/machinery/first-occurrences.js';
import type { Nowhere, Sought } from '../algorithm/machinery/search.js';
import type { Same } from '../kernel/equality/same.js';
import { sameValue } from '../kernel/equality/same-value.js';
import type { Pair } from '../kernel/equality/value-map.js';
import { refuse } from '../kernel/failure/failure.js';
import type { Appended } from '../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { access, Cell } from '../kernel/sequence/access.js';
import { SequenceObject, type Collection } from '../kernel/sequence/collection.js';
import { asEntry, entriesOf, type EntriesOf, type Entry } from '../kernel/sequence/entry.js';
import type { Custom, elements } from '../kernel/sequence/read.js';
import type { Shape } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { Call1 } from '../lambda/call.js';
import type { Fn } from '../lambda/fn.js';
import type { Folded } from '../lambda/loop.js';
import { tableAccess, tableOf } from './table.js';

/**
 * A random-access sequence of the `[key, value]` pairs `T`, whose keys are distinct.
 * @example
 * MakeMap<[['a', 1], ['a', 2]]> // OrderedMap<[['a', 2]]>
 */
export interface OrderedMap<out T extends Tuple = [unknown, unknown][]> extends Collection {
  readonly [access]: { category: 'random access'; kind: 'map' };
  [elements](): T;
}

export interface AnyMap {
  readonly [access]: { kind: 'map' };
}

/** The map of entries whose keys are known to be distinct. A failure passes through. */
export type AsMap<T> = T extends Tuple ? OrderedMap<T> : T;

/** One side of each entry: 0 for the keys and 1 for the values. A failure passes through. */
export type Sides<T, Side extends 0 | 1> = T extends Tuple ? { [At in keyof T]: SideOf<T[At], Side> } : T;

export type SideOf<X, Side extends 0 | 1> = X extends Entry ? X[Side] : X;

/** Whether the argument is an entry with the key `K`. */
export interface KeyIs<K, In> extends Fn {
  result: Same<SideOf<this['arg1'], 0>, K, In>;
}

type UpdatedEntry<X, V, IsIt> =
  [IsIt] extends [false] ? X
  : [IsIt] extends [true] ? [SideOf<X, 0>, V]
  : [SideOf<X, 0>, SideOf<X, 1> | V];

type UpdatedEntries<T, K, V, In> = { [At in keyof T]: UpdatedEntry<T[At], V, Call1<KeyIs<K, In>, T[At]>> };

/** The new entry `X` if the search found no such key, and an array of it if that is not known. */
type EntryIfAbsent<Found, X> =
  [Found] extends [Nowhere] ? [X]
  : Nowhere extends Found ? X[]
  : [];

/** The entries `T` with the value `V` under `K`. */
export type WithEntry<T, K, V, Name extends string, In> =
  T extends Tuple ?
    Appended<
      UpdatedEntries<T, K, V, In>,
      EntryIfAbsent<Sought<Shape<T>, KeyIs<K, In>, true, Name>, [K, V]>,
      Name,
      In
    >
  : T;

interface AddEntry<Name extends string, In> extends Fn {
  result: WithEntry<this['arg1'], SideOf<this['arg2'], 0>, SideOf<this['arg2'], 1>, Name, In>;
}

type MergedEntries<T extends Tuple, IsNew, Name extends string, In> =
  IsNew extends true[] ? T
  : IsNew extends Tuple ? Folded<T, [], AddEntry<Name, In>>
  : IsNew;

/** The entries `T` with one for each key. Only where a key repeats are they entered one by one. */
export type DistinctEntries<T, Name extends string, In> =
  T extends Tuple ?
    number extends T['length'] ? T[number][]
    : Sides<T, 0> extends infer Ks extends Tuple ? MergedEntries<T, FirstOccurrences<Ks, Name, In>, Name, In>
    : never
  : T;

/** The `infer` keeps the compiler out of the loop while an operand is generic: see kernel/operation/outcome.ts. */
type MapOf<S, In> =
  [S, In] extends [infer Given, infer Among] ?
    AsMap<DistinctEntries<EntriesOf<Given, 'MakeMap'>, 'MakeMap', Among>>
  : never;

function cellOf(pair: Pair): Cell {
  return {
    get: () => [...pair],
    set(replacement: unknown): void {
      const [key, data] = asEntry('Assign', replacement);
      pair[1] = sameValue(key, pair[0]) ? data : refuse('Assign', "an entry's key cannot be changed");
    },
  };
}

export class MapObject extends SequenceObject {
  constructor(entries: Iterable<Entry>) {
    super('OrderedMap', tableAccess('random access', tableOf(entries), cellOf));
  }
}

/**
 * A map of `[key, value]` pairs, in their order. Any type is a key. A repeated key keeps its first place and its
 * last value. Fails on an element that is no pair.
 * @example
 * AtKey<MakeMap<[[string, 'text'], [number, 'figure']]>, number> // 'figure'
 * toTuple(makeMap([['a', 1], ['b', 2], ['a', 3]])) // [['a', 3], ['b', 2]]
 */
export type MakeMap<S = [], In extends World = 'types'> =
  Attempt<MapOf<S, In>> extends infer Done ? Outcome<Done, OrderedMap> : never;

/** A sequence whose elements are, or have, entries. As a constraint it keeps the pairs exact. */
export type Associative = [] | ([Value, Value] | readonly [Value, Value])[] | readonly Entry[] | Custom;

export function makeMap<S extends Associative = []>(entries?: S): MakeMap<S, 'values'> {
  return computed(new MapObject(entries === undefined ? [] : entriesOf('MakeMap', entries)));
}
