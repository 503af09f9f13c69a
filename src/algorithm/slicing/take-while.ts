import { verdict } from '../../kernel/failure/condition.js';
import type { SuccessesIfAny } from '../../kernel/failure/failure.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { iterate } from '../../kernel/sequence/access.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Collected } from '../../kernel/sequence/step.js';
import type { Faltering, ReadLazily } from '../../kernel/sequence/walk.js';
import type { Closed, Open, Shape } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import { callback, type Called, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Accepted } from '../../lambda/guard.js';
import {
  sliced,
  type Absorbed,
  type Cut,
  type CutPastHead,
  type Halves,
  type Side,
} from '../machinery/cut.js';
import type { OnStep } from '../machinery/on-step.js';
import { searched, type Nowhere, type Sought } from '../machinery/search.js';

/** A cut at each index where the search may stop. Each makes a tuple, so several in a long one give one wide cut. */
type CutAtStops<T, Stops> =
  T extends Open ?
    | Cut<T, number extends Stops ? never : Exclude<Stops, Nowhere>>
    | (Nowhere extends Stops ? Halves<Closed<T>, []> : never)
  : T extends Tuple ?
    [IsUnion<Stops>, '100'] extends [true, keyof T] ?
      Cut<T, number>
    : Cut<T, Stops extends Nowhere ? T['length'] : Stops>
  : T;

/**
 * A union such as `1 | number` is just `number`, which loses the stops in the head. `InHead` is a search of it alone.
 */
type CutInOpen<T extends Open, InHead> = InHead extends number ? Cut<T, InHead> : CutPastHead<T>;

/** The cuts before the first element that `Pred` rejects. */
type CutWhile<T, Pred, Name extends string> =
  T extends Tuple | Open ?
    SuccessesIfAny<Sought<T, Pred, false, Name>> extends infer Stops ?
      [number, T] extends [Stops, Open] ?
        CutInOpen<Extract<T, Open>, SuccessesIfAny<Sought<Extract<T, Open>['head'], Pred, false, Name>>>
      : CutAtStops<T, Stops>
    : never
  : T;

/** A type guard narrows the elements that it passed. */
type AllAccepted<T, Pred> = T extends Tuple ? { [Key in keyof T]: Accepted<T[Key], Pred> } : T;

type TakeWhileFront<T, Pred> =
  T extends Faltering ? UnboxedSteps<TakeWhileFront<Shape<T['steps']>, OnStep<Pred>>>
  : Side<CutWhile<T, Pred, 'TakeWhile'>, 'before'>;

type UnboxedSteps<Steps> = Steps extends Tuple ? Collected<Steps> : Steps;

/** The `infer` keeps the compiler out of the loop while an operand is generic: see kernel/operation/outcome.ts. */
type TakenWhile<S, Pred> =
  [S, Pred] extends [infer Given, infer Test] ?
    Absorbed<AllAccepted<TakeWhileFront<ReadLazily<Given, 'TakeWhile'>, Test>, Test>>
  : never;

/**
 * The elements before the first for which `Pred` does not hold. Fails if it gives anything but a boolean.
 * @example
 * TakeWhile<[1, 2, 9, 1], lazy.Less<_1, 5>> // [1, 2]
 * takeWhile([1, 2, 9, 1], lazy.less(_1, 5)) // [1, 2]
 */
export type TakeWhile<S, Pred extends Lambda> =
  Attempt<TakenWhile<S, Giving<Pred, boolean>>, S> extends infer Done ? Outcome<Done, ArrayBound<S>> : never;

export function takeWhile<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): TakeWhile<S, Called<Pred>> {
  const all = iterate('TakeWhile', sequence);
  const holds = callback('TakeWhile', predicate);
  const taken: unknown[] = [];
  for (const element of all) {
    if (!verdict('TakeWhile', holds(element))) break;
    taken.push(element);
  }
  return computed(taken);
}

/**
 * The elements from the first for which `Pred` does not hold. Fails if it gives anything but a boolean.
 * @example
 * DropWhile<[1, 2, 9, 1], lazy.Less<_1, 5>> // [9, 1]
 * dropWhile([1, 2, 9, 1], lazy.less(_1, 5)) // [9, 1]
 */
export type DropWhile<S, Pred extends Lambda> =
  Attempt<
    Absorbed<Side<CutWhile<ReadShape<S, 'DropWhile'>, Giving<Pred, boolean>, 'DropWhile'>, 'after'>>,
    S
  > extends infer Done ?
    Outcome<Done, ArrayBound<S>>
  : never;

export function dropWhile<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): DropWhile<S, Called<Pred>> {
  const all = read('DropWhile', sequence);
  const stop = searched('DropWhile', all, predicate, false);
  return computed(stop < 0 ? [] : sliced(all, stop));
}
