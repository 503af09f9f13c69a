import type { Identical } from '../kernel/equality/identical.js';
import type { MayEqual } from '../kernel/equality/may-equal.js';
import { sameValue } from '../kernel/equality/same-value.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import type { Value } from '../kernel/type/inference.js';
import type { IsAny } from '../kernel/type/tests.js';
import { isLambda, type Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import type { Opposite } from '../logic/connectives.js';

/** Among types, two iterators into one sequence are compared by position alone. */
type Equality<A, B, In> =
  [A, B, In] extends [IteratorAt<infer S, infer I>, IteratorAt<infer R, infer J>, 'types'] ?
    Identical<S, R> extends true ?
      MayEqual<I, J>
    : MayEqual<A, B, In>
  : MayEqual<A, B, In>;

/** A lambda would be unequal to any data, which would hide that the lazy form was meant. */
type MisplacedLambda<X, Name extends string> =
  [X] extends [never] ? never
  : IsAny<X> extends true ? never
  : [X] extends [Lambda] ? Mismatch<Name, 'a value', X>
  : never;

type EqualityAttempt<Answer, A, B, Name extends string> = Attempt<
  Answer,
  A,
  B,
  MisplacedLambda<A, Name>,
  MisplacedLambda<B, Name>
>;

function compared(name: string, a: unknown, b: unknown): boolean {
  return isLambda(a) || isLambda(b) ? mismatch(name, 'a value', isLambda(a) ? a : b) : sameValue(a, b);
}

/**
 * Whether two values of any kind are equal: SameValueZero, with arrays and plain objects by content.
 * It is `boolean` where the types can't tell. A number never equals a bigint. Fails on a lambda.
 * @example
 * EqualTo<[1, 'a'], [1, 'a']> // true
 * EqualTo<number, 1> // boolean
 * equalTo([1, 'a'], [1, 'a']) // true
 */
export type EqualTo<A, B, In extends World = 'types'> =
  EqualityAttempt<Equality<A, B, In>, A, B, 'EqualTo'> extends infer Done ? Outcome<Done, boolean> : never;

export function equalTo<A extends Value, B extends Value>(a: A, b: B): EqualTo<A, B, 'values'> {
  return computed(compared('EqualTo', a, b));
}

export interface LazyEqualTo<in out A = _1, in out B = _2> extends Form<[A, B]> {
  '~equates': [A, B];
  result: EqualTo<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyEqualTo<this['arg1'], this['arg2']>;
}

export const lazyEqualTo: Builder<LazyEqualTo> = /* @__PURE__ */ lazily(equalTo, _1, _2);

/**
 * The opposite of {@link EqualTo}.
 * @example
 * NotEqualTo<1, 2> // true
 * notEqualTo(1, 2) // true
 */
export type NotEqualTo<A, B, In extends World = 'types'> =
  EqualityAttempt<Opposite<Equality<A, B, In>>, A, B, 'NotEqualTo'> extends infer Done ?
    Outcome<Done, boolean>
  : never;

export function notEqualTo<A extends Value, B extends Value>(a: A, b: B): NotEqualTo<A, B, 'values'> {
  return computed(!compared('NotEqualTo', a, b));
}
