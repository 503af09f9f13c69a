// These change no value, so they have no functions.
import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import type { Read } from '../kernel/sequence/read.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { AsKeyName, KeyName } from '../kernel/type/key.js';
import type { Flat } from '../kernel/type/mapped.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { LooksLikeLeaf } from './machinery/instance.js';
import type { AsObject } from './machinery/members.js';
import type { AsRoot } from './machinery/path.js';
import type { SimpleKeys } from './machinery/simple.js';

type Modifier = 'partial' | 'required' | 'readonly' | 'mutable';

/** Mapped with its brand, a tuple would become an object that lists the methods of arrays. */
type WithoutTupleBrand<X> =
  X extends Tuple ?
    keyof X extends keyof unknown[] | `${number}` ? X
    : X extends unknown[] ? Read<X, never>
    : readonly [...Extract<Read<X, never>, Tuple>]
  : X;

type EachModifiedShallow<O, How extends Modifier> =
  O extends Failure ? O
  : How extends 'partial' ? { [Key in keyof O]?: O[Key] }
  : How extends 'required' ? { [Key in keyof O]-?: O[Key] }
  : How extends 'readonly' ? { readonly [Key in keyof O]: O[Key] }
  : { -readonly [Key in keyof O]: O[Key] };

/** The long path, for what is no simple object. Its bound is `never`, so generic callers see only the short path. */
type ModifiedWhole<O, How extends Modifier, Name extends string> =
  IsAny<O> extends true ? O : EachModifiedShallow<WithoutTupleBrand<AsRoot<O, Name>>, How>;

type MembersNamed<O, Keys> = { [Key in keyof O as KeyName<Key> extends KeyName<Keys> ? Key : never]: O[Key] };

type OtherMembers<O, Keys> = { [Key in keyof O as KeyName<Key> extends KeyName<Keys> ? never : Key]: O[Key] };

/** The built-in `Pick`, whose name the bundled declarations give to ours. */
type Only<O, Keys extends keyof O> = { [Key in Keys]: O[Key] };

type ModifiedPart<O, Keys, How extends Modifier, Name extends string> =
  O extends Failure ? O
  : [Keys, keyof O] extends [SimpleKeys<O>, SimpleKeys<O>] ?
    Flat<Only<O, Exclude<keyof O, Keys>> & EachModifiedShallow<Only<O, Keys & keyof O>, How>>
  : [Keys] extends [PropertyKey] ?
    Flat<OtherMembers<O, Keys> & EachModifiedShallow<MembersNamed<O, Keys>, How>>
  : AsKeyName<Exclude<Keys, PropertyKey>, Name>;

type ModifiedShallow<O, Keys, How extends Modifier, Name extends string> =
  Attempt<
    PropertyKey extends Keys ? ModifiedWhole<O, How, Name> : ModifiedPart<AsObject<O, Name>, Keys, How, Name>,
    O,
    Keys
  > extends infer Done ?
    Done extends Known ? Done['result']
    : PropertyKey extends Keys ? never
    : { [Key in keyof O]?: O[Key] }
  : never;

/** Generic callers see `true`, and so the compiler relates a `T` to the result as it does for its own `Partial<T>`. */
type IsMappable<O, Keys> =
  Attempt<
    PropertyKey extends Keys ?
      SimpleKeys<O> extends never ?
        false
      : true
    : false
  > extends infer Done ?
    Outcome<Done, PropertyKey extends Keys ? true : boolean>
  : never;

/** An array is written as `…[]`, so that a recursive type ends: see `FilledPattern` in create.ts. */
type DeepArray<X extends Tuple, How extends Modifier> =
  How extends 'readonly' ? readonly ModifiedDeep<X[number], How>[]
  : How extends 'mutable' ? ModifiedDeep<X[number], How>[]
  : X extends unknown[] ? ModifiedDeep<X[number], How>[]
  : readonly ModifiedDeep<X[number], How>[];

type DeepMembers<X, How extends Modifier> =
  How extends 'partial' ? { [Key in keyof X]?: ModifiedDeep<X[Key], How> }
  : How extends 'required' ? { [Key in keyof X]-?: ModifiedDeep<X[Key], How> }
  : How extends 'readonly' ? { readonly [Key in keyof X]: ModifiedDeep<X[Key], How> }
  : { -readonly [Key in keyof X]: ModifiedDeep<X[Key], How> };

type ModifiedDeep<X, How extends Modifier> =
  unknown extends X ? X
  : X extends Tuple ?
    X[number][] extends X ?
      DeepArray<X, How>
    : DeepMembers<WithoutTupleBrand<X>, How>
  : LooksLikeLeaf<X> extends true ? X
  : DeepMembers<X, How>;

/**
 * Makes the members of an object or a tuple optional. Given a union of `Keys`, it changes only those of an object.
 * @example
 * record.Partial<{ a: 1 }> // { a?: 1 }
 * record.Partial<{ a: 1; b: 2 }, 'b'> // { a: 1; b?: 2 }
 */
export type Partial<O, Keys = PropertyKey> =
  IsMappable<O, Keys> extends true ? { [Key in keyof O]?: O[Key] }
  : ModifiedShallow<O, Keys, 'partial', 'record.Partial'>;

/**
 * {@link Partial} at every level of plain objects, arrays and tuples.
 * @example
 * record.PartialDeep<{ a: { b: 1 } }> // { a?: { b?: 1 } }
 */
export type PartialDeep<X> =
  Attempt<ModifiedDeep<X, 'partial'>, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ModifiedDeep<X, 'partial'>
  : never;

/**
 * Makes the members of an object or a tuple required. Given a union of `Keys`, it changes only those of an object.
 * @example
 * record.Required<{ a?: 1 }> // { a: 1 }
 * record.Required<{ a?: 1; b?: 2 }, 'b'> // { a?: 1; b: 2 }
 */
export type Required<O, Keys = PropertyKey> =
  IsMappable<O, Keys> extends true ? { [Key in keyof O]-?: O[Key] }
  : ModifiedShallow<O, Keys, 'required', 'record.Required'>;

/**
 * {@link Required} at every level of plain objects, arrays and tuples.
 * @example
 * record.RequiredDeep<{ a?: { b?: 1 } }> // { a: { b: 1 } }
 */
export type RequiredDeep<X> =
  Attempt<ModifiedDeep<X, 'required'>, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ModifiedDeep<X, 'required'>
  : never;

/**
 * Makes the members of an object or a tuple `readonly`. Given a union of `Keys`, it changes only those of an object.
 * @example
 * record.Readonly<{ a: 1 }> // { readonly a: 1 }
 * record.Readonly<{ a: 1; b: 2 }, 'b'> // { a: 1; readonly b: 2 }
 */
export type Readonly<O, Keys = PropertyKey> =
  IsMappable<O, Keys> extends true ? { readonly [Key in keyof O]: O[Key] }
  : ModifiedShallow<O, Keys, 'readonly', 'record.Readonly'>;

/**
 * {@link Readonly} at every level of plain objects, arrays and tuples.
 * @example
 * record.ReadonlyDeep<{ a: [1] }> // { readonly a: readonly [1] }
 */
export type ReadonlyDeep<X> =
  Attempt<ModifiedDeep<X, 'readonly'>, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ModifiedDeep<X, 'readonly'>
  : never;

/**
 * Makes the members of an object or a tuple writable. Given a union of `Keys`, it changes only those of an object.
 * @example
 * record.Mutable<{ readonly a: 1 }> // { a: 1 }
 * record.Mutable<{ readonly a: 1; readonly b: 2 }, 'b'> // { readonly a: 1; b: 2 }
 */
export type Mutable<O, Keys = PropertyKey> =
  IsMappable<O, Keys> extends true ? { -readonly [Key in keyof O]: O[Key] }
  : ModifiedShallow<O, Keys, 'mutable', 'record.Mutable'>;

/**
 * {@link Mutable} at every level of plain objects, arrays and tuples.
 * @example
 * record.MutableDeep<{ readonly a: readonly [1] }> // { a: [1] }
 */
export type MutableDeep<X> =
  Attempt<ModifiedDeep<X, 'mutable'>, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ModifiedDeep<X, 'mutable'>
  : never;
