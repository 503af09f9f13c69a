// The loop that every search stands on. It stops at its answer.
import { end, type End } from '../../iterator/ends.js';
import { iteratorAt } from '../../iterator/iterator.js';
import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import { computed } from '../../kernel/operation/world.js';
import { iterate } from '../../kernel/sequence/access.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import type { Faltering } from '../../kernel/sequence/walk.js';
import type { ToIndex } from '../../kernel/tuple/blank.js';
import type { FirstUnits, Successor } from '../../kernel/tuple/cursor.js';
import type { Open, Shape } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Args1 } from '../../lambda/call.js';
import { callback } from '../../lambda/callback.js';
import type { Callback } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import type { OnStep } from './on-step.js';

/** Among the indices that a search gives, this says that there may be none. */
export type Nowhere = 'nowhere';

/**
 * The inner of two loops: see kernel/tuple/cursor.ts. `Maybe` gathers the indices whose verdict is `boolean`, where the
 * search may or may not stop.
 */
type SearchInHundred<
  T extends Indexed,
  Pred,
  Wanted,
  Name extends string,
  Keys,
  Hundreds extends string,
  Units extends string,
  Maybe,
> =
  `${Hundreds}${Units}` extends Keys ?
    Verdict<(Pred & Args1<T[`${Hundreds}${Units}`]>)['result'], Name> extends infer Answer ?
      Wanted extends Answer ?
        boolean extends Answer ?
          SearchInHundred<
            T,
            Pred,
            Wanted,
            Name,
            Keys,
            Hundreds,
            Successor<Units>,
            Maybe | ToIndex<`${Hundreds}${Units}`>
          >
        : Maybe | ToIndex<`${Hundreds}${Units}`>
      : Answer extends boolean ?
        SearchInHundred<T, Pred, Wanted, Name, Keys, Hundreds, Successor<Units>, Maybe>
      : Maybe | Answer
    : never
  : Maybe | Nowhere;

type SearchInFixed<
  T extends Indexed,
  Pred,
  Wanted,
  Name extends string,
  Keys = keyof T,
  Hundreds extends string = '',
  Maybe = never,
> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
    SearchInHundred<T, Guarded<Pred>, Wanted, Name, Keys, Hundreds, FirstUnits<Hundreds>, never> extends (
      infer Found
    ) ?
      Nowhere extends Found ?
        SearchInFixed<T, Pred, Wanted, Name, Keys, Successor<Hundreds>, Maybe | Exclude<Found, Nowhere>>
      : Maybe | Found
    : never
  : Maybe | Nowhere;

/** Past the head of an open sequence, an index is only known to be a number. */
type WidenedIndex<Found> = Found extends number ? number : Found;

type SearchPastHead<Found, T extends Open, Pred, Wanted, Name extends string> =
  Found extends Nowhere ?
    WidenedIndex<
      | Exclude<SearchInFixed<[T['rest']], Pred, Wanted, Name>, Nowhere>
      | SearchInFixed<T['tail'], Pred, Wanted, Name>
    >
  : Found;

/** The indices in a shape that may be the first whose verdict is `Wanted`, and {@link Nowhere}, or a failure. */
export type Sought<T, Pred, Wanted, Name extends string> =
  T extends Tuple ? SearchInFixed<T, Pred, Wanted, Name>
  : T extends Open ? SearchPastHead<SearchInFixed<T['head'], Pred, Wanted, Name>, T, Pred, Wanted, Name>
  : T extends Faltering ? Sought<Shape<T['steps']>, OnStep<Pred>, Wanted, Name>
  : T;

/** The index, or -1. */
export function sought(name: string, all: Iterable<unknown>, predicate: Callback, wanted: boolean): number {
  let index = 0;
  for (const element of all) {
    if (verdict(name, predicate(element)) === wanted) return index;
    index++;
  }
  return -1;
}

/** {@link sought} for a caller's sequence and lambda. */
export function searched(name: string, sequence: unknown, predicate: unknown, wanted: boolean): number {
  return sought(name, iterate(name, sequence), callback(name, predicate), wanted);
}

/** A search's result as `Found` or `Missed`. */
export type Whether<Result, Found, Missed> =
  Result extends number ? Found
  : Result extends Nowhere ? Missed
  : Result;

/** A search's result as an iterator into `S`. */
export type Located<S, Result> =
  Result extends number ? IteratorAt<S, Result>
  : Result extends Nowhere ? End<S>
  : Result;

export function located(name: string, sequence: unknown, index: number): never {
  return computed(index < 0 ? end(computed(sequence)) : iteratorAt(name, sequence, index));
}
