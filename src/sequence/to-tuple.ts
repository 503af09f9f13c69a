import type { ArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { isArray, isCustom, read, type Custom, type Read, type Sequence } from '../kernel/sequence/read.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';

/**
 * The elements of any sequence, as a new tuple.
 * @example
 * ToTuple<readonly [1, 2]> // [1, 2]
 * toTuple([1, 2]) // [1, 2]
 */
export type ToTuple<S> =
  Attempt<Read<S, 'ToTuple'>> extends infer Done ? Outcome<Done, ArrayBound<S>> : never;

export function toTuple<S extends Sequence>(sequence: S): ToTuple<S> {
  return computed(Array.from(read('ToTuple', sequence)));
}

type EachIsSequence<X> =
  X extends Tuple | Custom ? true
  : never[] extends X ? boolean
  : false;

/**
 * Whether `X` is a sequence. Strings and other iterables are not.
 * @example
 * IsSequence<[1]> // true
 * isSequence('text') // false
 */
export type IsSequence<X> =
  Attempt<[X] extends [never] ? false : EachIsSequence<X>, X> extends infer Done ? Outcome<Done, boolean>
  : never;

export function isSequence<X extends Value>(value: X): IsSequence<X> {
  return computed(isArray(value) || isCustom(value));
}
