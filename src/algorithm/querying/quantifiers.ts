import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import type { ElementOf, Sequence } from '../../kernel/sequence/read.js';
import type { ReadLazily } from '../../kernel/sequence/walk.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Called, Giving, Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Opposite } from '../../logic/connectives.js';
import { matches, type Matches } from '../machinery/match.js';
import { searched, type Sought, type Whether } from '../machinery/search.js';

/** `Found` if some element's verdict is `Wanted`, and otherwise its opposite. */
type AttemptQuantifier<S, Pred, Wanted, Found, Name extends string, X = never> = Attempt<
  Whether<Sought<ReadLazily<S, Name>, Pred, Wanted, Name>, Found, Opposite<Found>>,
  S,
  X
>;

/**
 * Whether some element is `X`.
 * @example
 * Contains<[string, number], number> // true
 * contains([1, [2]], [2]) // true
 */
export type Contains<S, X, In extends World = 'types'> =
  AttemptQuantifier<S, Matches<X, In>, true, true, 'Contains', X> extends infer Done ? Outcome<Done, boolean>
  : never;

export function contains<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): Contains<S, X, 'values'> {
  return computed(searched('Contains', sequence, matches(element), true) >= 0);
}

/**
 * Whether `Pred` holds for every element, as it does if there is none.
 * @example
 * AllOf<[1, -2], lazy.Less<_1, 0>> // false
 * allOf([1, -2], lazy.less(_1, 0)) // false
 */
export type AllOf<S, Pred extends Lambda> =
  AttemptQuantifier<S, Giving<Pred, boolean>, false, false, 'AllOf'> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function allOf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): AllOf<S, Called<Pred>> {
  return computed(searched('AllOf', sequence, predicate, false) < 0);
}

/**
 * Whether `Pred` holds for some element.
 * @example
 * AnyOf<[1, -2], lazy.Less<_1, 0>> // true
 * anyOf([1, -2], lazy.less(_1, 0)) // true
 */
export type AnyOf<S, Pred extends Lambda> =
  AttemptQuantifier<S, Giving<Pred, boolean>, true, true, 'AnyOf'> extends infer Done ? Outcome<Done, boolean>
  : never;

export function anyOf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): AnyOf<S, Called<Pred>> {
  return computed(searched('AnyOf', sequence, predicate, true) >= 0);
}

/**
 * Whether `Pred` holds for no element.
 * @example
 * NoneOf<[1, -2], lazy.Less<_1, 0>> // false
 * noneOf([1, -2], lazy.less(_1, 0)) // false
 */
export type NoneOf<S, Pred extends Lambda> =
  AttemptQuantifier<S, Giving<Pred, boolean>, true, false, 'NoneOf'> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function noneOf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): NoneOf<S, Called<Pred>> {
  return computed(searched('NoneOf', sequence, predicate, true) < 0);
}
