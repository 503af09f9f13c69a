import type { Failure } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import {
  entriesOf,
  type AsEntry,
  type Entry,
  type IsNamedOnce,
  type Keyed,
} from '../kernel/sequence/entry.js';
import type { ElementOf, ReadShape, Sequence } from '../kernel/sequence/read.js';
import type { Positions } from '../kernel/tuple/join.js';
import type { LastPosition } from '../kernel/tuple/last-position.js';
import type { Open } from '../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import { asKeyName, type AsKeyName, type NamedKeys, type WideKeys } from '../kernel/type/key.js';
import type { CheapToRead, Flat } from '../kernel/type/mapped.js';
import type { KeyedBound } from './machinery/bound.js';
import type { MemberPair, MembersFromPairs } from './machinery/detached.js';
import type { OneKey, PairedWith } from './machinery/key.js';
import { objectOf } from './machinery/members.js';

type NamedPair<Pair> =
  Pair extends Entry ?
    AsKeyName<PresumedAs<Pair[0], PropertyKey>, 'record.FromEntries'> extends infer Name ?
      Name extends Failure ?
        Name
      : [Name, Pair[1]]
    : never
  : Pair;

type PairFor<X> = NamedPair<AsEntry<X, 'record.FromEntries'>>;

type PairsFor<T> = { [At in keyof T]: PairFor<T[At]> };

type ValueIn<Pair> = Pair extends Entry ? Pair[1] : never;

/** For each name, the indices of the pairs that are sure to have it. */
type IndicesByName<Pairs extends Indexed> = { [At in Positions<Pairs> as OneKey<Pairs[At][0]>]: At };

/** The pairs whose name is a union or is wide. */
type UnsurePairs<Pairs extends Indexed, At = Positions<Pairs>> =
  At extends string ?
    [OneKey<Pairs[At][0]>] extends [never] ?
      Pairs[At]
    : never
  : never;

type EntriesLayout<Sure, Unsure> = Record<Sure & PropertyKey, 0> &
  Record<WideKeys<Unsure>, 0> &
  Partial<Record<NamedKeys<Unsure>, 0>>;

type AssembledEntries<Pairs extends Tuple, Indices, Sure, Others extends Entry> = {
  [Name in keyof EntriesLayout<Sure, Others[0]>]:
    | PairedWith<Others, Name>
    | (Name extends Sure ?
        ValueIn<Pairs[LastPosition<(Indices & Record<PropertyKey, unknown>)[Name]> & keyof Pairs]>
      : PairedWith<Pairs[number], Name>);
};

type ObjectOfPairs<Pairs, Others> =
  Pairs extends Tuple ?
    Flat<
      AssembledEntries<
        Pairs,
        CheapToRead<IndicesByName<Pairs>>,
        keyof IndicesByName<Pairs>,
        Extract<UnsurePairs<Pairs> | Others, Entry>
      >
    >
  : Pairs;

type ObjectOfShape<T> =
  T extends Tuple ? ObjectOfPairs<Gathered<PairsFor<T>>, never>
  : T extends Open ? ObjectOfPairs<Gathered<PairsFor<[...T['head'], ...T['tail']]>>, PairFor<T['rest']>>
  : T;

type EntryAsMember<Pair> = Pair extends Entry ? MemberPair<`${Pair[0] & string}`, Pair[1]> : never;

/** The short path: known names that all differ become members directly, as none can overwrite another. */
type EachFromEntries<S> =
  S extends unknown ?
    IsNamedOnce<S> extends true ?
      MembersFromPairs<EntryAsMember<ElementOf<S>>>
    : ObjectOfShape<ReadShape<Keyed<S>, 'record.FromEntries'>>
  : never;

type EntriesBound<S> = S extends readonly (readonly [infer Key, infer X])[] ? KeyedBound<Key, X> : object;

/**
 * A plain object from a map or a sequence of `[key, value]` pairs. The last pair with a key wins, and a key that may
 * not occur is optional. Fails if a key is not a string, a number or a symbol.
 * @example
 * record.FromEntries<[['a', 1], ['b', 2]]> // { a: 1; b: 2 }
 * record.fromEntries([['a', 1], ['b', 2]]) // { a: 1, b: 2 }
 */
export type FromEntries<S> =
  Attempt<[S] extends [never] ? ReadShape<S, 'record.FromEntries'> : EachFromEntries<S>, S> extends (
    infer Done
  ) ?
    Done extends Known ?
      Done['result']
    : EntriesBound<S>
  : never;

export function fromEntries<S extends Sequence>(entries: S): FromEntries<S> {
  const name = 'record.FromEntries';
  return objectOf(entriesOf(name, entries).map(([key, value]) => [asKeyName(name, key), value]));
}
