// Each function is called twice, because a call cannot give one type argument and infer another.
// The adapter reads the member types from the object that it gets, so one adapter serves a generic struct.
import type { Identical } from '../kernel/equality/identical.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { IsAny } from '../kernel/type/tests.js';
import { adapter, assocAdapter, type Adapted, type AdaptedAssoc } from './adapted.js';
import { parts, property, type Member } from './member.js';

/** The members of `T` whose type is exactly `X`. Any member, if no type is given. */
type StructMemberName<T, X> =
  IsAny<X> extends true ? keyof T
  : { [Name in keyof T]-?: Identical<T[Name], X> extends true ? Name : never }[keyof T];

type StructMemberNames<T, Types extends Tuple> = { [I in keyof Types]: StructMemberName<T, Types[I]> };

type KeyedStructMemberNames<T, Types extends Tuple> = {
  [I in keyof Types]: readonly [StructMemberName<T, Types[I]>, Value];
};

function structAdapter(operation: string, name: string, members: Tuple): (object: unknown) => never {
  return adapter(
    operation,
    name,
    members.map((member) => property(operation, member)),
  );
}

function assocStructAdapter(operation: string, name: string, members: Tuple): (object: unknown) => never {
  const keyed = members.map((given): [Member, unknown] => {
    const [member, key] = parts(operation, 'a [member, key] pair', given, 2);
    return [property(operation, member), key];
  });
  return assocAdapter(operation, name, keyed);
}

/**
 * Takes member names, and gives a function from a `T` to a live sequence of those members, in that order.
 * Their types are deduced, and must be `Types` if that is given.
 * @example
 * const asPair = adaptStruct<{ name: string; age: number }>()('age', 'name');
 * toTuple(asPair({ name: 'Ada', age: 36 })) // [36, 'Ada']
 */
export function adaptStruct<T extends object, Types extends Tuple = Untyped[]>(): <
  Members extends StructMemberNames<T, Types>,
>(
  ...members: Members
) => <Struct extends T>(object: Struct) => Adapted<Struct, Members> {
  return (...members) => structAdapter('AdaptStruct', 'Adapted', members);
}

/**
 * {@link adaptStruct} under a name, which is part of the sequence's type and shows when it is printed.
 * @example
 * const asBadge = adaptStructNamed<{ name: string; age: number }>()('Badge', 'name');
 * toTuple(asBadge({ name: 'Ada', age: 36 })) // ['Ada']
 */
export function adaptStructNamed<T extends object, Types extends Tuple = Untyped[]>(): <
  Name extends string,
  Members extends StructMemberNames<T, Types>,
>(
  name: Name,
  ...members: Members
) => <Struct extends T>(object: Struct) => Adapted<Struct, Members, Name> {
  return (name, ...members) => structAdapter('AdaptStructNamed', name, members);
}

/**
 * {@link adaptStruct} with a key for each member: it takes `[name, key]` pairs.
 * @example
 * const asRecord = adaptAssocStruct<{ age: number }>()(['age', 'years']);
 * atKey(asRecord({ age: 36 }), 'years') // 36
 */
export function adaptAssocStruct<T extends object, Types extends Tuple = Untyped[]>(): <
  Members extends KeyedStructMemberNames<T, Types>,
>(
  ...members: Members
) => <Struct extends T>(object: Struct) => AdaptedAssoc<Struct, Members> {
  return (...members) => assocStructAdapter('AdaptAssocStruct', 'Adapted', members);
}

/**
 * {@link adaptAssocStruct} under a name, which is part of the sequence's type and shows when it is printed.
 * @example
 * const asCensus = adaptAssocStructNamed<{ age: number }>()('Census', ['age', 'years']);
 * atKey(asCensus({ age: 36 }), 'years') // 36
 */
export function adaptAssocStructNamed<T extends object, Types extends Tuple = Untyped[]>(): <
  Name extends string,
  Members extends KeyedStructMemberNames<T, Types>,
>(
  name: Name,
  ...members: Members
) => <Struct extends T>(object: Struct) => AdaptedAssoc<Struct, Members, Name> {
  return (name, ...members) => assocStructAdapter('AdaptAssocStructNamed', name, members);
}
