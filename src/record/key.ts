import type { IsUnit } from '../kernel/equality.js';
import type { KeyName } from '../kernel/key.js';
import type { Held } from '../kernel/shape.js';
import type { IsUnion } from '../kernel/value.js';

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
