import type { Verdict } from '../kernel/failure/condition.js';
import type { Failure, FailureOf } from '../kernel/failure/failure.js';
import type { Presumed } from '../kernel/operation/presumed.js';
import type { FailureIn, HasNone, IsStrict } from '../kernel/operation/strict.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { AnyFunction, PlainObject } from '../kernel/type/object.js';
import type { Call1, Call2 } from './call.js';
import type { Called } from './callback.js';
import type { Lambda } from './fn.js';
import type { Placeholder } from './placeholder.js';

// The mistakes with lambdas that `typefold/strict` refuses, although the result is no failure. Each type gives a
// failure or `never`.

type IsPlaceholder<X> =
  unknown extends X ? false
  : [X] extends [never] ? false
  : [X] extends [Placeholder] ? true
  : false;

/** A placeholder where an eager function takes data. */
export type PlaceholderAsData<X, Name extends string> =
  IsStrict extends false ? never
  : X extends Placeholder ?
    IsPlaceholder<X> extends true ?
      FailureOf<Name, 'a placeholder was given as data; use the form in lazy, or protect it'>
    : never
  : never;

/** Has `true` if there is a placeholder in the first three levels of an array or an object. */
type HoldsPlaceholder<X, Levels = '...'> =
  X extends Primitive | AnyFunction ? never
  : Levels extends `.${infer Lower}` ?
    X extends Tuple ? IsOrHolds<X[number], Lower>
    : X extends PlainObject ? IsOrHolds<X[keyof X], Lower>
    : never
  : never;

type IsOrHolds<X, Levels> =
  unknown extends X ? never
  : X extends Placeholder ? true
  : HoldsPlaceholder<X, Levels>;

/** A lazy form that evaluates what is inside its array operands, as `lazy.zip` does. */
export interface TakesList {
  '~takesList': true;
}

/** A placeholder inside an operand of the lazy form `F`, where nothing would fill it in. */
export type PlaceholderInOperand<Operands extends Tuple, F> =
  IsStrict extends false ? never
  : true extends HoldsPlaceholder<Operands[number]> ?
    F extends TakesList ?
      never
    : FailureOf<
        'lazy',
        'a placeholder inside an array or an object is not filled in; build it with lazy.record.create, or protect it'
      >
  : never;

type AnswerTo<Op, Args extends Tuple> =
  Args extends [unknown] ? Call1<Called<Op>, Args[0]> : Call2<Called<Op>, Args[0], Args[1]>;

type AnyIsNever<Args extends Tuple> =
  [Args[0]] extends [never] ? true
  : [Args[1]] extends [never] ? true
  : false;

type FailureInAnswer<Given, Predicate> =
  Predicate extends string ? FailureIn<Verdict<Presumed<Given, boolean>, Predicate>> : FailureIn<Given>;

/** A lambda is never applied to the elements of a `never[]`. */
type FailureOnElements<Found, Args extends Tuple> =
  Found extends Failure ?
    AnyIsNever<Args> extends true ?
      never
    : Found
  : never;

/**
 * A lambda that fails on `Args`, the elements of the plain array `S`. The result is then that of an empty array. If the
 * lambda has to give a boolean, `Predicate` is the operation's name.
 */
export type FailsOnEveryElement<S, Op, Args extends Tuple, Predicate = undefined> =
  IsStrict extends false ? never
  : Op extends Lambda ?
    S extends Tuple ?
      number extends S['length'] ?
        FailureOnElements<FailureInAnswer<AnswerTo<Op, Args>, Predicate>, Args>
      : never
    : never
  : never;

/** Whether the lambda `Op` is given a plain array. The call is then tried on one element, which checks the answer too. */
export type IsLambdaOverArray<S, Op> =
  [S, Op] extends [Tuple, Lambda] ?
    [S] extends [readonly never[]] ? false
    : number extends (S & Tuple)['length'] ? true
    : false
  : false;

/**
 * In an overload for plain functions, this finds out what was given. Were the parameter a bare function type, the
 * compiler would reduce a lambda to its signature first.
 */
export type Noted<Given> = IsStrict extends true ? Given & Pick<AnyFunction, 'length'> : unknown;

/**
 * The last parameters of an overload for plain functions. A lambda is a function too, and would end up there when its
 * own overload refuses it. An overload that lacks an argument is passed over, and stays out of the error.
 */
export type UnlessLambdas<First, Second = unknown> =
  IsStrict extends false ? []
  : HasNone<Second extends AnyFunction ? LambdaIn<First, LambdaIn<Second>> : LambdaIn<First>> extends true ?
    []
  : [plainFunction: never];

type LambdaIn<Given, Then = true> =
  unknown extends Given ? never
  : Given extends Lambda ? Then
  : never;

// The compiler instantiates a generic function, as in `fold(words, names, append)`, only for a parameter that is a bare
// function type. Beside `Noted` it would infer the state from the function's constraints. So the build adds an overload
// for generic functions, in which the starting state alone decides, as it does without the checks.

/**
 * Has `true` for a lambda, and for a plain function that says more than its parameters and its result do, unless that is
 * a member or an overload. Of a single signature the compiler infers the same twice.
 */
type IsGeneric<F> =
  F extends Lambda ? true
  : F extends { (...args: infer Earlier): unknown; (...args: infer Args): infer Result } ?
    ((...args: Args) => Result) extends F ? never
    : [keyof F, Earlier, Args] extends [never, Args, Earlier] ? true
    : never
  : never;

/** It has no end, so that an error about the number of arguments does not count it. */
type Lacking = [genericFunction: never, ...never[]];

/** The last parameters of the overload for generic functions, which is passed over for any others. */
export type OnlyIfGeneric<First, Second = unknown> =
  IsStrict extends false ? Lacking
  : true extends IsGeneric<First> | IsGeneric<Second> ? UnlessLambdas<First, Second>
  : Lacking;

/** Those of the overload that follows it, for the others. */
export type UnlessGeneric<First, Second = unknown> =
  IsStrict extends false ? []
  : HasNone<IsGeneric<First> | IsGeneric<Second>> extends true ? UnlessLambdas<First, Second>
  : [plainFunction: never];

/**
 * `X`, once `Given` is known. Until then the compiler infers nothing from it, and does not take a literal state for the
 * result, which it would not widen.
 */
export type Delayed<X, Given> = IsStrict extends false ? X : [X][[Given] extends [never] ? 0 : 0];
