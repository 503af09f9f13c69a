// Binary search. The type and the function test the same elements, so they agree even on an unsorted sequence.
import type { LazyLess } from '../../generated/number/forms.js';
import type { DecodeNumber, Encode, IndexSum, IntegerQuotient } from '../../kernel/digits/integer.js';
import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { indexed } from '../../kernel/sequence/access.js';
import type { IteratorAt } from '../../kernel/sequence/iterator.js';
import type { ElementOf, ReadShape, Sequence } from '../../kernel/sequence/read.js';
import type { Faltering, Places, ReadLazily } from '../../kernel/sequence/walk.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Value } from '../../kernel/type/inference.js';
import type { Call1, Call2 } from '../../lambda/call.js';
import { callback, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Callback, Fn, Lambda } from '../../lambda/fn.js';
import { less } from '../../number/comparison.js';
import type { CalledOr } from '../machinery/match.js';
import type { OnStep } from '../machinery/on-step.js';
import { located, type Located } from '../machinery/search.js';

type MiddleIndex<Low extends number, High extends number> = DecodeNumber<
  IntegerQuotient<Encode<IndexSum<Low, High>>, '2'>
>;

/** The first index from `Low` to `High` whose verdict is not `Before`, given that all those with `Before` come first. */
type Bisected<
  T extends Tuple,
  Test,
  Before,
  Name extends string,
  Low extends number,
  High extends number,
  At extends number = MiddleIndex<Low, High>,
> =
  Low extends High ? Low
  : Verdict<Call1<Test, T[At]>, Name> extends infer Answer ?
    Answer extends Before ? Bisected<T, Test, Before, Name, IndexSum<At, 1>, High>
    : Answer extends boolean ? Bisected<T, Test, Before, Name, Low, At>
    : Answer
  : never;

type BisectedShape<T, Test, Before, Name extends string> =
  T extends Tuple ? Bisected<T, Test, Before, Name, 0, T['length']>
  : T extends Open ? number
  : T extends Faltering ? BisectedShape<Places<T['steps']>, OnStep<Test>, Before, Name>
  : T;

type EachBisected<S, Test, Before, Name extends string> =
  [S] extends [never] ? ReadShape<S, Name>
  : S extends unknown ? Located<S, BisectedShape<ReadLazily<S, Name>, Test, Before, Name>>
  : never;

type AttemptBisect<S, X, Test, Before, Name extends string> = Attempt<
  EachBisected<S, Test, Before, Name>,
  S,
  X
>;

function bound(
  name: string,
  sequence: unknown,
  predicate: unknown,
  isBefore: (precedes: Callback, element: unknown) => boolean,
): never {
  const cells = indexed(name, sequence);
  const precedes = callback(name, predicate === undefined ? less : predicate);
  let [low, high] = [0, cells.size()];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBefore(precedes, cells.cell(middle).get())) low = middle + 1;
    else high = middle;
  }
  return located(name, sequence, low);
}

interface PrecedesSought<X, Pred> extends Fn {
  result: Call2<Pred, this['arg1'], X>;
}

interface FollowsSought<X, Pred> extends Fn {
  result: Call2<Pred, X, this['arg1']>;
}

/**
 * In a sorted sequence, the iterator at the first element that does not precede `X`. `Pred` gets the element, then `X`.
 * @example
 * LowerBound<[1, 2, 2, 3], 2> // IteratorAt<[1, 2, 2, 3], 1>
 * lowerBound([1, 2, 2, 3], 2).index // 1
 */
export type LowerBound<S, X, Pred extends Lambda = LazyLess> =
  AttemptBisect<S, X, PrecedesSought<X, Giving<Pred, boolean>>, true, 'LowerBound'> extends infer Done ?
    Outcome<Done, IteratorAt<S>>
  : never;

export function lowerBound<
  S extends Sequence,
  X extends Value,
  Pred extends Predicate<[ElementOf<S>, X]> | undefined,
>(sequence: S, element: X, predicate?: Pred): LowerBound<S, X, CalledOr<Pred, LazyLess>> {
  return bound('LowerBound', sequence, predicate, (precedes, each) =>
    verdict('LowerBound', precedes(each, element)),
  );
}

/**
 * In a sorted sequence, the iterator at the first element that `X` precedes. `Pred` gets `X`, then the element.
 * @example
 * UpperBound<[1, 2, 2, 3], 2> // IteratorAt<[1, 2, 2, 3], 3>
 * upperBound([1, 2, 2, 3], 2).index // 3
 */
export type UpperBound<S, X, Pred extends Lambda = LazyLess> =
  AttemptBisect<S, X, FollowsSought<X, Giving<Pred, boolean>>, false, 'UpperBound'> extends infer Done ?
    Outcome<Done, IteratorAt<S>>
  : never;

export function upperBound<
  S extends Sequence,
  X extends Value,
  Pred extends Predicate<[X, ElementOf<S>]> | undefined,
>(sequence: S, element: X, predicate?: Pred): UpperBound<S, X, CalledOr<Pred, LazyLess>> {
  return bound(
    'UpperBound',
    sequence,
    predicate,
    (precedes, each) => !verdict('UpperBound', precedes(element, each)),
  );
}
