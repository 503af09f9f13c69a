// Lambdas that read a member or call a method, as pointers to members do in C++.
import { refuse, type Checked, type FailureOf, type Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { IsAny } from '../kernel/type/tests.js';
import { callWith } from '../lambda/apply.js';
import type { Accepting, ArgumentsToFit, Returning, Typed } from '../lambda/fit.js';
import { evaluate, lambda, type Fn } from '../lambda/fn.js';
import { _1 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';

type Nullish = null | undefined;

type MemberKeyText<Key> = Key extends string | number ? `${Key}` : 'the symbol';

function named(key: PropertyKey): string {
  return typeof key === 'symbol' ? 'the symbol' : String(key);
}

type MemberOf<Owner, Key, Name extends string, Absent> =
  IsAny<Owner> extends true ? Owner
  : [Owner] extends [Nullish] ? Mismatch<Name, 'an object', Owner>
  : Key extends keyof NonNullable<Owner> ? NonNullable<Owner>[Key]
  : Absent;

/** Among values, an owner that is typed `unknown`, `{}` or `object` may have any member. */
type HasUnlistedMembers<Call extends Indexed> =
  [WorldOf<Call>, object, IsAny<Call['arg1']>] extends ['values', Call['arg1'], false] ? true : false;

function checkKey(name: string, key: unknown): void {
  if (!['string', 'number', 'symbol'].includes(typeof key)) mismatch(name, 'a property key', key);
}

function memberOf(name: string, owner: unknown, key: PropertyKey): unknown {
  return owner === null || owner === undefined ?
      mismatch(name, 'an object', owner)
    : (owner as Indexed)[key as string];
}

type FieldInEachCase<Owner, Key> =
  Owner extends unknown ?
    Key extends keyof Owner ?
      [Owner[Key]]
    : never
  : never;

/** A member that only some of a union's cases have is `undefined` in the others. */
type FieldInSomeCases<Found, Key> =
  [Found] extends [never] ? FailureOf<'Field', `${MemberKeyText<Key>} is not a member`>
  : Found extends [infer Member] ? Member | undefined
  : never;

export type FieldOf<Owner, Key> = Checked<
  MemberOf<Owner, Key, 'Field', FieldInSomeCases<FieldInEachCase<Owner, Key>, Key>>,
  Owner
>;

/**
 * The lambda that reads the member `Key` of its argument. Only the compiler can refuse an object without it: at
 * run time it may be an optional member, and is `undefined`.
 * @example
 * Transform<[{ age: 36 }, { age: 41 }], Field<'age'>> // [36, 41]
 * field('age')({ name: 'Ada', age: 36 }) // 36
 */
export interface Field<Key extends PropertyKey> extends Fn, Typed {
  <Owner extends Record<Key, Value>>(owner: Owner): Owner[Key];
  <Owner extends Value>(this: Accepting<Field<Key>, [Owner], 'Field'>, owner: Owner): FieldOf<Owner, Key>;
  '~holds': Key;
  result: HasUnlistedMembers<this> extends true ? unknown : FieldOf<this['arg1'], Key>;
}

export function field<Key extends PropertyKey>(key: Key): Field<Key> {
  checkKey('Field', key);
  return lambda((frame) => memberOf('Field', evaluate(_1, frame), key));
}

type NoMethod<Key> = FailureOf<'Method', `${MemberKeyText<Key>} is not a method`>;

type MethodResult<Member, Key, Args extends Tuple> =
  IsAny<Member> extends true ? Member
  : Member extends Failure ? Member
  : Member extends (...args: never) => unknown ? Returning<Member, Args, 'Method'>
  : NoMethod<Key>;

type MethodArguments<Args> = Args extends [unknown?, ...infer Rest] ? Rest : unknown[];

export type MethodCall<Owner, Key, Args> = Checked<
  MethodResult<MemberOf<Owner, Key, 'Method', NoMethod<Key>>, Key, MethodArguments<Args>>,
  Owner
>;

/**
 * The lambda that calls the method `Key` of its first argument with the others. Fails if there is no such method.
 * @example
 * Apply<Method<'repeat'>, 'ab', 2> // string
 * method('repeat')('ab', 2) // 'abab'
 */
export interface Method<Key extends PropertyKey> extends Fn, Typed {
  <Args extends [Value, ...Value[]]>(
    this: Accepting<Method<Key>, Args, 'Method'>,
    ...args: Args
  ): MethodCall<Args[0], Key, Args>;
  '~holds': Key;
  result: HasUnlistedMembers<this> extends true ? unknown
  : MethodCall<this['arg1'], Key, ArgumentsToFit<this>>;
}

export function method<Key extends PropertyKey>(key: Key): Method<Key> {
  checkKey('Method', key);
  return lambda((frame) => {
    const owner = evaluate(_1, frame);
    const member = memberOf('Method', owner, key);
    if (typeof member !== 'function') refuse('Method', `${named(key)} is not a method`);
    return callWith('Method', member.bind(owner), frame.args.slice(1));
  });
}
