// What the deep operations go through: plain objects, arrays and tuples.
import { isPlainObject, type PlainObject } from '../kernel/equality.js';
import type { Identical } from '../kernel/identity.js';
import type { Positions } from '../kernel/join.js';
import { isArray } from '../kernel/read.js';
import { computed, type Primitive, type Tuple } from '../kernel/value.js';
import type { Lambda } from '../lambda/fn.js';
import { membersOf, type AnyFunction } from './members.js';

/** Members that mark a type as a class's, where an interface would look the same without them. */
type InstanceKey = typeof Symbol.toStringTag | typeof Symbol.iterator | 'toJSON';

/** Whether the deep operations leave `X`, which is no union, as it is. */
export type IsLeaf<X> =
  X extends Primitive | AnyFunction | Lambda ? true
  : X extends Tuple | PlainObject ? false
  : Identical<X, object> extends true ? true
  : [keyof X & InstanceKey] extends [never] ? IsOpaque<X>
  : true;

/** Errors, regular expressions and classes with private members. */
type IsOpaque<X> =
  X extends RegExp ? true
  : [X, 'stack'] extends [Error, keyof X] ? true
  : Pick<X, keyof X> extends X ? false
  : true;

type Children<X> =
  X extends Tuple ? Known<X, number> | Known<X, Positions<X>>
  : IsLeaf<X> extends true ? never
  : Known<X, keyof X>;

/** `any` and `unknown` would swallow the rest of a union. */
type Known<X, Key> =
  Key extends keyof X ?
    unknown extends X[Key] ?
      never
    : X[Key]
  : never;

/** `X` and the types inside it, to ten levels, so that a recursive type comes to an end. */
export type Reachable<X, Levels = '..........'> =
  [X] extends [never] ? never
  : Levels extends `.${infer Lower}` ? X | Reachable<Children<X>, Lower>
  : X;

export function isBranch(value: unknown): value is Tuple | PlainObject {
  return isArray(value) || isPlainObject(value);
}

/** Unlike an assignment, this makes `__proto__` an ordinary member. */
export function setMember(object: object, key: PropertyKey, value: unknown): object {
  return Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A deep copy with other leaves and keys. It uses no recursion, and what is shared or cyclic stays so. */
export function copyDeep(
  root: unknown,
  leafFor: (leaf: unknown) => unknown,
  keyFor: (key: string | symbol) => string | symbol,
): never {
  const copies = new Map<object, object>();
  function copyOf(value: unknown): unknown {
    if (!isBranch(value)) return leafFor(value);
    if (!copies.has(value)) copies.set(value, isArray(value) ? new Array(value.length) : {});
    return copies.get(value);
  }
  const result = copyOf(root);
  // The loop also visits the copies that it adds.
  for (const [source, copy] of copies) {
    for (const [key, value] of membersOf(source))
      setMember(copy, isArray(source) ? key : keyFor(key), copyOf(value));
  }
  return computed(result);
}
