import type { Failed, Failure, MessageIn } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';

/**
 * Generic callers see `true`, so the compiler lets their argument through. It first tries a wildcard for that, on
 * which a check may fail. The test of `Arg` makes the answer a wildcard too.
 */
type PassesCheck<Arg, Check> =
  Attempt<
    Arg extends unknown ?
      Failed<Check> extends true ?
        false
      : true
    : never
  > extends infer Done ?
    Outcome<Done, true>
  : never;

/**
 * The failure, or its message for an argument that is that failure itself. Behind the gate (see
 * kernel/operation/outcome.ts) nothing is inferred from it, and the function's body sees `never`.
 */
type Objection<Arg, Check> =
  [Arg, Check] extends [infer Given, infer Found] ?
    Found extends Failure ?
      [Given] extends [Found] ?
        MessageIn<Found>
      : Found
    : never
  : never;

/**
 * The type of a parameter that is checked at the call. `Arg` is inferred as usual, and where `Check` is a failure the
 * argument is refused with its message. A generic argument passes, as does one that fails for only some of its values.
 * @eager
 * @example
 * Validated<[1], Front<[1]>> // [1]
 * Validated<[], Front<[]>> // Failure<'Front: the sequence is empty'>
 */
export type Validated<Arg, Check> = PassesCheck<Arg, Check> extends true ? Arg : Objection<Arg, Check>;
