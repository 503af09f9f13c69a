import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { accessOf, type SizeOf } from '../kernel/sequence/access.js';
import type { Custom, Read } from '../kernel/sequence/read.js';

const differInSize = 'the sequences differ in size';

/** `A` and `B` are the sizes. Their intersection is `never` only if they surely differ. */
type SwapResult<A, B> =
  A extends number ?
    B extends number ?
      [A & B] extends [never] ?
        Hidden<FailureOf<'Swap', typeof differInSize>>
      : undefined
    : B
  : A;

/**
 * Exchanges the elements of two sequences in place. Fails, and changes nothing, if their sizes differ or an
 * element cannot be changed.
 * @example
 * const [a, b] = [[1, 2], [3, 4]];
 * swap(a, b) // undefined
 * a.join() === '3,4' // true
 */
export type Swap<A, B> =
  Attempt<SwapResult<SizeOf<A, 'Swap'>, SizeOf<B, 'Swap'>>, A, B> extends infer Done ?
    Outcome<Done, undefined>
  : never;

/** Each sequence must be able to hold the other's elements. */
export type Exchangeable<A, B> =
  [Read<A, 'Swap'>, Read<B, 'Swap'>] extends [Read<B, 'Swap'>, Read<A, 'Swap'>] ? unknown
  : FailureOf<'Swap', 'the sequences hold different types'>;

export function swap<A extends [] | unknown[] | Custom, B extends [] | unknown[] | Custom>(
  a: A,
  b: B & Exchangeable<A, B>,
): Swap<A, B> {
  const [left, right] = [a, b].map((sequence) => Array.from(accessOf('Swap', sequence).cells()));
  if (left.length !== right.length) refuse('Swap', differInSize);
  const cells = [...left, ...right];
  const setters = cells.map((cell) => cell.set ?? refuse('Swap', 'an element cannot be changed'));
  const before = cells.map((cell) => cell.get());
  let done = 0;
  try {
    for (; done < cells.length; done++) setters[done](before[(done + left.length) % cells.length]);
  } catch (error) {
    // A map refuses another key only when it is written to.
    while (done-- > 0) setters[done](before[done]);
    throw error;
  }
  return computed(undefined);
}
