import type { IsFixed } from '../kernel/tuple/shape.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { PlainObject } from '../kernel/type/object.js';
import type { IsUnion, IsUnit } from '../kernel/type/tests.js';
import type { Lambda } from '../lambda/fn.js';
import type { AnyForm } from '../lambda/form.js';

// There is no depth limit, as a type can only recur through a union or an open array, and `IsExact` stops at
// those.
type MembersExact<X, Keys> = Keys extends keyof X ? IsExact<X[Keys]> : never;

type AllExact<Answers> = false extends Answers ? false : true;

/** Whether `X` has an index signature, or is `{}`, which holds numbers and arrays too. */
type MayHaveAnyKey<X> =
  string extends keyof X ? true
  : [keyof X] extends [never] ? true
  : false;

/** Whether a type describes one value only, so that what its type does, the value does. */
export type IsExact<X> =
  unknown extends X ? false
  : IsUnion<X> extends true ? false
  : X extends Primitive ? IsUnit<X>
  : X extends AnyForm ? IsExact<X['operands']>
  : X extends { '~holds': infer Held } | { '~protected': infer Held } ? IsExact<Held>
  : X extends { '~function': unknown } | { '~enclosing': unknown } ? false
  : X extends Lambda ? true
  : X extends Tuple ?
    AllExact<IsFixed<X['length']> extends true ? MembersExact<X, keyof X & `${number}`> : false>
  : X extends PlainObject ? AllExact<MayHaveAnyKey<X> extends true ? false : MembersExact<X, keyof X>>
  : false;
