import type { KeyFor, LockFor } from '../kernel/identity.js';
import type { AnyFunction } from '../kernel/object.js';

// Most objects are data under a few string keys. The operations have a short path for those, which this file guards.

/** An interface is not assignable to a type with an index signature that it lacks. An empty one would be let through. */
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

type Functions<X> =
  unknown extends X ? AnyFunction
  : X extends AnyFunction ? X
  : never;

/** An interface may describe an instance, unless it has no function. An error has none, nor has an enum. */
type IsOnlyData<O> =
  O extends Error | Record<number, string> ? false
  : Functions<O[keyof O]> extends never ? true
  : false;

type EachSimple<O> =
  O extends AnyFunction | { ['__proto__']: unknown } ? false
  : AreNames<keyof O> extends false ? false
  : keyof O extends never ? false
  : O extends Record<number, never> ? true
  : IsOnlyData<O>;

/** The keys of `O` if it is data under known string keys, and otherwise `never`. */
export type SimpleKeys<O> =
  true extends EachSimple<O> ?
    false extends EachSimple<O> ?
      never
    : keyof O
  : never;

/** The members of `O` without their types, which cost nothing to compare. */
export type Skeleton<O> = { [Key in keyof O]: 0 };

/** The modifiers that all the members of `O` share: `'none'`, `'readonly'`, or else `'mixed'`. */
export type Modifiers<O, Keys = keyof O> =
  O extends unknown ?
    KeyFor<Skeleton<O>> extends LockFor<{ [Key in Keys & PropertyKey]: 0 }> ? 'none'
    : KeyFor<Skeleton<O>> extends LockFor<{ readonly [Key in Keys & PropertyKey]: 0 }> ? 'readonly'
    : 'mixed'
  : never;
