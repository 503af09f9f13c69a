// How the deep operations go through objects, arrays and tuples.
import { computed } from '../../kernel/operation/world.js';
import { isArray } from '../../kernel/sequence/read.js';
import type { Positions } from '../../kernel/tuple/join.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { AnyFunction } from '../../kernel/type/object.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import type { Lambda } from '../../lambda/fn.js';
import { inheritedBy, renamed, withInherited } from './inherited.js';
import type { IsLeaf } from './instance.js';
import { membersOf, setMember, type SureKeys } from './members.js';

/** The arrays among the values of an `Iterable<T>` or an `ArrayLike<T>`, which the functions go into. */
export type ArraysAmong<X> =
  X extends Iterable<infer Element> | ArrayLike<infer Element> ?
    never[] extends X ?
      Element[]
    : never
  : never;

type TypesInside<X> =
  X extends Primitive | AnyFunction | Lambda ? never
  : X extends Tuple ? HeldIfKnown<X, number> | HeldIfKnown<X, Positions<X>>
  : IsLeaf<X> extends true ? ArraysAmong<X>
  : unknown extends X[keyof X] ? HeldIfKnown<X, keyof X>
  : X[keyof X];

/** `any` and `unknown` would swallow the rest of a union. */
type HeldIfKnown<X, Key> =
  Key extends keyof X ?
    unknown extends X[Key] ?
      never
    : X[Key]
  : never;

/** `X` and the types inside it, to ten levels, so that a recursive type comes to an end. */
export type Reachable<X, Levels = '..........'> =
  [X] extends [never] ? never
  : Levels extends `.${infer Lower}` ? X | Reachable<TypesInside<X>, Lower>
  : X;

type SurePositions<T, At = Positions<T>> =
  At extends string ?
    T extends Record<At, unknown> ?
      At
    : never
  : never;

type SurelyReachableAt<X, Key, Levels> = Key extends keyof X ? SurelyReachable<X[Key], Levels> : never;

/** The parts of {@link Reachable} that every value has, each in a tuple, since one may be a union. */
export type SurelyReachable<X, Levels = '..........'> =
  unknown extends X ? never
  : [X] extends [never] ? never
  : [IsUnion<X>, IsLeaf<X>, Levels] extends [false, false, `.${infer Lower}`] ?
    [X] | SurelyReachableAt<X, X extends Tuple ? SurePositions<X> : SureKeys<X>, Lower>
  : [X];

/** Whether `X` has no more levels than `Levels` has dots. A recursive type has more. */
export type EndsWithin<X, Levels> =
  [X] extends [never] ? true
  : Levels extends `.${infer Lower}` ? EndsWithin<TypesInside<X>, Lower>
  : false;

/** How a deep copy is made. */
export interface Copying {
  entersInto: (value: unknown) => value is object;
  leafFor: (leaf: unknown) => unknown;
  keyFor: (key: string | symbol) => string | symbol;
}

/** A deep copy with other leaves and keys. It uses no recursion, and what is shared or cyclic stays so. */
export function copyDeep(root: unknown, { entersInto, leafFor, keyFor }: Copying): never {
  const copies = new Map<object, object>();
  const unfilled: [source: object, copy: object][] = [];

  function placeFor(value: unknown): unknown {
    if (!entersInto(value)) return leafFor(value);
    if (!copies.has(value)) {
      const copy = isArray(value) ? new Array<unknown>(value.length) : {};
      copies.set(value, copy);
      unfilled.push([value, copy]);
    }
    return copies.get(value);
  }

  function fill(source: object, copy: object): void {
    if (!isArray(source)) {
      withInherited(
        copy,
        renamed(inheritedBy(source), keyFor).map(([key, read]) => [key, () => copyOf(read())]),
      );
    }
    for (const [key, value] of membersOf(source))
      setMember(copy, isArray(source) ? key : keyFor(key), placeFor(value));
  }

  function copyOf(value: unknown): unknown {
    const result = placeFor(value);
    // The loop also visits the copies that it adds.
    for (const [source, copy] of unfilled) fill(source, copy);
    unfilled.length = 0;
    return result;
  }

  return computed(copyOf(root));
}
