import type { KeyFor, LockFor } from '../../kernel/equality/identical.js';
import type { AreNames } from '../../kernel/type/key.js';
import type { AnyFunction } from '../../kernel/type/object.js';

// Most objects are data under a few string keys. This file calls those simple. For them an operation has a short path,
// which skips the work for index signatures, instances and symbol keys, and gives the same result.

type FunctionsAmong<X> =
  unknown extends X ? AnyFunction
  : X extends AnyFunction ? X
  : never;

/** Whether an interface is surely data: it has no function, and is neither an error nor a numeric enum. */
type IsOnlyData<O> =
  O extends Error | Record<number, string> ? false
  : FunctionsAmong<O[keyof O]> extends never ? true
  : false;

/**
 * Only an object literal's type has an implicit index signature, so `Record<number, never>` tells it from an interface.
 */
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

/**
 * The modifiers that all the members of `O` share: `'none'`, `'readonly'`, or else `'mixed'`, which includes optional.
 * Assignability ignores `readonly`, so the skeleton is compared by identity.
 */
export type Modifiers<O, Keys = keyof O> =
  O extends unknown ?
    KeyFor<Skeleton<O>> extends LockFor<{ [Key in Keys & PropertyKey]: 0 }> ? 'none'
    : KeyFor<Skeleton<O>> extends LockFor<{ readonly [Key in Keys & PropertyKey]: 0 }> ? 'readonly'
    : 'mixed'
  : never;

/** {@link Modifiers}, where an object that is not simple counts as `'mixed'`. */
export type SimpleModifiers<O> = SimpleKeys<O> extends never ? 'mixed' : Modifiers<O>;
