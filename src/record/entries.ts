import type { Failure } from '../kernel/failure.js';
import type { KeyName } from '../kernel/key.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import type { Held } from '../kernel/shape.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import type { StringKeys } from './key.js';
import { asObject, type AsObject, type ObjectValue } from './members.js';

type KeysOf<O> = O extends Failure ? O : StringKeys<O>[];

/**
 * The keys that `Object.keys` lists. An object type has no order, so the type is an array.
 * @example
 * record.Keys<{ a: 1; 2: 3 }> // ('a' | '2')[]
 * record.keys({ a: 1, b: 2 }) // ['a', 'b']
 */
export type Keys<O> =
  Attempt<KeysOf<AsObject<O, 'record.Keys'>>, O> extends infer Done ? Outcome<Done, string[]> : never;

export function keys<O extends ObjectValue>(object: O): Keys<O> {
  return computed(Object.keys(asObject('record.Keys', object)));
}

export interface LazyKeys<in out O = _1> extends Form<[O]> {
  result: Keys<this['operand1']>;
  rebuilt: LazyKeys<this['arg1']>;
}

export const lazyKeys: Builder<LazyKeys> = /* @__PURE__ */ lazily(keys, _1);

/** Unlike `keyof`, it gives a string index signature no `number` keys. */
type ListedKeys<O> = string extends keyof O ? string : Exclude<keyof O, symbol>;

type ValuesOf<O> = O extends Failure ? O : Held<O, ListedKeys<O>>[];

/**
 * The values under the {@link Keys}.
 * @example
 * record.Values<{ a: 1; b: 2 }> // (1 | 2)[]
 * record.values({ a: 1, b: 2 }) // [1, 2]
 */
export type Values<O> =
  Attempt<ValuesOf<AsObject<O, 'record.Values'>>, O> extends infer Done ? Outcome<Done, unknown[]> : never;

export function values<O extends ObjectValue>(object: O): Values<O> {
  return computed(Object.values(asObject('record.Values', object)));
}

export interface LazyValues<in out O = _1> extends Form<[O]> {
  result: Values<this['operand1']>;
  rebuilt: LazyValues<this['arg1']>;
}

export const lazyValues: Builder<LazyValues> = /* @__PURE__ */ lazily(values, _1);

type EntryAt<O, Key> = Key extends unknown ? [KeyName<Key>, Held<O, Key>] : never;

type EntriesIn<O> = O extends Failure ? O : EntryAt<O, ListedKeys<O>>[];

/**
 * The `[key, value]` pairs for the {@link Keys}.
 * @example
 * record.Entries<{ a: 1; b: 2 }> // (['a', 1] | ['b', 2])[]
 * record.entries({ a: 1, b: 2 }) // [['a', 1], ['b', 2]]
 */
export type Entries<O> =
  Attempt<EntriesIn<AsObject<O, 'record.Entries'>>, O> extends infer Done ? Outcome<Done, [string, unknown][]>
  : never;

export function entries<O extends ObjectValue>(object: O): Entries<O> {
  return computed(Object.entries(asObject('record.Entries', object)));
}

export interface LazyEntries<in out O = _1> extends Form<[O]> {
  result: Entries<this['operand1']>;
  rebuilt: LazyEntries<this['arg1']>;
}

export const lazyEntries: Builder<LazyEntries> = /* @__PURE__ */ lazily(entries, _1);
