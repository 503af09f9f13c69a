// The two sides of an associative sequence's entries: all of them, or those at an iterator.
import { cellAt, type Pointee } from '../iterator/deref.js';
import type { AsIterator } from '../iterator/iterator.js';
import type { Failed, SuccessesIfAny } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { entriesOf, entryIn, type AsEntry, type EntriesOf, type Keyed } from '../kernel/sequence/entry.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import type { Associative, SideOf, Sides } from './map.js';

/**
 * The keys of a map, a set or a sequence of pairs, in order.
 * @example
 * Keys<MakeMap<[['a', 1], ['b', 2]]>> // ['a', 'b']
 * keys(makeMap([['a', 1], ['b', 2]])) // ['a', 'b']
 */
export type Keys<M> =
  Attempt<Sides<EntriesOf<M, 'Keys'>, 0>> extends infer Done ? Outcome<Done, unknown[]> : never;

export function keys<M extends Associative>(map: M): Keys<M> {
  return computed(entriesOf('Keys', map).map(([key]) => key));
}

/**
 * The values of a map, a set or a sequence of pairs, in order.
 * @example
 * Values<MakeMap<[['a', 1], ['b', 2]]>> // [1, 2]
 * values(makeMap([['a', 1], ['b', 2]])) // [1, 2]
 */
export type Values<M> =
  Attempt<Sides<EntriesOf<M, 'Values'>, 1>> extends infer Done ? Outcome<Done, unknown[]> : never;

export function values<M extends Associative>(map: M): Values<M> {
  return computed(entriesOf('Values', map).map(([, data]) => data));
}

type AmongEntries<It> = It extends IteratorAt ? IteratorAt<Keyed<It['sequence']>, It['index']> : It;

type EntryOrFailure<X, Name extends string> = Failed<X> extends true ? X : AsEntry<SuccessesIfAny<X>, Name>;

/** The `infer` keeps the compiler out of the loop while an operand is generic: see kernel/operation/outcome.ts. */
type AttemptSideAt<It, Side extends 0 | 1, Name extends string> = Attempt<
  [It] extends [infer Given] ?
    SideOf<EntryOrFailure<Pointee<AmongEntries<AsIterator<Given, Name>>, Name>, Name>, Side>
  : never
>;

/**
 * The key at an iterator into an associative sequence. Fails at the end.
 * @example
 * KeyOf<Begin<MakeMap<[['a', 1]]>>> // 'a'
 * keyOf(begin(makeMap([['a', 1]]))) // 'a'
 */
export type KeyOf<It> = AttemptSideAt<It, 0, 'KeyOf'> extends infer Done ? Outcome<Done> : never;

export function keyOf<It extends IteratorAt>(iterator: It): KeyOf<It> {
  return computed(entryIn('KeyOf', cellAt('KeyOf', iterator))[0]);
}

/**
 * The value at an iterator into an associative sequence. Fails at the end.
 * @example
 * DerefData<Begin<MakeMap<[['a', 1]]>>> // 1
 * derefData(begin(makeMap([['a', 1]]))) // 1
 */
export type DerefData<It> = AttemptSideAt<It, 1, 'DerefData'> extends infer Done ? Outcome<Done> : never;

export function derefData<It extends IteratorAt>(iterator: It): DerefData<It> {
  return computed(entryIn('DerefData', cellAt('DerefData', iterator))[1]);
}
