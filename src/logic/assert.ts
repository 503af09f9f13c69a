// An assertion is a constraint that its own argument breaks, so the error lands on the line that asserts.
import type { Identical } from '../kernel/equality/identical.js';
import type { SameType } from '../kernel/equality/same-type.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { evaluator } from '../kernel/failure/lambda-mark.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Call2 } from '../lambda/call.js';
import type { Difference, Likeness } from './difference.js';
import type { IsEquivalent } from './type-tests.js';

/**
 * What the compiler says that the argument of a false assertion does not satisfy. Against a literal, it names the
 * argument exactly: `false` rather than `boolean`.
 */
export type Expected<X> = '~expected' & { '~expected': X };

/** `any` satisfies every constraint but `never`. */
type Unmet<Actual, Wanted> = IsAny<Actual> extends true ? never : Expected<Wanted>;

type Exactly<Actual, Wanted> = SameType<Actual, Wanted> extends true ? unknown : Unmet<Actual, Wanted>;

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type DigitsIfNever<C> = [C, Digit] extends [never, infer Digits extends string] ? Digits : never;

/**
 * `never` satisfies every constraint there is, so for it alone the constraint is made too large to compute.
 * The compiler then reports a "union type that is too complex" on the assertion's line.
 */
type TooComplex<D extends string> = `${D}${D}${D}${D}${D}${D}`;

/** The error for a circular member quotes its name, which can be a sentence. */
type Circular<Sentence extends string> = { [Key in Sentence]: Said<Key> };

type Said<Sentence extends string> =
  Sentence extends unknown ? [Circular<Sentence>[keyof Circular<Sentence>]][0] : never;

/** The compiler says this once, and then remembers the member. So the other error has to stay. */
type ExplainNever<C> =
  [C, 'The asserted type is never, which proves nothing'] extends [never, infer Sentence extends string] ?
    [Said<Sentence>] extends [unknown] ?
      never
    : never
  : never;

type RefuseNever<C> = ExplainNever<C> | TooComplex<DigitsIfNever<C>>;

/**
 * Compiles only if `C` is `true`. `boolean`, `any`, `never` and failures are errors.
 * @eager
 * @example
 * Assert<Less<1, 2>> // true
 */
export type Assert<C extends Exactly<C, true> | RefuseNever<C>> = true;

/**
 * Compiles only if `C` is `false`.
 * @eager
 * @example
 * AssertNot<Less<2, 1>> // true
 */
export type AssertNot<C extends Exactly<C, false> | RefuseNever<C>> = true;

/** `Report` as a constraint that `Argument` breaks, even if that is `any` or looks like a report. */
export type Against<Argument, Report> = [Argument] extends [Report] ? never : Report;

/** `never` and `any` would satisfy a report, so it is then held against the second argument. */
type IsSecondBlamed<Actual, Wanted> =
  [Wanted] extends [never] ? false
  : [Actual] extends [never] ? true
  : IsAny<Wanted> extends true ? false
  : IsAny<Actual>;

type FirstUnlike<Actual, Wanted, How extends Likeness> =
  IsSecondBlamed<Actual, Wanted> extends true ? unknown : Against<Actual, Difference<Actual, Wanted, How>>;

type FirstSame<Actual, Wanted> =
  SameType<Actual, Wanted> extends true ? unknown : FirstUnlike<Actual, Wanted, 'same'>;

type FirstEquivalent<Actual, Wanted> =
  IsEquivalent<Actual, Wanted> extends true ? unknown : FirstUnlike<Actual, Wanted, 'equivalent'>;

type SecondSame<Actual, Wanted> =
  [Actual] extends [never] ? SecondUnlike<Actual, Wanted>
  : IsAny<Actual> extends true ? SecondUnlike<Actual, Wanted>
  : unknown;

type SecondUnlike<Actual, Wanted> =
  SameType<Actual, Wanted> extends true ? unknown : Against<Wanted, Difference<Actual, Wanted, 'same'>>;

/**
 * Compiles only if the two types are identical. The error names the first place where they differ, and the two types
 * there.
 * @eager
 * @example
 * AssertSame<Reverse<[1, 2]>, [2, 1]> // true
 */
export type AssertSame<
  Actual extends FirstSame<Actual, Wanted>,
  Wanted extends SecondSame<Actual, Wanted>,
> = true;

/**
 * Compiles only if the two types are the same but for spelling, as {@link IsEquivalent} says. The error is that of
 * {@link AssertSame}.
 * @eager
 * @example
 * AssertEquivalent<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }> // true
 */
export type AssertEquivalent<
  Actual extends FirstEquivalent<Actual, Wanted>,
  Wanted extends SecondSame<Actual, Wanted>,
> = true;

/** Against `Wanted` itself, the compiler explains what is not assignable. */
type FirstExtending<Actual, Wanted> =
  [Actual] extends [never] ? unknown
  : true extends IsAny<Actual> | IsAny<Wanted> ? FirstSame<Actual, Wanted>
  : Wanted;

/**
 * Compiles only if `Actual`, taken whole, is assignable to `Wanted`. `any` on either side, and `never`, pass only
 * against themselves.
 * @eager
 * @example
 * AssertExtends<Reverse<[1, 2]>, number[]> // true
 */
export type AssertExtends<
  Actual extends FirstExtending<Actual, Wanted>,
  Wanted extends SecondSame<Actual, Wanted>,
> = true;

type Failing<X, Message extends string> = true extends IsAny<X> | IsAny<Message> ? never : Failure<Message>;

/**
 * Compiles only if `X` is a failure, with the message if one is given. That may be a template literal pattern.
 * `any`, `never` and a union that may also succeed are errors.
 * @eager
 * @example
 * AssertFails<Front<[]>> // true
 * AssertFails<Front<[]>, `Front: ${string}`> // true
 */
export type AssertFails<
  X extends Failing<X, Message> | RefuseNever<X>,
  Message extends string = string,
> = true;

/** What the compiler says that the predicate of a false `AssertRelation` does not satisfy. */
export interface HoldsBetween<A, B> {
  '~between': [A, B];
}

/** An interface, because the compiler silently drops a constraint that applies its own parameter at once. */
export interface Relating<A, Pred, B> {
  readonly [evaluator]: Identical<Call2<Pred, A, B>, true> extends true ? unknown : HoldsBetween<A, B>;
}

/**
 * Compiles only if `Pred` gives `true` for `A` and `B`.
 * @eager
 * @example
 * AssertRelation<1, lazy.Less, 2> // true
 */
export type AssertRelation<A, Pred extends Relating<A, Pred, B>, B> = true;
