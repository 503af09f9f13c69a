import type { IndexDifference, IndexSum } from '../../kernel/digits/integer.js';
import { verdict } from '../../kernel/failure/condition.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import type { World } from '../../kernel/operation/world.js';
import { indexed } from '../../kernel/sequence/access.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import type { ElementOf, ReadShape, Sequence } from '../../kernel/sequence/read.js';
import type { Faltering, Places, ReadLazily } from '../../kernel/sequence/walk.js';
import type { Flipped } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import { callback, type Called, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import { matches, type Matches } from '../machinery/match.js';
import type { OnStep } from '../machinery/on-step.js';
import { located, type Located, type Sought } from '../machinery/search.js';

/** Turns an index into the reversed shape into one into `T`. */
type UnflippedIndex<Found, T> =
  Found extends number ?
    T extends Tuple ?
      IndexDifference<T['length'], IndexSum<Found, 1>>
    : number
  : Found;

type LastInShape<T, Pred, Wanted, Name extends string> =
  T extends Faltering ? LastInShape<Places<T['steps']>, OnStep<Pred>, Wanted, Name>
  : UnflippedIndex<Sought<Flipped<T>, Pred, Wanted, Name>, T>;

type EachFindBackward<S, Pred, Wanted, Name extends string> =
  [S] extends [never] ? ReadShape<S, Name>
  : S extends unknown ? Located<S, LastInShape<ReadLazily<S, Name>, Pred, Wanted, Name>>
  : never;

/** The `infer` keeps the compiler out of the loop while an operand is generic: see kernel/operation/outcome.ts. */
type AttemptFindBackward<S, Pred, Wanted, Name extends string, X = never> = Attempt<
  [S, Pred] extends [infer Given, infer Test] ? EachFindBackward<Given, Test, Wanted, Name> : never,
  S,
  X
>;

function lastWhere(name: string, sequence: unknown, predicate: unknown, wanted: boolean): never {
  const cells = indexed(name, sequence);
  const test = callback(name, predicate);
  let index = cells.size() - 1;
  while (index >= 0 && verdict(name, test(cells.cell(index).get())) !== wanted) index--;
  return located(name, sequence, index);
}

/**
 * The iterator at the last element that is `X`, or the end.
 * @example
 * FindBackward<[2, 1, 2], 2> // IteratorAt<[2, 1, 2], 2>
 * findBackward([2, 1, 2], 2).index // 2
 */
export type FindBackward<S, X, In extends World = 'types'> =
  AttemptFindBackward<S, Matches<X, In>, true, 'FindBackward', X> extends infer Done ?
    Outcome<Done, IteratorAt<S>>
  : never;

export function findBackward<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): FindBackward<S, X, 'values'> {
  return lastWhere('FindBackward', sequence, matches(element), true);
}

/**
 * The iterator at the last element that is not `X`, or the end.
 * @example
 * FindNotBackward<[2, 1, 2], 2> // IteratorAt<[2, 1, 2], 1>
 * findNotBackward([2, 1, 2], 2).index // 1
 */
export type FindNotBackward<S, X, In extends World = 'types'> =
  AttemptFindBackward<S, Matches<X, In>, false, 'FindNotBackward', X> extends infer Done ?
    Outcome<Done, IteratorAt<S>>
  : never;

export function findNotBackward<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): FindNotBackward<S, X, 'values'> {
  return lastWhere('FindNotBackward', sequence, matches(element), false);
}

/**
 * The iterator at the last element for which `Pred` holds, or the end.
 * @example
 * Deref<FindIfBackward<[1, 3, 2, 4], lazy.Less<_1, 3>>> // 2
 * deref(findIfBackward([1, 3, 2, 4], lazy.less(_1, 3))) // 2
 */
export type FindIfBackward<S, Pred extends Lambda> =
  AttemptFindBackward<S, Giving<Pred, boolean>, true, 'FindIfBackward'> extends infer Done ?
    Outcome<Done, IteratorAt<S>>
  : never;

export function findIfBackward<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): FindIfBackward<S, Called<Pred>> {
  return lastWhere('FindIfBackward', sequence, predicate, true);
}

/**
 * The iterator at the last element for which `Pred` does not hold, or the end.
 * @example
 * Deref<FindIfNotBackward<[1, 3, 2, 4], lazy.Less<_1, 3>>> // 4
 * deref(findIfNotBackward([1, 3, 2, 4], lazy.less(_1, 3))) // 4
 */
export type FindIfNotBackward<S, Pred extends Lambda> =
  AttemptFindBackward<S, Giving<Pred, boolean>, false, 'FindIfNotBackward'> extends infer Done ?
    Outcome<Done, IteratorAt<S>>
  : never;

export function findIfNotBackward<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): FindIfNotBackward<S, Called<Pred>> {
  return lastWhere('FindIfNotBackward', sequence, predicate, false);
}
