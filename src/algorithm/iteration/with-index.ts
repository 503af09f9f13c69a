import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import {
  amount,
  integer,
  outOfRange,
  type Amount,
  type Integer,
  type IsNegative,
  type Offset,
  type OutOfRange,
} from '../../kernel/sequence/position.js';
import type { ElementOf } from '../../kernel/sequence/read.js';
import type { Call1 } from '../../lambda/call.js';
import { callback, type Called, type Operation } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { RangeC } from '../../sequence/range.js';

/** The union of the indices below `Size`. */
export type IndexBelow<Size> = ElementOf<RangeC<0, Size, 1, 'values'>>;

type CallOnEachIndex<I, Op> = I extends number ? Call1<Op, I> : I;

type IndexDispatched<Size, I, Op> =
  Size extends number ?
    I extends number ?
      number extends I ? CallOnEachIndex<IndexBelow<Size>, Op>
      : IsNegative<I> extends true ? OutOfRange<'WithIndex', I, Size>
      : number extends Size ? Call1<Op, I>
      : CallOnEachIndex<Offset<I, Size, 'WithIndex'>, Op>
    : I
  : Size;

/**
 * Calls `Op` with an index that is known only at run time, typed as one of the literals below `Size`. Fails if it
 * is none of them.
 * @example
 * WithIndex<3, number, lazy.Times<_1, 10>> // 0 | 10 | 20
 * withIndex(3, 2, lazy.times(_1, 10)) // 20
 */
export type WithIndex<Size, I, Op extends Lambda> =
  Attempt<IndexDispatched<Amount<Size, 'WithIndex', 1>, Integer<I, 'WithIndex'>, Op>, Size, I> extends (
    infer Done
  ) ?
    Done extends Known ?
      Done['result']
    : Call1<Op, number>
  : never;

export function withIndex<Size extends number, I extends number, Op extends Operation<[IndexBelow<Size>]>>(
  size: Size,
  index: I,
  operation: Op,
): WithIndex<Size, I, Called<Op>> {
  const [limit, at] = [amount('WithIndex', size, 1), integer('WithIndex', index)];
  if (at < 0 || at >= limit) outOfRange('WithIndex', at, limit);
  return computed(callback('WithIndex', operation)(at));
}
