// MPL's reverse algorithms. Each is a root algorithm over the reversed sequence, and fails as those two do.
import type { Output } from '../algorithm/machinery/output.js';
import { filter, type Filter } from '../algorithm/transformation/filter.js';
import { partition, type Partition } from '../algorithm/transformation/partition.js';
import { remove, removeIf, type Remove, type RemoveIf } from '../algorithm/transformation/remove.js';
import { replace, replaceIf, type Replace, type ReplaceIf } from '../algorithm/transformation/replace.js';
import { reverse, type Reverse } from '../algorithm/transformation/reverse.js';
import { transform, type Transform } from '../algorithm/transformation/transform.js';
import { uniqueAdjacent, type UniqueAdjacent } from '../algorithm/transformation/unique.js';
import type { Checked } from '../kernel/failure/failure.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import type { Untyped } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { Called, Operation, Predicate } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';

/** `S` reversed. `A` to `C` are the other operands: the function has them before it reads `S`, so they fail first. */
type ReversedOperand<S, A, B = never, C = never> = Checked<Reverse<S>, S, A, B, C>;

/** Loosely typed, as each function here declares its own result. */
function backward(sequence: Sequence): Untyped[] {
  return computed(reverse(sequence));
}

/**
 * MPL's `reverse_transform`: {@link Transform} from the back.
 * @example
 * ReverseTransform<[1, 2, 3], lazy.Times<_1, 10>> // [30, 20, 10]
 * reverseTransform([1, 2, 3], lazy.times(_1, 10)) // [30, 20, 10]
 */
export type ReverseTransform<S, Op extends Lambda, Out = undefined> = Transform<
  ReversedOperand<S, Out>,
  Op,
  Out
>;

export function reverseTransform<
  S extends Sequence,
  Op extends Operation<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, operation: Op, output?: Out): ReverseTransform<S, Called<Op>, Out> {
  return computed(transform(backward(sequence), operation, output));
}

/**
 * MPL's `reverse_copy_if`: {@link Filter} from the back.
 * @example
 * ReverseCopyIf<[1, -2, 3], lazy.Greater<_1, 0>> // [3, 1]
 * reverseCopyIf([1, -2, 3], lazy.greater(_1, 0)) // [3, 1]
 */
export type ReverseCopyIf<S, Pred extends Lambda, Out = undefined> = Filter<
  ReversedOperand<S, Out>,
  Pred,
  Out
>;

export function reverseCopyIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): ReverseCopyIf<S, Called<Pred>, Out> {
  return computed(filter(backward(sequence), predicate, output));
}

/**
 * MPL's `reverse_remove`: {@link Remove} from the back.
 * @example
 * ReverseRemove<[1, 2, 1, 3], 1> // [3, 2]
 * reverseRemove([1, 2, 1, 3], 1) // [3, 2]
 */
export type ReverseRemove<S, X, Out = undefined, In extends World = 'types'> = Remove<
  ReversedOperand<S, X, Out>,
  X,
  Out,
  In
>;

export function reverseRemove<S extends Sequence, X extends Value, Out extends Output = undefined>(
  sequence: S,
  element: X,
  output?: Out,
): ReverseRemove<S, X, Out, 'values'> {
  return computed(remove(backward(sequence), element, output));
}

/**
 * MPL's `reverse_remove_if`: {@link RemoveIf} from the back.
 * @example
 * ReverseRemoveIf<[1, -2, 3], lazy.Less<_1, 0>> // [3, 1]
 * reverseRemoveIf([1, -2, 3], lazy.less(_1, 0)) // [3, 1]
 */
export type ReverseRemoveIf<S, Pred extends Lambda, Out = undefined> = RemoveIf<
  ReversedOperand<S, Out>,
  Pred,
  Out
>;

export function reverseRemoveIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): ReverseRemoveIf<S, Called<Pred>, Out> {
  return computed(removeIf(backward(sequence), predicate, output));
}

/**
 * MPL's `reverse_replace`: {@link Replace} from the back.
 * @example
 * ReverseReplace<[1, 2, 3], 1, 0> // [3, 2, 0]
 * reverseReplace([1, 2, 3], 1, 0) // [3, 2, 0]
 */
export type ReverseReplace<S, Old, New, Out = undefined, In extends World = 'types'> = Replace<
  ReversedOperand<S, Old, New, Out>,
  Old,
  New,
  Out,
  In
>;

export function reverseReplace<
  S extends Sequence,
  Old extends Value,
  New extends Value,
  Out extends Output = undefined,
>(sequence: S, old: Old, replacement: New, output?: Out): ReverseReplace<S, Old, New, Out, 'values'> {
  return computed(replace(backward(sequence), old, replacement, output));
}

/**
 * MPL's `reverse_replace_if`: {@link ReplaceIf} from the back.
 * @example
 * ReverseReplaceIf<[1, -2, 3], lazy.Less<_1, 0>, 0> // [3, 0, 1]
 * reverseReplaceIf([1, -2, 3], lazy.less(_1, 0), 0) // [3, 0, 1]
 */
export type ReverseReplaceIf<S, Pred extends Lambda, New, Out = undefined> = ReplaceIf<
  ReversedOperand<S, New, Out>,
  Pred,
  New,
  Out
>;

export function reverseReplaceIf<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  New extends Value,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, replacement: New, output?: Out): ReverseReplaceIf<S, Called<Pred>, New, Out> {
  return computed(replaceIf(backward(sequence), predicate, replacement, output));
}

/**
 * MPL's `reverse_unique`: {@link UniqueAdjacent} from the back.
 * @example
 * ReverseUnique<[1, 1, 2, 1, 3], lazy.EqualTo> // [3, 1, 2, 1]
 * reverseUnique([1, 1, 2, 1, 3], lazy.equalTo) // [3, 1, 2, 1]
 */
export type ReverseUnique<S, Pred extends Lambda, Out = undefined> = UniqueAdjacent<
  ReversedOperand<S, Out>,
  Pred,
  Out
>;

export function reverseUnique<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>, ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): ReverseUnique<S, Called<Pred>, Out> {
  return computed(uniqueAdjacent(backward(sequence), predicate, output));
}

/**
 * MPL's `reverse_partition`: {@link Partition} from the back.
 * @example
 * ReversePartition<[1, -2, 3], lazy.Greater<_1, 0>> // [[3, 1], [-2]]
 * reversePartition([1, -2, 3], lazy.greater(_1, 0)) // [[3, 1], [-2]]
 */
export type ReversePartition<S, Pred extends Lambda> = Partition<Reverse<S>, Pred>;

export function reversePartition<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): ReversePartition<S, Called<Pred>> {
  return computed(partition(backward(sequence), predicate));
}

/**
 * MPL's `reverse_stable_partition`, which is {@link ReversePartition}.
 * @example
 * ReverseStablePartition<[1, -2, 3], lazy.Less<_1, 0>> // [[-2], [3, 1]]
 * reverseStablePartition([1, -2, 3], lazy.less(_1, 0)) // [[-2], [3, 1]]
 */
export type ReverseStablePartition<S, Pred extends Lambda> = ReversePartition<S, Pred>;

export const reverseStablePartition: typeof reversePartition = reversePartition;
