// A public operation is written as `Attempt<…> extends infer Done ? Outcome<Done, Bound> : never`.
//
// That rests on one rule: the compiler leaves a conditional type unresolved while the type before `extends` is
// generic, and meanwhile takes whatever `infer` declares for `unknown`. So inside a user's generic function:
// - hovers and emitted declarations show the operation by its name;
// - `Done` is `unknown`, so the result is usable as a `Bound`, and the compiler does not go through the algorithm;
// - each operand is filled in once. Before TypeScript 5.9 it would be filled in for each mention.
//
// The gate, `[S] extends [infer Given] ? Work<Given> : never`, is the same rule on a small scale. For a known `S`
// it is just `Work<S>`: the brackets keep a union or `never` from being distributed. For a generic `S` it stays
// shut, and `Work` never sees the type parameter. Put one before a loop, because the compiler looks at the first
// steps of what is attempted when it compares two generic results, and would unroll the loop.
// A gate with a flag, `[S, true] extends [infer Given, infer IsKnown]`, also tells the two cases apart: `IsKnown`
// is `true` once `S` is known, and `unknown` until then.
import type { FailureOr, NotStrict, Probe, SuccessesIfAny } from '../failure/failure.js';

/** What an {@link Attempt} gives once its operands are known. */
export interface Known {
  result: unknown;
}

/**
 * While `Result` is generic this is an unresolved conditional type, and the compiler relates two of those only if
 * the types after `extends` are identical. `[…][0]` drops the alias (see `FailureOf` in ../failure/failure.ts), so that
 * the two are not compared by their type arguments instead.
 */
type Seal<Result, Zero extends 0 = 0> = [Zero extends Result ? 1 : Zero][0];

/**
 * Holds a result. `'~sealed'` is never read: it is there for when the compiler compares two generic results.
 * It comes first, so the comparison ends at the {@link Seal} and does not go through the algorithm in `result`.
 * Its `-?` makes the compiler distrust the variance of any type that is built on it. A user's `Box<A>` and
 * `Box<B>` are then compared member by member, where the results are known, and not by `A` and `B`.
 */
interface Computed<Result> {
  '~sealed': { [Key in Seal<Result>]-?: 0 };
  result: Result;
}

/** Without `strictNullChecks` an argument that is left out passes for any other, and answers would be wrong. */
type ComputedIfStrict<Result> = undefined extends 0 ? Computed<NotStrict> : Computed<Result>;

/**
 * Lets generic code use `===` and `as` between two results whose bounds overlap. It is `never` once `Result` is
 * known. Until then the compiler counts both branches, and for those operators one branch that fits is enough: the
 * second, whose members are `never`, fits any {@link Computed}.
 */
type Comparable<Result> = [Result] extends [Result] ? never : { '~sealed': never; result: never };

/** `Result` in a {@link Known}, unless one of the operands after it is a failure: then the first that is. */
export type Attempt<Result, A = never, B = never, C = never, D = never> =
  Probe extends Result | A | B | C | D ?
    | Computed<FailureOr<A, FailureOr<B, FailureOr<C, FailureOr<D, SuccessesIfAny<Result>>>>>>
    | Comparable<Result>
  : ComputedIfStrict<Result>;

/** The result of an {@link Attempt}. Generic callers see `Bound` in its place. */
export type Outcome<Done, Bound = unknown> = Done extends Known ? Done['result'] : Bound;
