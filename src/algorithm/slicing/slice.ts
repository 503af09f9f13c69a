import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import {
  amount,
  integer,
  truncated,
  type Amount,
  type FromFront,
  type Integer,
  type IsNegative,
} from '../../kernel/sequence/position.js';
import {
  read,
  type ElementOf,
  type Read,
  type ReadShape,
  type Sequence,
} from '../../kernel/sequence/read.js';
import type { Closed, Shape } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Optional } from '../../kernel/type/inference.js';
import type { IsAny } from '../../kernel/type/tests.js';
import {
  sliced,
  type Absorbed,
  type Cut,
  type Dropped,
  type Halves,
  type IsOutside,
  type Taken,
} from '../machinery/cut.js';

/**
 * The first `N` elements, or all of them if there are fewer. Fails on a negative count.
 * @example
 * Take<[1, 2, 3], 2> // [1, 2]
 * take([1, 2, 3], 2) // [1, 2]
 */
export type Take<S, N> =
  Attempt<Taken<Read<S, 'Take'>, Amount<N, 'Take'>>, S, N> extends infer Done ? Outcome<Done, ArrayBound<S>>
  : never;

export function take<S extends Sequence, N extends number>(sequence: S, count: N): Take<S, N> {
  return computed(sliced(read('Take', sequence), 0, amount('Take', count)));
}

/**
 * All but the first `N` elements, or none if there are fewer. Fails on a negative count.
 * @example
 * Drop<[1, 2, 3], 2> // [3]
 * drop([1, 2, 3], 2) // [3]
 */
export type Drop<S, N> =
  Attempt<Dropped<Read<S, 'Drop'>, Amount<N, 'Drop'>>, S, N> extends infer Done ? Outcome<Done, ArrayBound<S>>
  : never;

export function drop<S extends Sequence, N extends number>(sequence: S, count: N): Drop<S, N> {
  return computed(sliced(read('Drop', sequence), amount('Drop', count)));
}

/** A number as `Array.prototype.slice` reads it: `1.5` is `1`. For a huge one, 100,000 is past the end of any tuple. */
type TruncatedIndex<N> =
  N extends number ?
    `${N}` extends `${string}e-${string}` | `-0.${string}` ? 0
    : `${N}` extends `-${string}e+${string}` | '-Infinity' ? -100_000
    : `${N}` extends `${string}e+${string}` | 'Infinity' ? 100_000
    : `${N}` extends `${infer Whole extends number}.${string}` ? Whole
    : N
  : N;

type SliceIndex<N> = Integer<IsAny<N> extends true ? number : TruncatedIndex<N>, 'Slice'>;

/** `undefined` stands for an end that was left out. */
type SliceEnd<N> =
  [N] extends [never] ? SliceIndex<N>
  : N extends undefined ? undefined
  : SliceIndex<N>;

/** A negative `From` counts from the end of `T`, not from the end of what is left after the cut at `To`. */
type SlicedFromEnd<T, From extends number, To extends number> =
  T extends Tuple ? Dropped<Taken<T, To>, IsOutside<From, T> extends true ? 0 : FromFront<From, T['length']>>
  : IsNegative<To> extends true ? Taken<Dropped<Closed<T>, From>, To>
  : Dropped<Taken<Closed<T>, To>, number>;

type SlicedElements<T, From, To> =
  T extends Tuple ?
    From extends number ?
      To extends number ?
        IsNegative<From> extends true ?
          SlicedFromEnd<Shape<T>, From, To>
        : Dropped<Taken<T, To>, From>
      : To extends undefined ? Dropped<T, From>
      : To
    : From
  : T;

/**
 * The elements from `From` up to but not including `To`, as `Array.prototype.slice` gives them: a negative index
 * counts from the end, one out of range stops at the nearer end, and a fraction is truncated.
 * @example
 * Slice<[1, 2, 3, 4], 1, -1> // [2, 3]
 * slice([1, 2, 3, 4], -2) // [3, 4]
 */
export type Slice<S, From, To = undefined> =
  Attempt<Absorbed<SlicedElements<Read<S, 'Slice'>, SliceIndex<From>, SliceEnd<To>>>, S, From, To> extends (
    infer Done
  ) ?
    Outcome<Done, ArrayBound<S>>
  : never;

export function slice<S extends Sequence, From extends number, To extends number | undefined = undefined>(
  sequence: S,
  from: From,
  ...[to]: Optional<To>
): Slice<S, From, To> {
  return computed(
    sliced(
      read('Slice', sequence),
      truncated('Slice', from),
      truncated('Slice', to === undefined ? Infinity : to),
    ),
  );
}

type HalvesAsPair<Cuts> = Cuts extends Halves ? [Cuts['before'], Cuts['after']] : Cuts;

/**
 * The elements before an index and the rest, as a pair. A negative index counts from the end, and one out of range
 * stops at the nearer end.
 * @example
 * SplitAt<[1, 2, 3], 1> // [[1], [2, 3]]
 * splitAt([1, 2, 3], -1) // [[1, 2], [3]]
 */
export type SplitAt<S, I> =
  Attempt<HalvesAsPair<Cut<ReadShape<S, 'SplitAt'>, Integer<I, 'SplitAt'>>>, S, I> extends infer Done ?
    Outcome<Done, [ElementOf<S>[], ElementOf<S>[]]>
  : never;

export function splitAt<S extends Sequence, I extends number>(sequence: S, index: I): SplitAt<S, I> {
  const all = read('SplitAt', sequence);
  const at = integer('SplitAt', index);
  return computed([sliced(all, 0, at), sliced(all, at)]);
}
