import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import type { LengthOf } from '../../kernel/sequence/access.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Value } from '../../kernel/type/inference.js';
import { callback, type Called, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { matches, type Matches } from '../machinery/match.js';
import { selected, type Selected } from '../machinery/select.js';

type AttemptCount<S, Pred, Name extends string, X = never> = Attempt<
  LengthOf<Selected<ReadWithoutOptional<S, Name>, Pred, true, Name>>,
  S,
  X
>;

function counted(name: string, sequence: unknown, predicate: unknown): never {
  return computed(selected(name, read(name, sequence), callback(name, predicate), true).length);
}

/**
 * How many elements are `X`.
 * @example
 * Count<[1, 2, 1], 1> // 2
 * count([1, 2, 1], 1) // 2
 */
export type Count<S, X, In extends World = 'types'> =
  AttemptCount<S, Matches<X, In>, 'Count', X> extends infer Done ? Outcome<Done, number> : never;

export function count<S extends Sequence, X extends Value>(sequence: S, element: X): Count<S, X, 'values'> {
  return counted('Count', sequence, matches(element));
}

/**
 * For how many elements `Pred` holds.
 * @example
 * CountIf<[1, -2, -3], lazy.Less<_1, 0>> // 2
 * countIf([1, -2, -3], lazy.less(_1, 0)) // 2
 */
export type CountIf<S, Pred extends Lambda> =
  AttemptCount<S, Giving<Pred, boolean>, 'CountIf'> extends infer Done ? Outcome<Done, number> : never;

export function countIf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): CountIf<S, Called<Pred>> {
  return counted('CountIf', sequence, predicate);
}
