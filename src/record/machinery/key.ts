import type { Held } from '../../kernel/tuple/shape.js';
import type { KeyName, NamedKeys } from '../../kernel/type/key.js';
import type { IsUnion, IsUnit } from '../../kernel/type/tests.js';

/** `Key` if it is one known key. */
export type OneKey<Key> = [IsUnion<Key>, IsUnit<Key>] extends [false, true] ? Key & PropertyKey : never;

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
export type StringKeys<O> = O extends unknown ? ListedKey<Exclude<keyof O, symbol>> : never;

/** A key as `Object.keys` gives it. A string keeps its brand or its enum, and so can still index the object. */
export type ListedKey<Key> = Key extends string ? Key : KeyName<Key>;
