// Whether a lazy form may throw although its type is no failure. A step may give a wide type even on literals, as
// arithmetic on fractions gives `number`, and the types cannot see a failure in the steps after it. To find such a
// step, the form is evaluated again with each operand "watched": wrapped in a lambda that fails on a wide result.
import type { Failed, Failure } from '../kernel/failure/failure.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import type { IsFixed } from '../kernel/tuple/shape.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { PlainObject } from '../kernel/type/object.js';
import type { IsUnion, IsUnit } from '../kernel/type/tests.js';
import type { ArgsFrom } from '../lambda/call.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import type { AnyForm } from '../lambda/form.js';
import type { Reference } from '../lambda/reference.js';
import type { Forwarded } from '../lambda/scope.js';

/**
 * The message with which a watched step fails if it is wide. As a failure, it passes out through the whole form.
 */
export type Doubt = 'a step is wide';

type AnyWide<X, Keys> = true extends (Keys extends keyof X ? IsWide<X[Keys]> : never) ? true : false;

/** A sequence that is no tuple is only as wide as what it was made of, which was watched. */
type IsWide<X> =
  unknown extends X ? true
  : IsUnion<X> extends true ? true
  : X extends Primitive ?
    IsUnit<X> extends true ?
      false
    : true
  : X extends IteratorAt ? IsWide<X['index']>
  : X extends Tuple ?
    IsFixed<X['length']> extends true ?
      AnyWide<X, keyof X & `${number}`>
    : true
  : X extends PlainObject ?
    string extends keyof X ?
      true
    : AnyWide<X, keyof X>
  : false;

type DoubtIfWide<X> =
  Failed<X> extends true ? X
  : IsWide<X> extends true ? Failure<Doubt>
  : X;

interface Watched<in out F> extends Fn {
  result: DoubtIfWide<Forwarded<PartsWatched<F>, this>>;
}

type Watch<Operand> =
  Operand extends Reference | { '~passed': string } ? Operand
  : Operand extends Lambda ? Watched<Operand>
  : Operand;

type EachWatched<Operands extends Tuple> = { [Key in keyof Operands]: Watch<Operands[Key]> };

/** A lazy form with a watch on each operand. Anything else stays as it is. */
type PartsWatched<F> =
  F extends AnyForm ?
    (F & ArgsFrom<EachWatched<F['operands']>>)['rebuilt'] extends infer Again extends Lambda ?
      Again
    : F
  : F;

type NestsBeyond<F, Levels extends number, Above extends Tuple = []> =
  F extends AnyForm ?
    Above['length'] extends Levels ?
      true
    : NestsBeyond<F['operands'][number], Levels, [...Above, unknown]>
  : false;

/**
 * `F` with its operands watched. That takes half as much depth again, so a deeply nested form is left as it is.
 */
export type UnderWatch<F> = true extends NestsBeyond<F, 12> ? F : PartsWatched<F>;
