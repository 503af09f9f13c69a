import type { ArrayOf, Attempt, Outcome } from '../kernel/outcome.js';
import { isArray, isCustom, read, type Custom, type Elements, type Sequence } from '../kernel/read.js';
import { computed, type Tuple, type Value } from '../kernel/value.js';

/**
 * The elements of any sequence, as a new tuple.
 * @example
 * ToTuple<readonly [1, 2]> // [1, 2]
 * toTuple([1, 2]) // [1, 2]
 */
export type ToTuple<S> =
  Attempt<Elements<S, 'ToTuple'>> extends infer Done ? Outcome<Done, ArrayOf<S>> : never;

export function toTuple<S extends Sequence>(sequence: S): ToTuple<S> {
  return computed(Array.from(read('ToTuple', sequence)));
}

type Recognized<X> =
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
  Attempt<[X] extends [never] ? false : Recognized<X>, X> extends infer Done ? Outcome<Done, boolean> : never;

export function isSequence<X extends Value>(value: X): IsSequence<X> {
  return computed(isArray(value) || isCustom(value));
}
