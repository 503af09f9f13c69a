// What types can tell of the equality of their values: true, false or boolean. It mirrors same-value.ts.

import type { IteratorAt } from '../sequence/iterator.js';
import type { Read } from '../sequence/read.js';
import type { Positions } from '../tuple/join.js';
import type { Shape } from '../tuple/shape.js';
import type { Primitive, Tuple } from '../type/basic.js';
import type { KeyName } from '../type/key.js';
import type { HasNoKeys, PlainObject } from '../type/object.js';
import type { IsAny, IsUnit } from '../type/tests.js';

/** The conjunction of a union of answers. Each is boxed, as `false | boolean` would lose the `false`. */
type AllMayEqual<Answers> =
  [Extract<Answers, [false]>] extends [never] ?
    [Answers] extends [[true]] ?
      true
    : boolean
  : false;

/** A mark for each level that may be entered, so that a recursive type comes to an end. */
type EqualityLevels = '||||||||||||||||';

type MembersEqual<A, B, Keys, In, Levels> =
  Levels extends `|${infer Lower}` ?
    AllMayEqual<Keys extends keyof A & keyof B ? [MayEqual<A[Keys], B[Keys], In, Lower>] : never>
  : boolean;

type ShapesEqual<A, B, In, Levels> =
  A extends Tuple ?
    B extends Tuple ?
      A['length'] extends B['length'] ?
        MembersEqual<A, B, Positions<A>, In, Levels>
      : false
    : boolean
  : boolean;

type RequiredKeys<O> = keyof {
  [Key in keyof O as Record<never, never> extends Pick<O, Key> ? never : Key]: 0;
};

/** `O` with each key as its {@link KeyName}, since `1` and `'1'` are one key, and a branded key may be any. */
type MembersByKeyName<O> = { [Key in keyof O as KeyName<Key>]: O[Key] };

type UnevenRecordsEqual<A, B, In, Levels> =
  [RequiredKeys<A> | RequiredKeys<B>] extends [keyof A & keyof B] ?
    [keyof A | keyof B] extends [RequiredKeys<A> & RequiredKeys<B>] ?
      MembersEqual<A, B, keyof A, In, Levels>
    : MembersEqual<A, B, RequiredKeys<A> & RequiredKeys<B>, In, Levels> | false
  : false;

type RecordsEqual<A, B, In, Levels> =
  [keyof A | keyof B] extends [RequiredKeys<A> & RequiredKeys<B>] ? MembersEqual<A, B, keyof A, In, Levels>
  : UnevenRecordsEqual<MembersByKeyName<A>, MembersByKeyName<B>, In, Levels>;

/** Values may be equal only if one type extends the other. */
type EqualIfRelated<A, B> =
  A extends B ? boolean
  : B extends A ? boolean
  : false;

/** Those of the keys `Key` that `A` or `B` lacks, or under which they have no value in common. */
type ClashingKeys<A, B, Key> =
  Key extends keyof A & keyof B ?
    [A[Key] & B[Key]] extends [never] ?
      Key
    : never
  : Key;

/** Whether the primitive or array `Fixed` may be an `Other` too, as a `string[]` may be an `Iterable<'a'>`. */
type EqualIfOverlapping<Fixed, Other> =
  EqualIfRelated<Fixed, Other> extends false ?
    [RequiredKeys<Other>] extends [never] ? false
    : [ClashingKeys<Fixed, Other, RequiredKeys<Other>>] extends [never] ? boolean
    : false
  : boolean;

/** A class is taken to differ from whatever has an unrelated type, so that it can serve as a tag. */
type AnyClass = abstract new (...args: never) => unknown;

type PrimitivesEqual<A, B> =
  [A & B] extends [never] ? false
  : IsUnit<A> | IsUnit<B> extends true ? true
  : boolean;

type PrimitiveOfBrand<X> =
  X extends string ? string
  : X extends number ? number
  : X extends bigint ? bigint
  : X extends boolean ? boolean
  : symbol;

/** At run time an enum member is its number or string, and a brand is nothing. */
type PrimitiveAtRunTime<X> =
  X extends object ? PrimitiveOfBrand<X>
  : X extends string ? `${X}`
  : X extends number ?
    `${X}` extends `${infer N extends number}` ?
      N
    : number
  : X;

/** Whether two sequences, of whatever kinds, have equal elements. */
export type ElementsEqual<S, R> = MayEqual<Read<S, 'EqualTo'>, Read<R, 'EqualTo'>>;

type ObjectsEqual<A, B, In, Levels> =
  A | B extends PlainObject ?
    // Among values, `{}` is what the compiler makes of an object that may have members.
    [In, true] extends ['values', HasNoKeys<A> | HasNoKeys<B>] ?
      boolean
    : RecordsEqual<A, B, In, Levels>
  : A extends AnyClass ? EqualIfRelated<A, B>
  : B extends AnyClass ? EqualIfRelated<A, B>
  : [A, B] extends [IteratorAt<infer S, infer I>, IteratorAt<infer R, infer J>] ?
    MayEqual<I, J> extends false ?
      false
    : AllMayEqual<[MayEqual<I, J>] | [ElementsEqual<S, R>]>
  : boolean;

type EachEqual<A, B, In, Levels> =
  A extends Primitive ?
    B extends Primitive ?
      PrimitivesEqual<PrimitiveAtRunTime<A>, PrimitiveAtRunTime<B>>
    : EqualIfOverlapping<A, B>
  : B extends Primitive ? EqualIfOverlapping<B, A>
  : A extends Tuple ?
    B extends Tuple ?
      ShapesEqual<Shape<A>, Shape<B>, In, Levels>
    : EqualIfOverlapping<A, B>
  : B extends Tuple ? EqualIfOverlapping<B, A>
  : ObjectsEqual<A, B, In, Levels>;

/**
 * What `sameValue` gives for values of these types: `true` for `1` and `1`, and `boolean` for `1` and `number`.
 */
export type MayEqual<A, B, In = 'values', Levels = EqualityLevels> =
  [A] extends [never] ? false
  : [B] extends [never] ? false
  : IsAny<A | B> extends true ? boolean
  : EachEqual<A, B, In, Levels>;
