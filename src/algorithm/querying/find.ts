import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import type { ElementOf, ReadShape, Sequence } from '../../kernel/sequence/read.js';
import type { ReadLazily } from '../../kernel/sequence/walk.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Called, Giving, Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { matches, type Matches } from '../machinery/match.js';
import { located, searched, type Located, type Nowhere, type Sought } from '../machinery/search.js';

type EachFind<S, Pred, Name extends string> =
  [S] extends [never] ? ReadShape<S, Name>
  : S extends unknown ? Located<S, Sought<ReadLazily<S, Name>, Pred, true, Name>>
  : never;

type AttemptFind<S, Pred, Name extends string, X = never> = Attempt<EachFind<S, Pred, Name>, S, X>;

/**
 * The iterator at the first element that is `X`, or the end.
 * @example
 * Find<[5, 6, 6], 6> // IteratorAt<[5, 6, 6], 1>
 * find([5, 6, 6], 6).index // 1
 */
export type Find<S, X, In extends World = 'types'> =
  AttemptFind<S, Matches<X, In>, 'Find', X> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function find<S extends Sequence, X extends Value>(sequence: S, element: X): Find<S, X, 'values'> {
  return located('Find', sequence, searched('Find', sequence, matches(element), true));
}

/**
 * The iterator at the first element for which `Pred` holds, or the end.
 * @example
 * Deref<FindIf<[5, -6, -7], lazy.Less<_1, 0>>> // -6
 * deref(findIf([5, -6, -7], lazy.less(_1, 0))) // -6
 */
export type FindIf<S, Pred extends Lambda> =
  AttemptFind<S, Giving<Pred, boolean>, 'FindIf'> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function findIf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): FindIf<S, Called<Pred>> {
  return located('FindIf', sequence, searched('FindIf', sequence, predicate, true));
}

type IndexOrMinusOne<Result> = Result extends Nowhere ? -1 : Result;

type AttemptIndexOf<S, Pred, Name extends string, X = never> = Attempt<
  IndexOrMinusOne<Sought<ReadLazily<S, Name>, Pred, true, Name>>,
  S,
  X
>;

/**
 * The index of the first element that is `X`, or -1.
 * @example
 * IndexOf<['a', 'b'], 'b'> // 1
 * indexOf(['a', 'b'], 'c') // -1
 */
export type IndexOf<S, X, In extends World = 'types'> =
  AttemptIndexOf<S, Matches<X, In>, 'IndexOf', X> extends infer Done ? Outcome<Done, number> : never;

export function indexOf<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): IndexOf<S, X, 'values'> {
  return computed(searched('IndexOf', sequence, matches(element), true));
}

/**
 * The index of the first element for which `Pred` holds, or -1.
 * @example
 * IndexIf<[5, -6], lazy.Less<_1, 0>> // 1
 * indexIf([5, -6], lazy.less(_1, 0)) // 1
 */
export type IndexIf<S, Pred extends Lambda> =
  AttemptIndexOf<S, Giving<Pred, boolean>, 'IndexIf'> extends infer Done ? Outcome<Done, number> : never;

export function indexIf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): IndexIf<S, Called<Pred>> {
  return computed(searched('IndexIf', sequence, predicate, true));
}
