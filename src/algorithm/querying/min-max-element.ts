import type { LazyLess } from '../../generated/number/forms.js';
import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Indices } from '../../kernel/tuple/blank.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Args2 } from '../../lambda/call.js';
import { callback, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Fn, Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import type { Folded } from '../../lambda/loop.js';
import { less } from '../../number/comparison.js';
import type { CalledOr } from '../machinery/match.js';
import { located, type Located } from '../machinery/search.js';

type ContestWinner<Answer, Best, Challenger> =
  Answer extends true ? Challenger
  : Answer extends false ? Best
  : Answer;

/** A fold's operation over the indices of `T`, whose state is the index of the best element so far. */
interface Contest<T extends Indexed, Beats, Name extends string> extends Fn {
  result: this['arg2'] extends 0 ? 0
  : ContestWinner<
      Verdict<(Beats & Args2<T[`${this['arg2'] & number}`], T[`${this['arg1'] & number}`]>)['result'], Name>,
      this['arg1'],
      this['arg2']
    >;
}

type BestIndex<T, Beats, Name extends string> =
  T extends Tuple ? Folded<Indices<T>, 0, Contest<T, Beats, Name>>
  : T extends Open ? number
  : T;

type EachBestElement<S, Beats, Name extends string> =
  [S] extends [never] ? ReadShape<S, Name>
  : S extends unknown ? Located<S, BestIndex<ReadShape<S, Name>, Beats, Name>>
  : never;

type Beating<Precedes, Name> = Name extends 'MaxElement' ? SwappedComparison<Precedes> : Precedes;

/** The gate keeps the compiler out of the loop: see kernel/operation/outcome.ts. */
type BestElement<S, Pred, Name extends string> =
  [S, Pred] extends [infer Given, infer Precedes] ?
    EachBestElement<Given, Beating<Giving<Guarded<Precedes>, boolean>, Name>, Name>
  : never;

type AttemptBestElement<S, Pred, Name extends string> = Attempt<BestElement<S, Pred, Name>, S>;

function best(name: string, sequence: unknown, predicate: unknown, swapped: boolean): never {
  const all = read(name, sequence);
  const precedes = callback(name, predicate === undefined ? less : predicate);
  let at = 0;
  for (let index = 1; index < all.length; index++) {
    if (verdict(name, swapped ? precedes(all[at], all[index]) : precedes(all[index], all[at]))) at = index;
  }
  return located(name, sequence, at);
}

interface SwappedComparison<Pred> extends Fn {
  result: (Pred & Args2<this['arg2'], this['arg1']>)['result'];
}

/**
 * The iterator at the least element, and the first of a tie. It is the end if there is none.
 * @example
 * Deref<MinElement<[2, 1, 3]>> // 1
 * deref(minElement([2, 1, 3])) // 1
 */
export type MinElement<S, Pred extends Lambda = LazyLess> =
  AttemptBestElement<S, Pred, 'MinElement'> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function minElement<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>, ElementOf<S>]> | undefined,
>(sequence: S, predicate?: Pred): MinElement<S, CalledOr<Pred, LazyLess>> {
  return best('MinElement', sequence, predicate, false);
}

/**
 * The iterator at the greatest element, and the first of a tie. It is the end if there is none.
 * @example
 * Deref<MaxElement<[2, 1, 3]>> // 3
 * deref(maxElement([2, 1, 3])) // 3
 */
export type MaxElement<S, Pred extends Lambda = LazyLess> =
  AttemptBestElement<S, Pred, 'MaxElement'> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function maxElement<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>, ElementOf<S>]> | undefined,
>(sequence: S, predicate?: Pred): MaxElement<S, CalledOr<Pred, LazyLess>> {
  return best('MaxElement', sequence, predicate, true);
}
