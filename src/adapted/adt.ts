// Objects that keep their state to themselves, and are reached through getters and setters.
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import { adapter, assocAdapter, type Adapted, type AdaptedAssoc } from './adapted.js';
import { accessorPair, parts, type Got } from './member.js';

type MethodName<T, Signature> = { [Name in keyof T]-?: T[Name] extends Signature ? Name : never }[keyof T];

type Getter<T, X> = ((object: T) => X) | MethodName<T, () => X>;

type Setter<T, X> = ((object: T, value: X) => void) | MethodName<T, (value: X) => void>;

type Accessors<T, Types extends Tuple> = {
  [I in keyof Types]: readonly [get: Getter<T, Types[I]>, set?: Setter<T, Types[I]>];
};

type KeyedAccessors<T, Types extends Tuple> = {
  [I in keyof Types]: readonly [get: Getter<T, Types[I]>, set: Setter<T, Types[I]> | undefined, key: Value];
};

type SetterCheck<T, Given> =
  Given extends readonly [infer Get, infer Set, ...unknown[]] ?
    Set extends Setter<T, Got<T, Get>> | undefined ?
      unknown
    : 'the setter does not take what the getter gives'
  : unknown;

/**
 * Refuses a setter that does not match its getter. The gate (see kernel/operation/outcome.ts) keeps the compiler
 * from inferring `Members` from this type.
 */
type SetterChecks<T, Members> =
  [Members] extends [infer Known] ? { [I in keyof Known]: SetterCheck<T, Known[I]> } : never;

/**
 * {@link adaptStruct} for `[getter, setter?]` pairs. Each is the name of a method, or a function that takes the
 * object first. A member with no setter cannot be changed.
 * @example
 * const asDay = adaptAdt<Date>()(['getUTCFullYear', 'setUTCFullYear'], [(date) => date.getUTCMonth() + 1]);
 * toTuple(asDay(new Date(0))) // [1970, 1]
 */
export function adaptAdt<T extends object, Types extends Tuple = Untyped[]>(): <
  Members extends Accessors<T, Types>,
>(
  ...members: Members & SetterChecks<T, Members>
) => <Adt extends T>(object: Adt) => Adapted<Adt, Members> {
  return (...members: Tuple) => {
    const pairs = members.map((given) => parts('AdaptAdt', '[getter, setter?]', given, 1, 2));
    return adapter(
      'AdaptAdt',
      'Adapted',
      pairs.map((pair) => accessorPair('AdaptAdt', pair)),
    );
  };
}

/**
 * {@link adaptAdt} with a key for each member: it takes `[getter, setter, key]`, whose setter may be `undefined`.
 * @example
 * const asFields = adaptAssocAdt<Date>()(['getUTCFullYear', 'setUTCFullYear', 'year']);
 * atKey(asFields(new Date(0)), 'year') // 1970
 */
export function adaptAssocAdt<T extends object, Types extends Tuple = Untyped[]>(): <
  Members extends KeyedAccessors<T, Types>,
>(
  ...members: Members & SetterChecks<T, Members>
) => <Adt extends T>(object: Adt) => AdaptedAssoc<Adt, Members> {
  return (...members: Tuple) => {
    const triples = members.map((given) => parts('AdaptAssocAdt', '[getter, setter, key]', given, 3));
    return assocAdapter(
      'AdaptAssocAdt',
      'Adapted',
      triples.map((triple) => [accessorPair('AdaptAssocAdt', triple), triple[2]]),
    );
  };
}
