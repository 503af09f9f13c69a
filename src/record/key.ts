// Keys as they are at run time, where `1` and `'1'` are the same one.
import type { IsUnit } from '../kernel/equality.js';
import type { Failure, Survivors } from '../kernel/failure.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import type { IsAny, IsUnion } from '../kernel/value.js';
import type { Held } from './members.js';

const expectedKey = 'a string, a number or a symbol as the key';

/** A number as its digits. A brand is no part of a key. */
export type KeyName<Key> =
  Key extends string | number ?
    Key extends object ?
      Key extends string ?
        string
      : `${number}`
    : `${Key}`
  : Key;

type EachKey<X, Name extends string> =
  X extends PropertyKey | Failure ? KeyName<X> : Mismatch<Name, typeof expectedKey, X>;

/** The name of the key `X`, or the failure of the operation `Name`. */
export type AsKeyName<X, Name extends string> =
  [X] extends [never] ? Mismatch<Name, typeof expectedKey, X>
  : IsAny<X> extends true ? string
  : Survivors<EachKey<X, Name>>;

export function asKeyName(name: string, key: unknown): string | symbol {
  if (typeof key === 'number') return String(key);
  return typeof key === 'string' || typeof key === 'symbol' ? key : mismatch(name, expectedKey, key);
}

/** `Key` if it is one known key. */
export type OneKey<Key> = [IsUnion<Key>, IsUnit<Key>] extends [false, true] ? Key & PropertyKey : never;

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

/** The `Keys` that may have the name `Name`. */
export type Matching<Keys, Name> =
  Keys extends unknown ?
    [KeyName<Keys> & Name] extends [never] ?
      never
    : Keys
  : never;

/** What `O` may hold under the name `Name`. */
export type HeldAs<O, Name> = Held<
  O,
  Name extends NamedKeys<Name> & keyof O ? Name : Matching<keyof O, Name>
>;

/** The values of the `[name, value]` pairs that may have the name `Name`. */
export type PairedWith<Pairs, Name> =
  Pairs extends [infer Key, infer X] ?
    [Key & Name] extends [never] ?
      never
    : X
  : never;

/** The keys of `O` that `Object.keys` lists. */
export type StringKeys<O> = O extends unknown ? KeyName<Exclude<keyof O, symbol>> : never;
