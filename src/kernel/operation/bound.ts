// A bound is what a generic caller sees in place of a result that cannot be computed yet: in a function of `S`,
// `Reverse<S>` is usable as an array. The `With…` types give `Result` once that is known, and a bound until then,
// by the gate that outcome.ts explains.
// The gate also keeps a call's expected type out of the inference of its arguments, which TypeScript 5.4 would
// widen.
import type { ElementOf, Sequence } from '../sequence/read.js';
import type { Tuple } from '../type/basic.js';

/** `Result`, which generic callers see as `Bound`. */
export type WithBound<Result, Bound> =
  [Result, true] extends [infer Known, infer IsKnown] ?
    IsKnown extends true ?
      Known
    : Bound
  : never;

/** `X`, which generic callers see as `X` too. It is for the gate alone, where no other bound applies. */
export type WithOwnBound<X> = WithBound<X, NoInfer<X>>;

/** `Result`, which generic callers see as an array of the elements of `Source`. */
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
