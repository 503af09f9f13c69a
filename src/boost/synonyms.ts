// Other names for root operations. A failure names the root operation.
import { fold, type Fold } from '../algorithm/iteration/fold.js';
import { filter, type Filter } from '../algorithm/transformation/filter.js';
import { partition, type Partition } from '../algorithm/transformation/partition.js';
import { reverse, type Reverse } from '../algorithm/transformation/reverse.js';
import { deref, type Deref } from '../iterator/deref.js';
import { categoryOf, type CategoryOf } from '../iterator/ends.js';
import { advance, type Advance } from '../iterator/move.js';
import type { World } from '../kernel/operation/world.js';
import type { Lambda } from '../lambda/fn.js';
import { applyIf, if_, type ApplyIf, type If } from '../logic/if.js';
import { times, type Times } from '../number/times.js';
import { at, type At } from '../sequence/at.js';

/**
 * MPL's `if_c`, which is {@link If}.
 * @example
 * IfC<true, 'yes', 'no'> // 'yes'
 * ifC(true, 'yes', 'no') // 'yes'
 */
export type IfC<C, Then, Else> = If<C, Then, Else>;

export const ifC: typeof if_ = if_;

/**
 * MPL's `eval_if`, which is {@link ApplyIf}.
 * @example
 * EvalIf<true, lazy.Plus<1, 2>, lazy.Divides<1, 0>> // 3
 * evalIf(true, lazy.plus(1, 2), lazy.divides(1, 0)) // 3
 */
export type EvalIf<C, Then, Else, In extends World = 'types'> = ApplyIf<C, Then, Else, In>;

export const evalIf: typeof applyIf = applyIf;

/**
 * MPL's `eval_if_c`, which is {@link ApplyIf}.
 * @example
 * EvalIfC<false, lazy.Divides<1, 0>, lazy.Plus<1, 2>> // 3
 * evalIfC(false, lazy.divides(1, 0), lazy.plus(1, 2)) // 3
 */
export type EvalIfC<C, Then, Else, In extends World = 'types'> = ApplyIf<C, Then, Else, In>;

export const evalIfC: typeof applyIf = applyIf;

/**
 * MPL's `multiplies`, which is {@link Times}.
 * @example
 * Multiplies<6, 7> // 42
 * multiplies(6, 7) // 42
 */
export type Multiplies<A, B, In extends World = 'types'> = Times<A, B, In>;

export const multiplies: typeof times = times;

/**
 * MPL's `at_c`, which is {@link At}.
 * @example
 * AtC<['a', 'b'], 1> // 'b'
 * atC(['a', 'b'], 1) // 'b'
 */
export type AtC<S, I> = At<S, I>;

export const atC: typeof at = at;

/**
 * MPL's and Fusion's `advance_c`, which is {@link Advance}.
 * @example
 * Deref<AdvanceC<Begin<[1, 2, 3]>, 2>> // 3
 * deref(advanceC(begin([1, 2, 3]), 2)) // 3
 */
export type AdvanceC<It, N> = Advance<It, N>;

export const advanceC: typeof advance = advance;

/**
 * Fusion's `value_of`, which is {@link Deref}.
 * @example
 * ValueOf<Begin<['a', 'b']>> // 'a'
 * valueOf(begin(['a', 'b'])) // 'a'
 */
export type ValueOf<It> = Deref<It>;

export const valueOf: typeof deref = deref;

/**
 * MPL's `iterator_category`, which is {@link CategoryOf}.
 * @example
 * IteratorCategory<Begin<[1]>> // 'random access'
 * iteratorCategory(begin([1])) // 'random access'
 */
export type IteratorCategory<It> = CategoryOf<It>;

export const iteratorCategory: typeof categoryOf = categoryOf;

/**
 * MPL's `accumulate`, which is {@link Fold}.
 * @example
 * Accumulate<[1, 2, 3], 0, lazy.Plus> // 6
 * accumulate([1, 2, 3], 0, lazy.plus) // 6
 */
export type Accumulate<S, State, Op extends Lambda> = Fold<S, State, Op>;

export const accumulate: typeof fold = fold;

/**
 * MPL's `copy_if`, which is {@link Filter}.
 * @example
 * CopyIf<[1, -2, 3], lazy.Greater<_1, 0>> // [1, 3]
 * copyIf([1, -2, 3], lazy.greater(_1, 0)) // [1, 3]
 */
export type CopyIf<S, Pred extends Lambda, Out = undefined> = Filter<S, Pred, Out>;

export const copyIf: typeof filter = filter;

/**
 * Fusion's `filter_if`, which is {@link Filter}.
 * @example
 * FilterIf<[1, -2, 3], lazy.Less<_1, 0>> // [-2]
 * filterIf([1, -2, 3], lazy.less(_1, 0)) // [-2]
 */
export type FilterIf<S, Pred extends Lambda, Out = undefined> = Filter<S, Pred, Out>;

export const filterIf: typeof filter = filter;

/**
 * MPL's `stable_partition`, which is {@link Partition}.
 * @example
 * StablePartition<[1, -2, 3], lazy.Greater<_1, 0>> // [[1, 3], [-2]]
 * stablePartition([1, -2, 3], lazy.greater(_1, 0)) // [[1, 3], [-2]]
 */
export type StablePartition<S, Pred extends Lambda> = Partition<S, Pred>;

export const stablePartition: typeof partition = partition;

/**
 * MPL's `reverse_copy`, which is {@link Reverse}.
 * @example
 * ReverseCopy<[1, 2, 3]> // [3, 2, 1]
 * reverseCopy([1, 2, 3]) // [3, 2, 1]
 */
export type ReverseCopy<S, Out = undefined> = Reverse<S, Out>;

export const reverseCopy: typeof reverse = reverse;
