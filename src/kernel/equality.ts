// Equality of values by content, and what their types can tell of it: true, false or boolean.
import type { Identical } from './identity.js';
import { isIterator, type IteratorAt } from './iterator.js';
import type { Positions } from './join.js';
import { isArray, read, type Elements } from './read.js';
import type { Shape } from './shape.js';
import type { IsAny, Primitive, Tuple } from './value.js';

/** Whether a primitive type that is no union has one value only. */
export type IsUnit<X> =
  X extends null | undefined | boolean ? true
  : X extends object ? false
  : X extends bigint ? IsUnit<`${X}`>
  : X extends PropertyKey ?
    // A key with many values makes an index signature, which requires nothing.
    Record<never, never> extends Record<X, 0> ?
      X extends keyof typeof Object.prototype ?
        true
      : false
    : true
  : false;

/** Each answer is boxed, so that a `false` is not lost in a `boolean` beside it. */
type All<Answers> =
  [Extract<Answers, [false]>] extends [never] ?
    [Answers] extends [[true]] ?
      true
    : boolean
  : false;

type MembersEqual<A, B, Keys> = All<Keys extends keyof A & keyof B ? [MayEqual<A[Keys], B[Keys]>] : never>;

type ShapesEqual<A, B> =
  A extends Tuple ?
    B extends Tuple ?
      A['length'] extends B['length'] ?
        MembersEqual<A, B, Positions<A>>
      : false
    : boolean
  : boolean;

type RequiredKeys<O> = keyof {
  [Key in keyof O as Record<never, never> extends Pick<O, Key> ? never : Key]: 0;
};

type RecordsEqual<A, B> =
  [keyof A | keyof B] extends [RequiredKeys<A> & RequiredKeys<B>] ? MembersEqual<A, B, keyof A>
  : [RequiredKeys<A> | RequiredKeys<B>] extends [keyof A & keyof B] ?
    MembersEqual<A, B, RequiredKeys<A> & RequiredKeys<B>> | false
  : false;

/** Object literal types are taken to list all their members. Interfaces and classes promise no such thing. */
export type PlainObject = Record<PropertyKey, unknown>;

type Overlaps<A, B> =
  A extends B ? boolean
  : B extends A ? boolean
  : false;

/** A class is taken to differ from whatever has an unrelated type, so that it can serve as a tag. */
type Class = abstract new (...args: never) => unknown;

type PrimitivesEqual<A, B> =
  [A & B] extends [never] ? false
  : IsUnit<A> | IsUnit<B> extends true ? true
  : boolean;

type Unbranded<X> =
  X extends string ? string
  : X extends number ? number
  : X extends bigint ? bigint
  : X extends boolean ? boolean
  : symbol;

/** At run time an enum member is its number or string, and a brand is nothing. */
type Unnamed<X> =
  X extends object ? Unbranded<X>
  : X extends string ? `${X}`
  : X extends number ?
    `${X}` extends `${infer N extends number}` ?
      N
    : number
  : X;

/** Whether two sequences, of whatever kinds, have equal elements. */
export type ElementsEqual<S, R> = MayEqual<Elements<S, 'EqualTo'>, Elements<R, 'EqualTo'>>;

type EachEqual<A, B> =
  A extends Primitive ?
    B extends Primitive ?
      PrimitivesEqual<Unnamed<A>, Unnamed<B>>
    : Overlaps<A, B>
  : B extends Primitive ? Overlaps<A, B>
  : A extends Tuple ?
    B extends Tuple ?
      ShapesEqual<Shape<A>, Shape<B>>
    : Overlaps<A, B>
  : B extends Tuple ? Overlaps<A, B>
  : A | B extends PlainObject ? RecordsEqual<A, B>
  : A extends Class ? Overlaps<A, B>
  : B extends Class ? Overlaps<A, B>
  : [A, B] extends [IteratorAt<infer S, infer I>, IteratorAt<infer R, infer J>] ?
    MayEqual<I, J> extends false ?
      false
    : All<[MayEqual<I, J>] | [ElementsEqual<S, R>]>
  : boolean;

/** What {@link sameValue} gives for values of these types. */
export type MayEqual<A, B> =
  [A] extends [never] ? false
  : [B] extends [never] ? false
  : IsAny<A | B> extends true ? boolean
  : EachEqual<A, B>;

/** How elements are compared: by identity among types, and by content among values. */
export type Same<A, B, In> = In extends 'values' ? MayEqual<A, B> : Identical<A, B>;

export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** What to compare of two sequences. One is not read to be compared with itself. */
export function elementsOfBoth(a: unknown, b: unknown): [unknown, unknown] {
  return a === b ? [a, b] : [read('EqualTo', a), read('EqualTo', b)];
}

/** The members to compare next, or nothing if the two differ already. */
function memberPairs(a: object, b: object): [unknown, unknown][] | undefined {
  if (isArray(a) && isArray(b)) {
    return a.length === b.length ? Array.from(a, (element, index) => [element, b[index]]) : undefined;
  }
  if (isIterator(a) && isIterator(b)) {
    return a.index === b.index ? [elementsOfBoth(a.sequence, b.sequence)] : undefined;
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return undefined;
  const keys = Reflect.ownKeys(a);
  const sameKeys = keys.length === Reflect.ownKeys(b).length && keys.every((key) => Object.hasOwn(b, key));
  return sameKeys ? keys.map((key) => [a[key], b[key]]) : undefined;
}

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** SameValueZero, with arrays and plain objects by content. Deep and cyclic values are safe. */
export function sameValue(left: unknown, right: unknown): boolean {
  if (!isObject(left) || !isObject(right)) return sameValueZero(left, right);
  const pending: [unknown, unknown][] = [[left, right]];
  const compared = new Map<object, Set<object>>();
  for (const [a, b] of pending) {
    if (sameValueZero(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    const pairs = memberPairs(a, b);
    if (!pairs) return false;
    for (const pair of pairs) pending.push(pair);
  }
  return true;
}
