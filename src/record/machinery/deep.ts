// How the deep operations go through objects, arrays and tuples.
import { computed } from '../../kernel/operation/world.js';
import { isArray } from '../../kernel/sequence/read.js';
import type { Positions } from '../../kernel/tuple/join.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { AnyFunction } from '../../kernel/type/object.js';
import type { Lambda } from '../../lambda/fn.js';
import { inheritedBy, renamed, withInherited } from './inherited.js';
import type { IsLeaf } from './instance.js';
import { membersOf, setMember } from './members.js';

type TypesInside<X> =
  X extends Primitive | AnyFunction | Lambda ? never
  : X extends Tuple ? HeldIfKnown<X, number> | HeldIfKnown<X, Positions<X>>
  : IsLeaf<X> extends true ? never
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
