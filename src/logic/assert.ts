// An assertion is a constraint that its own argument breaks, so the error lands on the line that asserts.
import type { Identical } from '../kernel/equality/identical.js';
import type { SameType } from '../kernel/equality/same-type.js';
import type { evaluator } from '../kernel/failure/lambda-mark.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Call2 } from '../lambda/call.js';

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
type RefuseNever<D extends string> = `${D}${D}${D}${D}${D}${D}`;

/**
 * Compiles only if `C` is `true`. `boolean`, `any`, `never` and failures are errors.
 * @eager
 * @example
 * Assert<Less<1, 2>> // true
 */
export type Assert<C extends Exactly<C, true> | RefuseNever<DigitsIfNever<C>>> = true;

/**
 * Compiles only if `C` is `false`.
 * @eager
 * @example
 * AssertNot<Less<2, 1>> // true
 */
export type AssertNot<C extends Exactly<C, false> | RefuseNever<DigitsIfNever<C>>> = true;

/**
 * Compiles only if the two types are identical.
 * @eager
 * @example
 * AssertSame<Reverse<[1, 2]>, [2, 1]> // true
 */
export type AssertSame<
  Actual extends Exactly<Actual, Wanted>,
  Wanted extends ([Actual] extends [never] ? Exactly<Wanted, Actual> : unknown),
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
