// What a type guard tells of the values that it is given.
import type { PlainObject } from '../kernel/equality.js';
import type { IsAny, Primitive, Tuple, Untyped } from '../kernel/value.js';
import type { Lambda } from './fn.js';

export type Guard<Target> = (value: Untyped, ...rest: never) => value is Target;

/**
 * As when the compiler narrows a union, an object that lacks some of the target's members is taken to fail.
 * But an interface may well have the members that an object literal type asks for.
 */
type Passing<X, Target> =
  X extends Target ? X
  : Target extends X ? Target
  : [X, Target] extends [Primitive, Primitive] ? X & Target
  : keyof Target extends keyof X ? X & Target
  : X extends Primitive | PlainObject | Tuple ? never
  : Target extends PlainObject ? X & Target
  : never;

/** At its constraints a generic guard may accept everything or nothing, which tells nothing of a call. */
type IsTelling<Target> =
  unknown extends Target ? false
  : [Target] extends [never] ? false
  : true;

/** What a guard for `Target` answers for a value of `X`. */
export type Passes<X, Target> =
  IsAny<X> extends true ? boolean
  : IsTelling<Target> extends false ? boolean
  : X extends Target ? true
  : [Passing<X, Target>] extends [never] ? false
  : boolean;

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
    IsTelling<Target> extends false ?
      F extends { '~function': (value: X) => value is NonNullable<X> } ?
        NonNullable<X>
      : X
    : IsAny<X> extends true ? Target
    : Passing<X, Target>
  : X;

/** The values of `X` that the predicate `F` may reject. */
export type Rejected<X, F> =
  PlainFunction<F> extends Guard<infer Target> ?
    unknown extends X | Target ?
      X
    : Exclude<X, Target>
  : X;
