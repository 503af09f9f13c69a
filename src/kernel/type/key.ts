import type { Failure, SuccessesIfAny } from '../failure/failure.js';
import { mismatch, type Mismatch } from '../failure/mismatch.js';
import type { IsAny, IsUnit } from './tests.js';

export const expectedKey = 'a string, a number or a symbol as the key';

/** The member that a key names: `1` and `'1'` name the same one, and a brand is no part of it. */
export type KeyName<Key> =
  Key extends string | number ?
    Key extends object ?
      Key extends string ?
        string
      : `${number}`
    : `${Key}`
  : Key;

type EachKeyName<X, Name extends string> =
  X extends PropertyKey | Failure ? KeyName<X> : Mismatch<Name, typeof expectedKey, X>;

/** The name of the key `X`, or the failure of the operation `Name`. */
export type AsKeyName<X, Name extends string> =
  [X] extends [never] ? Mismatch<Name, typeof expectedKey, X>
  : IsAny<X> extends true ? string
  : SuccessesIfAny<EachKeyName<X, Name>>;

export function asKeyName(name: string, key: unknown): string | symbol {
  if (typeof key === 'number') return String(key);
  return typeof key === 'string' || typeof key === 'symbol' ? key : mismatch(name, expectedKey, key);
}

/** The known keys of a union. */
export type NamedKeys<Key> =
  Key extends PropertyKey ?
    IsUnit<Key> extends true ?
      Key
    : never
  : never;

/** The keys of a union that make an index signature. */
export type WideKeys<Key> =
  Key extends PropertyKey ?
    IsUnit<Key> extends true ?
      never
    : Key
  : never;

/**
 * Tests for wide keys. A mapped type over one has a string index signature, and an interface that lacks that is
 * not assignable to it. The member is there because an empty interface would be let through.
 */
interface Unindexed {
  [key: symbol]: never;
}

/** Whether each of `Keys` is one known string, and none is a member of all objects. It costs the same for any number. */
export type AreNames<Keys> =
  Keys[] extends string[] ?
    Unindexed extends { [Key in Keys & string]?: 0 } ?
      true
    : false
  : false;
