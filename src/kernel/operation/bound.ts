// What generic callers see. Each type here gives `Result` once that is known. Until then the compiler takes
// whatever is inferred for `unknown`, and so finds a simple bound without searching through the algorithm.
// They also keep a call's expected type out of the inference of its arguments, which 5.4 would widen.
import type { ElementOf, Sequence } from '../sequence/read.js';
import type { Tuple } from '../type/basic.js';

export type WithBound<Result, Bound> =
  [Result, true] extends [infer Known, infer IsKnown] ?
    IsKnown extends true ?
      Known
    : Bound
  : never;

/** `X` itself, where no other bound applies. */
export type WithOwnBound<X> = WithBound<X, NoInfer<X>>;

/** Bounded by an array of the elements of `Source`. */
export type WithArrayBound<Result, Source = Tuple> =
  [Result] extends [infer Known] ?
    unknown extends Known ?
      NoInfer<ElementOf<Source>>[]
    : Known
  : never;

/** The bound of an operation that gives a list when `S` is one. */
export type ArrayOrListBound<S, Added = []> = S extends Tuple ? NoInfer<ElementOf<S | Added>>[] : Sequence;

/** The bound of a sequence that is made of the elements of `S`. */
export type ArrayBound<S> = NoInfer<ElementOf<S>>[];
