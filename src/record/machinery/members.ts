// The members of an object, which are its own enumerable properties. See inherited.ts for the others.
import type { Identical } from '../../kernel/equality/identical.js';
import type { Failed, Failure } from '../../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../../kernel/failure/mismatch.js';
import { computed } from '../../kernel/operation/world.js';
import { isArray } from '../../kernel/sequence/read.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Flat } from '../../kernel/type/mapped.js';
import type { Bare } from '../../kernel/type/no-infer.js';
import { isObject, type AnyFunction, type HasNoKeys, type PlainObject } from '../../kernel/type/object.js';
import type { IsAny, IsUnit } from '../../kernel/type/tests.js';
import type { WorldOfLambda } from '../../lambda/callback.js';
import type { Unreachable } from './inherited.js';
import type { IsBuiltIn, IsErrorLike, IsLeaf, MethodKeys } from './instance.js';
import type { SimpleKeys } from './simple.js';

/** Any object. As a constraint it keeps literals exact. */
export type ObjectValue = object | [] | Value[] | { [key: string | symbol]: Value };

/** A numeric enum also maps its numbers back to their names, which `keyof` does not show. */
export type WithReverseMapping<O> =
  O extends Record<number, never> ? O
  : O extends Record<number, string> ?
    [keyof O & (number | `${number}`)] extends [never] ?
      O & Readonly<Record<number, string>>
    : O
  : O;

type EachObject<O, Name extends string> =
  O extends Primitive | Tuple | AnyFunction ? Mismatch<Name, 'an object', O>
  : Identical<O, object> extends true ? Record<string, unknown>
  : O extends object ? WithReverseMapping<Bare<O>>
  : Mismatch<Name, 'an object', O>;

/** `O` if it is an object but no array, or the failure of the operation `Name`. */
export type AsObject<O, Name extends string> =
  [O] extends [never] ? Mismatch<Name, 'an object', O>
  : IsAny<O> extends true ? Record<string, O>
  : EachObject<O, Name>;

/** The functions among the members of an instance that a copy may lack. */
type Uncopied<O> =
  IsLeaf<O> extends true ? MethodKeys<O> : MethodKeys<O, keyof O & (Unreachable | symbol | 'toJSON')>;

/** Where a copy lacks its own `valueOf`, it has that of all objects. */
type WithOptional<O, Keys> =
  [Keys] extends [never] ? O
  : Flat<
      { [Key in keyof O as Key extends Keys ? never : Key]: O[Key] } & {
        [Key in keyof O as Key extends Keys ? Key : never]?:
          O[Key] | (Key extends keyof typeof Object.prototype ? (typeof Object.prototype)[Key] : never);
      }
    >;

type EachCopiedObject<O> =
  O extends PlainObject | Failure ? O
  : keyof O extends SimpleKeys<O> ? O
  : IsBuiltIn<O> extends true ? { [Key in keyof O as Exclude<Key, Unreachable>]?: O[Key] }
  : WithOptional<O, Uncopied<O>>;

/** {@link AsObject}, for an operation that copies all the members. Those of a `Date` or a `Map` are not its own. */
export type AsCopied<O, Name extends string> = EachCopiedObject<AsObject<O, Name>>;

/** Among values, `{}` becomes `object`: the compiler also gives that type to values that do have members. */
export type Unemptied<O, In> =
  In extends 'values' ?
    O extends unknown ?
      [HasNoKeys<O>, NonNullable<unknown>] extends [true, O] ?
        IsAny<O> extends true ?
          O
        : object
      : O
    : never
  : O;

/** The keys that `O` is sure to have. */
export type SureKeys<O> = keyof {
  [
    Key in keyof O as IsUnit<Key> extends false ? never
    : O extends Record<Key, unknown> ? Key
    : never
  ]: 0;
};

/** The keys that `Op` is sure to be applied to. A method or an error's message may be inherited, and is then left for later. */
export type VisitedKeys<O, Op> =
  O extends PlainObject ? SureKeys<O>
  : WorldOfLambda<Op> extends 'types' ? SureKeys<O>
  : Exclude<SureKeys<O>, MethodKeys<O> | (IsErrorLike<O> extends true ? keyof Error : never)>;

/** The failures among the `Results` under the `Keys`, or else `Else`. */
export type UnlessOneFails<Keys, Results, Else> =
  FailuresAt<Results, Keys> extends infer Found ?
    [Found] extends [never] ?
      Else
    : Found
  : never;

type FailuresAt<Results, Key> =
  Key extends keyof Results ?
    Failed<Results[Key]> extends true ?
      Results[Key]
    : never
  : never;

export type Member = [key: string | symbol, value: unknown];

export function asObject(name: string, value: unknown): object {
  return isObject(value) && !isArray(value) ? value : mismatch(name, 'an object', value);
}

export function membersOf(object: object): Member[] {
  const copy: PlainObject = { ...object };
  return Reflect.ownKeys(copy).map((key) => [key, copy[key]]);
}

/** Unlike assignments, this makes `__proto__` an ordinary member. */
export function objectOf(members: Iterable<Member>): never {
  return computed(Object.fromEntries(members));
}

/** Unlike an assignment, this makes `__proto__` an ordinary member. */
export function setMember(object: object, key: PropertyKey, value: unknown): object {
  return Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

type EachReadObject<O> = O extends PlainObject | Failure ? O : WithOptional<O, keyof O & Unreachable>;

/** {@link AsObject}, for an operation that asks for members by name. */
export type AsRead<O, Name extends string> = EachReadObject<AsObject<O, Name>>;

/** Whether a member can be asked for by name. What every object or every array inherits cannot. */
export function isWithinReach(object: object, key: PropertyKey): boolean {
  return (
    Object.hasOwn(object, key) || (key in object && !(key in (isArray(object) ? Array : Object).prototype))
  );
}

/** The keys that an array has besides those of all arrays, as a match has `index`. */
export type ExtraKeys<T> = Exclude<keyof T, keyof unknown[] | `${number}`>;
