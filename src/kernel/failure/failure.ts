declare const failure: unique symbol;

/**
 * The result of a misused operation. Its message names the operation, then the cause.
 * @example
 * Front<[]> // Failure<'Front: the sequence is empty'>
 */
export interface Failure<Message extends string = string> {
  readonly [failure]: Message;
}

/** What a function throws where its type gives a {@link Failure}, with the same message. */
export class TypefoldError extends Error {
  override name = 'TypefoldError';
}

/** The lookup keeps this alias out of hovers, which show the `Failure` and its whole message. */
export type Fail<Name extends string, Cause extends string> = [Failure<`${Name}: ${Cause}`>][0];

export type MessageIn<X extends Failure> = X[typeof failure];

export function fail(name: string, cause: string): never {
  throw new TypefoldError(`${name}: ${cause}`);
}

/**
 * `Probe extends X` is the cheap first test for a failure: it does not distribute, and it is false for every
 * type but the failures, unions that hold one, and the top types.
 */
export type Probe = Failure<never>;

/** Whether `X` is a failure. `any` and `never` are not. */
export type Failed<X> =
  Probe extends X ?
    unknown extends X ? false
    : X extends Failure ? true
    : false
  : false;

/** Where only some values would fail, the type covers the others. */
export type SuccessesIfAny<Result, Whole = Result> =
  Result extends Failure ?
    [Whole] extends [Failure] ?
      Result
    : never
  : Result;

/** `X` without its failures, and so `never` if it has nothing else. */
export type Successes<X> =
  Probe extends X ?
    unknown extends X ?
      X
    : Exclude<X, Failure>
  : X;

/**
 * `Else`, unless `Candidate` is a failure. While `Candidate` is generic the compiler takes `Found` for
 * `unknown`, so generic callers see `Else` alone and can use it without a cast.
 */
export type FailureOr<Candidate, Else> =
  [Candidate] extends [infer Found] ?
    Failed<Found> extends true ?
      Found
    : Else
  : never;

interface Marked {
  '~marked': true;
}

/**
 * `Suspect<X> extends Sound` holds unless `X` has a failure. Unlike a test on `X` itself it is decided at once
 * for a type parameter: an intersection is checked against optional members by the members that it is known to have.
 */
export interface Suspect<X> {
  subject: X & Marked;
}

/** See {@link Suspect}. The failures with an `Excused` message pass too. */
export interface Sound<Excused = never> {
  subject: Marked & { readonly [failure]?: Excused };
}

/** A failure that generic callers do not see, by the same means as in {@link FailureOr}. */
export type Hidden<Candidate> = FailureOr<Candidate, never>;

export type NotStrict = [
  Failure<'typefold: turn on strict, or at least strictNullChecks, in tsconfig.json'>,
][0];

/** Without `strictNullChecks` an argument that is left out passes for any other, and answers would be wrong. */
type SoundIfStrict = undefined extends 0 ? 'lax' : 'sound';

/**
 * Wraps every public operation: a failure in an operand becomes the result, and the first one wins. Unlike a
 * conditional type, a lookup keeps the operation's name while it is generic, for hovers and emitted declarations.
 */
export type Checked<Result, A = never, B = never, C = never, D = never> = {
  suspect: FailureOr<A, FailureOr<B, FailureOr<C, FailureOr<D, SuccessesIfAny<Result>>>>>;
  sound: Result;
  lax: undefined extends 0 ? NotStrict : never;
}[Probe extends Result | A | B | C | D ? 'suspect' : SoundIfStrict];

type FailuresIn<Boxes> = Boxes extends [infer X] ? Hidden<X> : never;

/** The results for the members of a union, each in a box. Where members are data, a failure for one fails them all. */
export type UnlessAnyFails<Boxes extends [unknown]> =
  Probe extends Boxes[0] ?
    [FailuresIn<Boxes>] extends [never] ?
      Boxes[0]
    : FailuresIn<Boxes>
  : Boxes[0];
