import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Declared, IsReadonlyMember } from './machinery/detached.js';
import type { AsObject } from './machinery/members.js';
import type { SimpleKeys, Skeleton } from './machinery/simple.js';

// These have no functions, as a value does not know its modifiers. An index signature has no known key.

/** A key whose member in the skeleton is sure to be `0` is required. */
type KeysByPresence<Bones, Key, Required> =
  Key extends keyof Bones ?
    (Bones[Key] extends 0 ? true : false) extends Required ?
      Key
    : never
  : never;

type ReadonlyAmong<O, Key> =
  Key extends keyof O ?
    IsReadonlyMember<Pick<O, Key>> extends true ?
      Key
    : never
  : never;

type KeysWith<O, Modifier, Keys = SimpleKeys<O> extends never ? Declared<O> : keyof O> =
  Modifier extends 'readonly' ? ReadonlyAmong<Skeleton<O>, Keys>
  : KeysByPresence<Skeleton<O>, Keys, Modifier extends 'required' ? true : false>;

type EachKeysWith<O, Modifier> = O extends Failure ? O : KeysWith<O, Modifier>;

/**
 * The union of the keys whose members are required.
 * @example
 * record.RequiredKeys<{ a: 1; b?: 2 }> // 'a'
 */
export type RequiredKeys<O> =
  Attempt<EachKeysWith<AsObject<O, 'record.RequiredKeys'>, 'required'>, O> extends infer Done ?
    Outcome<Done, keyof O>
  : never;

/**
 * The union of the keys whose members are optional.
 * @example
 * record.OptionalKeys<{ a: 1; b?: 2 }> // 'b'
 */
export type OptionalKeys<O> =
  Attempt<EachKeysWith<AsObject<O, 'record.OptionalKeys'>, 'optional'>, O> extends infer Done ?
    Outcome<Done, keyof O>
  : never;

/**
 * The union of the keys whose members are `readonly`.
 * @example
 * record.ReadonlyKeys<{ readonly a: 1; b: 2 }> // 'a'
 */
export type ReadonlyKeys<O> =
  Attempt<EachKeysWith<AsObject<O, 'record.ReadonlyKeys'>, 'readonly'>, O> extends infer Done ?
    Outcome<Done, keyof O>
  : never;
