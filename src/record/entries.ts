import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Held } from '../kernel/tuple/shape.js';
import type { DictionaryValue } from './machinery/bound.js';
import type { ListedKey, StringKeys } from './machinery/key.js';
import { asObject, type AsObject, type ObjectValue, type Unemptied } from './machinery/members.js';

type RecordKeys<O> = O extends Failure ? O : StringKeys<O>[];

/**
 * The keys that `Object.keys` lists. An object type has no order, so the type is an array.
 * @example
 * record.Keys<{ a: 1; 2: 3 }> // ('a' | '2')[]
 * record.keys({ a: 1, b: 2 }) // ['a', 'b']
 */
export type Keys<O, In extends World = 'types'> =
  Attempt<RecordKeys<AsObject<Unemptied<O, In>, 'record.Keys'>>, O> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Keys<O>
    : string[]
  : never;

export function keys<O extends ObjectValue>(object: O): Keys<O, 'values'> {
  return computed(Object.keys(asObject('record.Keys', object)));
}

/** Unlike `keyof`, it gives a string index signature no `number` keys. */
type ListedKeys<O> = string extends keyof O ? string : Exclude<keyof O, symbol>;

type RecordValues<O> = O extends Failure ? O : Held<O, ListedKeys<O>>[];

/**
 * The values under the {@link Keys}.
 * @example
 * record.Values<{ a: 1; b: 2 }> // (1 | 2)[]
 * record.values({ a: 1, b: 2 }) // [1, 2]
 */
export type Values<O, In extends World = 'types'> =
  Attempt<RecordValues<AsObject<Unemptied<O, In>, 'record.Values'>>, O> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Values<O>
    : DictionaryValue<O>[]
  : never;

export function values<O extends ObjectValue>(object: O): Values<O, 'values'> {
  return computed(Object.values(asObject('record.Values', object)));
}

type RecordEntry<O, Key> = Key extends unknown ? [ListedKey<Key>, Held<O, Key>] : never;

type RecordEntries<O> = O extends Failure ? O : RecordEntry<O, ListedKeys<O>>[];

/**
 * The `[key, value]` pairs for the {@link Keys}.
 * @example
 * record.Entries<{ a: 1; b: 2 }> // (['a', 1] | ['b', 2])[]
 * record.entries({ a: 1, b: 2 }) // [['a', 1], ['b', 2]]
 */
export type Entries<O, In extends World = 'types'> =
  Attempt<RecordEntries<AsObject<Unemptied<O, In>, 'record.Entries'>>, O> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Entries<O>
    : [string, DictionaryValue<O>][]
  : never;

export function entries<O extends ObjectValue>(object: O): Entries<O, 'values'> {
  return computed(Object.entries(asObject('record.Entries', object)));
}
