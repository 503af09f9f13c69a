// What a type tells of whether its objects are plain data. A class and an interface mostly look alike.

import {
  isObject,
  isObjectPrototype,
  isPlainObject,
  type AnyFunction,
  type PlainObject,
} from '../../kernel/type/object.js';
import { isArray } from '../../kernel/sequence/read.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { Lambda } from '../../lambda/fn.js';
import type { SimpleKeys } from './simple.js';

type Globals = typeof globalThis;

/** A prototype that is typed `any`, or has no members, tells nothing. */
type Prototypes<Class> =
  Class extends { prototype: infer Prototype } ?
    NonNullable<unknown> extends Prototype ?
      never
    : Prototype
  : never;

type GlobalsNamed<Name> = Name extends keyof Globals ? Prototypes<Globals[Name]> : never;

/** The instances of the global classes. Their names begin with a capital, which keeps users' variables out. */
type GlobalInstance = GlobalsNamed<keyof Globals & Capitalize<string>>;

/** Has `true` if `X` is one of the `Instances`, and no subclass of it. */
type IsInstanceOf<X, Instances> =
  Instances extends unknown ?
    keyof X extends keyof Instances ?
      X extends Instances ?
        true
      : never
    : never
  : never;

/** The keys under which `X` may hold a function. */
export type MethodKeys<X, Key = keyof X> =
  Key extends keyof X ?
    unknown extends X[Key] ? never
    : [Extract<X[Key], AnyFunction>] extends [never] ? never
    : Key
  : never;

type HasMethod<X, Key = MethodKeys<X>> =
  true extends (
    Key extends keyof X ?
      X[Key] extends AnyFunction ?
        true
      : never
    : never
  ) ?
    true
  : false;

/** Whether `X` is a type of the language or the platform, such as `Date`, `URL` or `HTMLElement`. */
export type IsBuiltIn<X> =
  X extends PlainObject ? false
  : X extends Date | RegExp | { addEventListener: AnyFunction; dispatchEvent: AnyFunction } ? true
  : X extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Promise<unknown> | ArrayBufferView ? true
  : X extends Error ?
    [IsInstanceOf<X, Error>] extends [never] ?
      false
    : true
  : [MethodKeys<X>] extends [never] ? false
  : X extends GlobalInstance ?
    [IsInstanceOf<X, GlobalInstance>] extends [never] ?
      false
    : true
  : false;

/** A mapped type copies only the public members, so it fits `X` only if there are no others. */
export type HasPrivateMembers<X> = { [Key in keyof X]: never } extends X ? false : true;

/** Whether `X` has all that an error has. It may still be a plain report of one. */
export type IsErrorLike<X> = [X, keyof Error] extends [Error, keyof X] ? true : false;

/** An object that says how it is to be written out, gone through or named is more than its members. */
type SelfDescribing =
  { toJSON: AnyFunction } | { [Symbol.iterator]: AnyFunction } | { [Symbol.toStringTag]: string };

/**
 * Whether the deep operations leave `X`, which is no union, as it is. It is `boolean` where a plain object and an
 * instance with methods may have the same type, or `toJSON` is optional.
 */
export type IsLeaf<X> =
  X extends Primitive | AnyFunction | Lambda ? true
  : X extends Tuple ? false
  : X extends SelfDescribing ? true
  : 'toJSON' extends (string extends keyof X ? never : keyof X) ? boolean
  : X extends PlainObject ? false
  : [keyof X] extends [never] ? true
  : [SimpleKeys<X>] extends [never] ? IsInstanceLeaf<X>
  : HasPrivateMembers<X> extends true ? boolean
  : false;

type IsInstanceLeaf<X> =
  X extends { setMaxListeners: AnyFunction } ? true
  : IsBuiltIn<X> extends true ? true
  : HasPrivateMembers<X> extends true ?
    true extends HasMethod<X> | IsErrorLike<X> ?
      true
    : boolean
  : IsErrorLike<X> extends true ? boolean
  : [MethodKeys<X>] extends [never] ? false
  : boolean;

/** {@link IsLeaf} for an operation that has no function, and so takes an interface with methods for data. */
export type LooksLikeLeaf<X, Answer = IsLeaf<X>> =
  boolean extends Answer ?
    true extends HasPrivateMembers<X> | IsErrorLike<X> ?
      true
    : false
  : Answer;

/** The prototypes of an object that its class and the classes above that give it. */
export function prototypesOf(object: object): object[] {
  const prototype = Reflect.getPrototypeOf(object);
  return !prototype || isObjectPrototype(prototype) ? [] : [prototype, ...prototypesOf(prototype)];
}

export function hasMethod(owner: object): boolean {
  const isMethod = (key: PropertyKey): boolean =>
    key !== 'constructor' && typeof Reflect.getOwnPropertyDescriptor(owner, key)?.value === 'function';
  return Reflect.ownKeys(owner).some(isMethod);
}

function tagOf(object: object): string {
  return Object.prototype.toString.call(object).slice('[object '.length, -1);
}

/** Whether an object was made by a class of the language or the platform, and not by a subclass of the user's. */
export function isBuiltIn(object: object): boolean {
  const tag = tagOf(object);
  return tag !== 'Object' && tag in globalThis && object.constructor?.name === tag;
}

/** Whether the deep operations go through a value: an array, a plain object, or an instance that is only data. */
export function isBranch(value: unknown): value is object {
  if (!isObject(value) || isArray(value)) return isArray(value);
  if (typeof Reflect.get(value, 'toJSON') === 'function' || Symbol.iterator in value) return false;
  if (!['Object', 'Module'].includes(tagOf(value))) return false;
  return isPlainObject(value) || ![value, ...prototypesOf(value)].some(hasMethod);
}
