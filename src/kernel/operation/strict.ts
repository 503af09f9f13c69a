import type { Failed, Failure, MessageIn, Probe } from '../failure/failure.js';

// The checks that `typefold/strict` turns on. The build gives each public function `this: Refusing<Result, Mistakes>`.
// No call has a message as its `this`, so the compiler reports the call, and prints the message.

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `typefold/strict` adds to it
  interface TypefoldSettings {}
}

/** The compiler resolves a test of this where it is declared, so a check that is off costs nothing. */
export type IsStrict = 'strict' extends keyof TypefoldSettings ? true : false;

/** `X` if it is a failure, and otherwise `never`. */
export type FailureIn<X> = Failed<X> extends true ? X : never;

/** In generic code the compiler takes this for `true`, and so checks a call against the first branch of a test of it. */
export type HasNone<X> =
  [X, true] extends [infer Given, infer IsKnown] ?
    IsKnown extends true ?
      [Given] extends [never] ?
        true
      : false
    : true
  : never;

type MessagesOf<Found> = Found extends Failure ? MessageIn<Found> : never;

interface Refusals<Result, Mistakes> {
  none: unknown;
  some: MessagesOf<FailureIn<Result> | Mistakes>;
}

/** In generic code the compiler takes this for `'none'`, as it takes `HasNone` for `true`. */
type HowMany<Found> =
  [Found, true] extends [infer Given, infer IsKnown] ?
    IsKnown extends true ?
      [Given] extends [never] ?
        'none'
      : 'some'
    : 'none'
  : never;

/**
 * The `this` of a call that gives `Result`, and in which other checks found the failures `Mistakes`. It is an indexed
 * access because the compiler tries a generic conditional type with a wildcard for each type parameter, on which many
 * operations fail.
 */
export type Refusing<Result, Mistakes = never> =
  IsStrict extends false ? unknown
  : Refusals<Result, Mistakes>[Probe extends Result | Mistakes ? HowMany<FailureIn<Result> | Mistakes>
    : 'none'];

/** As the last parameters of an overload, this has the compiler pass it over in silence, for the next to report. */
export type PassedOver<Refusal> = unknown extends Refusal ? [] : [refused: never];
