// The members of an object, which are its own enumerable properties.
import { isObject, type IsUnit, type PlainObject } from '../kernel/equality.js';
import type { Failed } from '../kernel/failure.js';
import type { Identical } from '../kernel/identity.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import { isArray } from '../kernel/read.js';
import { computed, type IsAny, type Primitive, type Tuple, type Value } from '../kernel/value.js';

/** Any object. As a constraint it keeps literals exact. */
export type ObjectValue = object | [] | Value[] | { [key: string | symbol]: Value };

export type AnyFunction = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/** A numeric enum also maps its numbers back to their names, which `keyof` does not show. */
type WithReverseMapping<O> =
  O extends Record<number, never> ? O
  : O extends Record<number, string> ?
    [keyof O & (number | `${number}`)] extends [never] ?
      O & Readonly<Record<number, string>>
    : O
  : O;

type EachObject<O, Name extends string> =
  O extends Primitive | Tuple | AnyFunction ? Mismatch<Name, 'an object', O>
  : O extends object ? WithReverseMapping<O>
  : Mismatch<Name, 'an object', O>;

/** `O` if it is an object but no array, or the failure of the operation `Name`. */
export type AsObject<O, Name extends string> =
  [O] extends [never] ? Mismatch<Name, 'an object', O>
  : IsAny<O> extends true ? Record<string, O>
  : Identical<O, object> extends true ? Record<string, unknown>
  : EachObject<O, Name>;

/** One object type with the members of `O`, which hovers without the name of an alias. */
export type Flat<O> = O extends unknown ? { [Key in keyof O]: O[Key] } : never;

/** The keys that `O` is sure to have. */
export type SureKeys<O> = keyof {
  [
    Key in keyof O as IsUnit<Key> extends false ? never
    : O extends Record<Key, unknown> ? Key
    : never
  ]: 0;
};

/** The failures among the `Results` for members that are sure to be there, or else `Else`. */
export type UnlessOneFails<Results, Else> =
  FailuresAt<Results, SureKeys<Results>> extends infer Found ?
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
