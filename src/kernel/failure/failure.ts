import { mark, type Marks } from '../marks.js';

declare const failure: Marks['failure'];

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

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, mark('error'), { value: true });
  }

  /** An error from another copy of the package is one too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isMarked = typeof value === 'object' && value !== null && mark('error') in value;
    return this === TypefoldError ? isMarked : Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

/**
 * The failure of the operation `Name`: `FailureOf<'At', 'why'>` is `Failure<'At: why'>`.
 *
 * `[X][0]` is just `X`, but it drops the alias. The compiler labels a type with the alias whose right side created
 * it, and prints that label in hovers and emitted declarations. A lookup only finds a type that exists already, so
 * that gets no label. Here users see the `Failure` and its whole message, and not `FailureOf<…>`.
 */
export type FailureOf<Name extends string, Cause extends string> = [Failure<`${Name}: ${Cause}`>][0];

export type MessageIn<X extends Failure> = X[typeof failure];

export function refuse(name: string, cause: string): never {
  throw new TypefoldError(`${name}: ${cause}`);
}

/**
 * `Probe extends X` is a cheap first test for a failure. With `X` on the right a union is not distributed. It
 * holds only if `X` is a failure, a union with one, or a type as wide as `unknown`, `any` or `{}`.
 */
export type Probe = [Failure<never>][0];

/** Whether `X` is a failure. `any` and `never` are not. */
export type Failed<X> =
  Probe extends X ?
    unknown extends X ? false
    : X extends Failure ? true
    : false
  : false;

/**
 * A union without its failures, unless it has nothing else: `1 | Failure` gives `1`, and `Failure` stays. Where
 * only some values would make a function throw, its type describes the others.
 */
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
 * `Else`, unless `Candidate` is a failure. The gate (see ../operation/outcome.ts) makes `Found` `unknown` while
 * `Candidate` is generic, so generic callers see `Else` alone and can use it without a cast.
 */
export type FailureOr<Candidate, Else> =
  [Candidate] extends [infer Found] ?
    Failed<Found> extends true ?
      Found
    : Else
  : never;

/** Makes an intersection of whatever a {@link Suspect} holds. */
interface Marked {
  '~marked': true;
}

/**
 * `Suspect<X> extends Sound` means "no member of `X` is a failure", and holds for a type parameter too.
 *
 * `X extends Failure` would stay unresolved while `X` is generic. An interface around `X` does not count as
 * generic, so the compiler answers at once. It checks the intersection against the optional key of {@link Sound}
 * by the members that it is known to have, and a type parameter is not known to have that key.
 */
export interface Suspect<X> {
  subject: X & Marked;
}

/** What a {@link Suspect} is tested against. It forbids the key of a failure, unless the message is `Excused`. */
export interface Sound<Excused = never> {
  subject: Marked & { readonly [failure]?: Excused };
}

/** The failure `Candidate`, which generic callers see as `never`, so that it stays out of their bounds. */
export type Hidden<Candidate> = FailureOr<Candidate, never>;

/** The result of any operation without `strictNullChecks`. `[…][0]` drops the alias: see {@link FailureOf}. */
export type NotStrict = [
  Failure<'typefold: turn on strict, or at least strictNullChecks, in tsconfig.json'>,
][0];

/** Without `strictNullChecks` an argument that is left out passes for any other, and answers would be wrong. */
type SoundIfStrict = undefined extends 0 ? 'lax' : 'sound';

/** Under `strict` this is `never`, so hovers do not show the message. */
type FailureIfLax = undefined extends 0 ? NotStrict : never;

/**
 * `Result`, unless one of the operands after it is a failure: then the first that is. It is `Attempt` (see
 * ../operation/outcome.ts) without the box and the bound, as the `result` of a lambda needs it. It picks its
 * branch by a lookup, which keeps the name of the alias around it while it is generic, for hovers and emitted
 * declarations.
 */
export type Checked<Result, A = never, B = never, C = never, D = never> = {
  suspect: FailureOr<A, FailureOr<B, FailureOr<C, FailureOr<D, SuccessesIfAny<Result>>>>>;
  sound: Result;
  lax: FailureIfLax;
}[Probe extends Result | A | B | C | D ? 'suspect' : SoundIfStrict];

type FailuresIn<Boxes> = Boxes extends [infer X] ? Hidden<X> : never;

/**
 * Unboxes the results for the members of a union, unless any failed: `[1] | [2]` gives `1 | 2`, and
 * `[1] | [Failure]` gives the failure. It is for unions whose members are data, and not the values that one
 * operand may have.
 */
export type UnlessAnyFails<Boxes extends [unknown]> =
  Probe extends Boxes[0] ?
    [FailuresIn<Boxes>] extends [never] ?
      Boxes[0]
    : FailuresIn<Boxes>
  : Boxes[0];
