import type { Lesser, LiteralOrder } from '../../kernel/digits/order.js';
import { sameValue } from '../../kernel/equality/same-value.js';
import { verdict } from '../../kernel/failure/condition.js';
import type { Failure } from '../../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { indexed } from '../../kernel/sequence/access.js';
import type { ElementOf, Sequence } from '../../kernel/sequence/read.js';
import type { Faltering, Places, ReadLazily, Walk } from '../../kernel/sequence/walk.js';
import type { Indices, Leading } from '../../kernel/tuple/blank.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Call2 } from '../../lambda/call.js';
import { callback, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Fn, Lambda } from '../../lambda/fn.js';
import type { Alike, CalledOr } from '../machinery/match.js';
import type { OnSteps } from '../machinery/on-step.js';
import type { Sought, Whether } from '../machinery/search.js';

interface HoldsAtIndex<A extends Indexed, B extends Indexed, Pred> extends Fn {
  result: Call2<Pred, A[`${this['arg1'] & number}`], B[`${this['arg1'] & number}`]>;
}

/** Whether `Pred` holds at each position of `B`, all of which `A` has too. */
type HoldsPairwise<A extends Tuple, B extends Tuple, Pred, Name extends string> = Whether<
  Sought<Indices<B>, HoldsAtIndex<A, B, Pred>, false, Name>,
  false,
  true
>;

type FixedFront<T> = T extends Open ? T['head'] : Extract<T, Tuple>;

/** Where a length is not known, only a difference between the fixed fronts settles the answer. */
type EqualIfFrontsAre<A extends Tuple, B extends Tuple, Pred, Name extends string> =
  // Distributing keeps this alias out of hovers.
  A extends unknown ? false | HoldsPairwise<A, Leading<B, Lesser<A['length'], B['length']>>, Pred, Name>
  : never;

type EqualShapes<A, B, Pred, Orders, Name extends string> =
  A extends Tuple | Open ?
    B extends Tuple | Open ?
      [A, B] extends [infer Whole extends Tuple, infer Part extends Tuple] ?
        LiteralOrder<Whole['length'], Part['length']> extends Orders ?
          HoldsPairwise<Whole, Part, Pred, Name>
        : false
      : [B, Orders] extends [Tuple, 0] ? EqualIfFrontsAre<FixedFront<A>, FixedFront<B>, Pred, Name>
      : [B, LiteralOrder<FixedFront<A>['length'], FixedFront<B>['length']>] extends [Tuple, 0 | 1] ?
        HoldsPairwise<FixedFront<A>, FixedFront<B>, Pred, Name>
      : EqualIfFrontsAre<FixedFront<A>, FixedFront<B>, Pred, Name>
    : B
  : A;

type StepsToCompare<S, T> = T extends Failure ? T : Places<Walk<S>>;

/**
 * If either side is a view that may fail, both are compared as steps, so that an early difference hides a late failure.
 */
type EqualSequences<
  A,
  B,
  Pred,
  Orders,
  Name extends string,
  Left = ReadLazily<A, Name>,
  Right = ReadLazily<B, Name>,
> =
  [Extract<Left | Right, Faltering>] extends [never] ? EqualShapes<Left, Right, Pred, Orders, Name>
  : EqualShapes<StepsToCompare<A, Left>, StepsToCompare<B, Right>, OnSteps<Pred>, Orders, Name>;

/** `Orders` says how the length of `A` may compare with that of `B`: `0` for equal, and `0 | 1` for at least as long. */
type AttemptEqual<A, B, Pred, Orders, Name extends string> = Attempt<
  EqualSequences<A, B, Pred, Orders, Name>,
  A,
  B
>;

function matching(name: string, a: unknown, b: unknown, predicate: unknown, mayBeLonger: boolean): never {
  const [whole, part] = [indexed(name, a), indexed(name, b)];
  const holds = callback(name, predicate === undefined ? sameValue : predicate);
  const length = part.size();
  let matched = mayBeLonger ? whole.size() >= length : whole.size() === length;
  for (let index = 0; matched && index < length; index++) {
    matched = verdict(name, holds(whole.cell(index).get(), part.cell(index).get()));
  }
  return computed(matched);
}

/**
 * Whether two sequences have one length, and `Pred` holds of each pair of elements. By default they must be the same.
 * @example
 * Equal<[1, 2], readonly [1, 2]> // true
 * equal([1, 2], [2, 3], lazy.less) // true
 */
export type Equal<A, B, Pred extends Lambda = Alike> =
  AttemptEqual<A, B, Giving<Pred, boolean>, 0, 'Equal'> extends infer Done ? Outcome<Done, boolean> : never;

export function equal<
  A extends Sequence,
  B extends Sequence,
  Pred extends Predicate<[ElementOf<A>, ElementOf<B>]> | undefined,
>(a: A, b: B, predicate?: Pred): Equal<A, B, CalledOr<Pred, Alike>> {
  return matching('Equal', a, b, predicate, false);
}

/**
 * Whether a sequence begins with the elements of `Prefix`, compared as by {@link Equal}.
 * @example
 * StartsWith<[1, 2, 3], [1, 2]> // true
 * startsWith([1], [1, 2]) // false
 */
export type StartsWith<S, Prefix, Pred extends Lambda = Alike> =
  AttemptEqual<S, Prefix, Giving<Pred, boolean>, 0 | 1, 'StartsWith'> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function startsWith<
  S extends Sequence,
  Prefix extends Sequence,
  Pred extends Predicate<[ElementOf<S>, ElementOf<Prefix>]> | undefined,
>(sequence: S, prefix: Prefix, predicate?: Pred): StartsWith<S, Prefix, CalledOr<Pred, Alike>> {
  return matching('StartsWith', sequence, prefix, predicate, true);
}
