// What a type guard tells of the values that it is given.
import type { Primitive, Tuple, Untyped } from '../kernel/type/basic.js';
import type { PlainObject } from '../kernel/type/object.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Lambda } from './fn.js';

export type Guard<Target> = (value: Untyped, ...rest: never) => value is Target;

/**
 * Whether every `X` passes. A guard cannot see that an array is `readonly`, and a brand makes no object of a string.
 * The compiler takes `{}` for an `object`, though it holds primitives too.
 */
type AlwaysPasses<X, Target> =
  [X, X] extends [Primitive, object] ?
    X extends Extract<Target, Primitive> | Extract<Primitive, Target> ?
      true
    : false
  : X extends Target ?
    [Extract<Primitive, X>] extends [Target] ?
      true
    : false
  : X extends Tuple ?
    [...X] extends Target ?
      true
    : false
  : false;

type Holding<T, Element> = { [At in keyof T]: T[At] & Element };

/**
 * The part of `X` that may pass a guard for `Target`. As when the compiler narrows a union, an object that lacks
 * some of the target's members is taken to fail. But an interface may well have the members that an object literal
 * type asks for, a `ReadonlyMap` may be a `Map`, and an array may be a tuple.
 */
type PassingGuard<X, Target> =
  X extends unknown ?
    AlwaysPasses<X, Target> extends true ? X
    : Target extends X ? Target
    : [X, Target] extends [Primitive, Primitive] ? X & Target
    : keyof Target extends keyof X ? X & Target
    : [X, Target, number] extends [Tuple, Tuple, (X & Tuple)['length']] ?
      X & Holding<Target, (X & Tuple)[number]>
    : X extends Primitive | PlainObject | Tuple ? never
    : Target extends PlainObject ? X & Target
    : keyof X extends keyof Target ? X & Target
    : never
  : never;

/**
 * Whether a guard says anything. A generic one is inferred with its type parameters replaced by their constraints,
 * and may then seem to accept everything or nothing.
 */
type IsTellingGuard<Target> =
  unknown extends Target ? false
  : [Target] extends [never] ? false
  : true;

/**
 * The `Target` of the guard `F`, or `unknown` if all that `F` takes seems to pass. At its constraints, a guard from
 * `{ a: T | null }` to `{ a: T }` does.
 */
export type TargetOf<F, Target> =
  F extends (value: infer Taken, ...rest: never) => unknown ?
    IsAny<Taken> extends true ? Target
    : [Taken] extends [Target] ? unknown
    : Target
  : Target;

/** What a guard for `Target` answers for a value of `X`. */
export type Passes<X, Target> =
  IsAny<X> extends true ? boolean
  : IsTellingGuard<Target> extends false ? boolean
  : X extends unknown ?
    AlwaysPasses<X, Target> extends true ? true
    : [PassingGuard<X, Target>] extends [never] ? false
    : boolean
  : never;

/** The plain function behind a predicate. To compare a lambda with a guard, the compiler would have to evaluate it. */
type PlainFunction<F> =
  F extends { '~function': infer Inner } ?
    Inner extends Lambda ?
      null
    : Inner
  : null;

/** The values of `X` that the predicate `F` may accept. */
export type Accepted<X, F> =
  PlainFunction<F> extends Guard<infer Target> ?
    IsTellingGuard<TargetOf<PlainFunction<F>, Target>> extends false ?
      F extends { '~function': (value: X) => value is NonNullable<X> } ?
        NonNullable<X>
      : X
    : IsAny<X> extends true ? Target
    : PassingGuard<X, Target>
  : X;

/** What generic callers see of {@link Accepted}. */
export type AcceptedBound<X, F> = PlainFunction<F> extends Guard<infer Target> ? X & Target : X;

type FailingGuard<X, Target> =
  X extends unknown ?
    AlwaysPasses<X, Target> extends true ?
      never
    : X
  : never;

/** The values of `X` that the predicate `F` may reject. */
export type Rejected<X, F> =
  PlainFunction<F> extends Guard<infer Target> ?
    unknown extends X | TargetOf<PlainFunction<F>, Target> ?
      X
    : FailingGuard<X, Target>
  : X;
