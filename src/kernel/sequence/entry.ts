// The keys and data of an associative sequence. Any sequence of pairs is one.
import type { Gathered } from '../failure/first-failure.js';
import { mismatch, type Mismatch } from '../failure/mismatch.js';
import type { PresumedArray } from '../operation/presumed.js';
import type { Positions } from '../tuple/join.js';
import type { IsFixed } from '../tuple/shape.js';
import type { Indexed, Tuple } from '../type/basic.js';
import type { AreNames } from '../type/key.js';
import type { IsAny, IsUnion } from '../type/tests.js';
import { accessOf, type access, type Accessible, type Cell } from './access.js';
import { isArray, type ReadWithoutOptional } from './read.js';

const expectedPair = 'a [key, value] pair';

export type Entry = readonly [key: unknown, data: unknown];

/** A mutable pair, or the failure of the operation `Name`. */
export type AsEntry<X, Name extends string> =
  [X] extends [never] ? Mismatch<Name, typeof expectedPair, X>
  : IsAny<X> extends true ? [X, X]
  : X extends Entry ? [X[0], X[1]]
  : X extends Tuple ?
    number extends X['length'] ?
      [X[number], X[number]]
    : Mismatch<Name, typeof expectedPair, X>
  : never[] extends X ? AsEntry<PresumedArray<X>, Name>
  : Mismatch<Name, typeof expectedPair, X>;

export function asEntry(name: string, pair: unknown): Entry {
  return isArray(pair) && pair.length === 2 ? [pair[0], pair[1]] : mismatch(name, expectedPair, pair);
}

/** The sequence that holds the `[key, data]` pairs of `S`: the `entries` of its access, or else `S` itself. */
export type Keyed<S> =
  S extends Accessible ?
    'entries' extends keyof S[typeof access] ?
      S[typeof access]['entries' & keyof S[typeof access]]
    : S
  : S;

type EachAsEntry<T, Name extends string> = { [Key in keyof T]: AsEntry<T[Key], Name> };

/** Finds the elements that are `any` or `never`, which pass for pairs: their `keyof` includes `string`. */
type KeysOfEach<T> = { [At in keyof T]: keyof T[At] };

type ArePairs<T extends Tuple> =
  T extends [unknown, unknown][] ?
    string extends KeysOfEach<T>[number] ?
      false
    : true
  : false;

/** The `[key, data]` pairs of a sequence with no optional ones, or the failure of the operation `Name`. */
export type EntriesOf<S, Name extends string, T = ReadWithoutOptional<Keyed<S>, Name>> =
  T extends Tuple ?
    ArePairs<T> extends true ?
      T
    : Gathered<EachAsEntry<T, Name>>
  : T;

export function entryIn(name: string, cell: Cell): Entry {
  return cell.entry?.() ?? asEntry(name, cell.get());
}

export function entriesOf(name: string, sequence: unknown): Entry[] {
  return Array.from(accessOf(name, sequence).cells(), (cell) => entryIn(name, cell));
}

type IndexByName<T extends Indexed> = {
  [At in Positions<T> as `${T[At][0] & string}`]: At;
};

/** Whether the entry at `At` is the only one with the key `Name`. A repeated key has several places in `Index`. */
type HasOwnName<Name, At, Index extends Indexed> =
  false extends IsUnion<Name> ?
    Index[`${Name & string}`] extends At ?
      true
    : false
  : false;

type EachHasOwnName<T extends readonly Entry[], Index extends Indexed = IndexByName<T>> = {
  [At in keyof T]: HasOwnName<T[At][0], At, Index>;
};

/** Whether `T` is a tuple of pairs whose keys are known strings, and all differ. Most lists of entries are. */
export type IsNamedOnce<T> =
  T extends readonly [Entry, ...Entry[]] ?
    [AreNames<T[number][0]>, IsFixed<T['length']>] extends [true, true] ?
      EachHasOwnName<T>[number] extends true ?
        true
      : false
    : false
  : false;
