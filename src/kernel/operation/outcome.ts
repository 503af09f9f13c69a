// Every public operation is written as `Attempt<…> extends infer Done ? Outcome<Done, Bound> : never`.
//
// While an operand is generic that conditional type stays unresolved, which has three uses. The compiler shows it by
// the operation's name, in hovers and emitted declarations. It takes `Done` for `unknown`, and so finds `Bound` without
// a search through the algorithm. And it fills in each operand once: before 5.9 it would do so for each mention.
//
// To compare two generic results, the compiler also looks at the first steps of what is attempted. Where those lead
// into a loop, they wait for their operands behind `[S] extends [infer Given]`.
import type { FailureOr, NotStrict, Probe, SuccessesIfAny } from '../failure/failure.js';

/** A result that has been worked out. */
export interface Known {
  result: unknown;
}

/** The compiler relates two of these only if their results are identical. The lookup drops the alias. */
type Seal<Result, Zero extends 0 = 0> = [Zero extends Result ? 1 : Zero][0];

/**
 * To compare two generic results the compiler would go through the whole algorithm. It gives up at `'~sealed'`, and
 * the `-?` has it compare a user's `Box<A>` and `Box<B>` by their members, which hold results that are known.
 */
interface Computed<Result> {
  '~sealed': { [Key in Seal<Result>]-?: 0 };
  result: Result;
}

/** Without `strictNullChecks` an argument that is left out passes for any other, and answers would be wrong. */
type ComputedIfStrict<Result> = undefined extends 0 ? Computed<NotStrict> : Computed<Result>;

/**
 * `never`, but until `Result` is known the compiler also counts the other branch. For `===` and `as` it is enough that
 * one branch fits, so two generic results can be compared wherever their bounds can.
 */
type Comparable<Result> = [Result] extends [Result] ? never : { '~sealed': never; result: never };

/** `Result`, unless one of the operands after it is a failure: then the first that is. */
export type Attempt<Result, A = never, B = never, C = never, D = never> =
  Probe extends Result | A | B | C | D ?
    | Computed<FailureOr<A, FailureOr<B, FailureOr<C, FailureOr<D, SuccessesIfAny<Result>>>>>>
    | Comparable<Result>
  : ComputedIfStrict<Result>;

/** The result of an {@link Attempt}. Generic callers see `Bound` in its place. */
export type Outcome<Done, Bound = unknown> = Done extends Known ? Done['result'] : Bound;
