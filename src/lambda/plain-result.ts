// What a plain function returns. The compiler cannot be asked what a generic one returns for given arguments, only
// whether it returns a given type. So a few likely results are put to it, and the first that it confirms is taken.

import type { Failure } from '../kernel/failure/failure.js';
import type { Custom, ElementOf } from '../kernel/sequence/read.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { PlainObject } from '../kernel/type/object.js';
import type { IsAny } from '../kernel/type/tests.js';

/** What a plain function returns. With its parameters inferred too, a generic one is taken at its constraints. */
export type PlainReturn<F> =
  F extends (...args: infer Params) => infer Result ? [Params, Result][1] : unknown;

/**
 * `Result` with `X` wherever a type parameter left `unknown` or `Value`, down to three levels: with `X` = 1,
 * `{ a: unknown }` gives `{ a: 1 }`.
 */
type ResultGuess<Result, X, Levels = '...'> =
  [unknown] extends [Result] ? X
  : Levels extends `.${infer Lower}` ? ResultGuessInside<Result, X, Lower>
  : Result;

type ResultGuessInside<Result, X, Levels> =
  Result extends Tuple | PlainObject ? { [Key in keyof Result]: ResultGuess<Result[Key], X, Levels> }
  : Result extends Promise<infer Inner> ? Promise<ResultGuess<Inner, X, Levels>>
  : Result;

/** `Value` becomes `unknown`. It holds anything too, and its members are only hints for inference. */
type UnhintedResult<Result> = [IsAny<Result>, unknown] extends [false, Result] ? unknown : Result;

/** What a type parameter is likely to stand for, when the first two arguments are `A` and `B`. */
type GuessCandidates<A, B, Element = ElementOf<A>> = [
  A,
  Element,
  Element[],
  B,
  A | B,
  Element | B,
  (Element | B)[],
];

type FirstConfirmedGuess<F, Args extends Tuple, Result, Untried> =
  Untried extends [infer X, ...infer Later] ?
    F extends (...args: Args) => ResultGuess<Result, X> ?
      ResultGuess<Result, X>
    : FirstConfirmedGuess<F, Args, Result, Later>
  : UnhintedResult<Result>;

/** A guess that cannot be right. */
interface WrongGuess {
  '~unrelated': true;
}

/** A function that returns `[]` confirms every guess of an array, the wrong one too. Its result is `[]`. */
type UnguessedResult<F, Args extends Tuple, Result> =
  [Extract<Result, Tuple>] extends [never] ? UnhintedResult<Result>
  : F extends (...args: Args) => [] ? []
  : UnhintedResult<Result>;

/** Tries a wrong guess first. A function that confirms it, as one with overloads may, would confirm any. */
type GuessedResult<F, Args extends Tuple, Result> =
  F extends (...args: Args) => ResultGuess<Result, WrongGuess> ? UnguessedResult<F, Args, Result>
  : FirstConfirmedGuess<F, Args, Result, GuessCandidates<Args[0], '1' extends keyof Args ? Args[1] : never>>;

/**
 * For a function that takes the arguments, but is not confirmed to return `Result`. If that is a view it is kept:
 * a view of one sequence is no subtype of a view of any, so none is ever confirmed.
 */
type ResultAtConstraints<Result> = [Extract<Result, Custom>] extends [never] ? unknown : Result;

/** `keyof T` and `T[keyof T]` are `never` at the constraints, which makes a generic function look like a plain one. */
type ConfirmedResult<F, Args extends Tuple, Result> = F extends (...args: Args) => Result ? Result : unknown;

/** What the plain function `F` returns for `Args`. If it is not known to take them, that may be anything. */
export type ResultFor<F, Args extends Tuple> =
  F extends (...args: infer Params) => infer Result ?
    ((...args: Params) => Result) extends F ?
      [Result] extends [never] ? ConfirmedResult<F, Args, Result>
      : [Result] extends [boolean] ? Result
      : ConfirmedResult<F, Args, Result>
    : F extends (...args: Args) => Result ? GuessedResult<F, Args, Result>
    : [Result] extends [boolean] ? boolean
    : F extends (...args: Args) => Failure ? Result
    : ((...args: Params) => Result) extends (...args: Args) => unknown ? ResultAtConstraints<Result>
    : unknown
  : unknown;
