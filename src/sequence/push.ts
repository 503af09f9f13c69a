import type { ArrayOrList } from '../kernel/generic.js';
import type { Appended, FixedCount, TooLong, TupleLimit } from '../kernel/limit.js';
import type { ArrayOf, Attempt, Known, Outcome } from '../kernel/outcome.js';
import { read, type Elements, type ElementsOfEach, type Sequence, type Spread } from '../kernel/read.js';
import { stackOf, type Stacked, type StackMember } from '../kernel/stack.js';
import { computed, type Tuple, type Value, type World } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';

type PushedFront<S, X, In> =
  [S] extends [never] ? Elements<S, 'PushFront'>
  : S extends Stacked ? StackMember<S, 'pushed', X>
  : Prefixed<ElementsOfEach<S, 'PushFront'>, X, In>;

type Prefixed<T, X, In> =
  T extends Tuple ?
    TupleLimit extends T['length'] ?
      PrefixedNearLimit<T, X, In>
    : [X, ...T]
  : T;

type PrefixedNearLimit<T extends Tuple, X, In> =
  (number extends T['length'] ? FixedCount<T> : T['length']) extends TupleLimit ?
    TooLong<'PushFront', In, [X, ...T[number][]]>
  : [X, ...T];

/**
 * The sequence with `X` in front. A list stays a list.
 * @example
 * PushFront<[2, 3], 1> // [1, 2, 3]
 * pushFront([2, 3], 1) // [1, 2, 3]
 */
export type PushFront<S, X, In extends World = 'types'> =
  Attempt<PushedFront<S, X, In>, S, X> extends infer Done ?
    Done extends Known ?
      Done['result']
    : ArrayOrList<S, [X]>
  : never;

export function pushFront<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): PushFront<S, X, 'values'> {
  return computed(stackOf(sequence)?.push(element) ?? [element, ...read('PushFront', sequence)]);
}

export interface LazyPushFront<in out S = _1, in out X = _2> extends Form<[S, X], [Tuple, unknown]> {
  result: PushFront<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyPushFront<this['arg1'], this['arg2']>;
}

export const lazyPushFront: Builder<LazyPushFront> = /* @__PURE__ */ lazily(pushFront, _1, _2);

/**
 * The sequence with `X` at the back.
 * @example
 * PushBack<[1, 2], 3> // [1, 2, 3]
 * pushBack([1, 2], 3) // [1, 2, 3]
 */
export type PushBack<S, X, In extends World = 'types'> =
  Attempt<Appended<Spread<S, 'PushBack'>, [X], 'PushBack', In>, S, X> extends infer Done ?
    Outcome<Done, ArrayOf<S | [X]>>
  : never;

export function pushBack<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): PushBack<S, X, 'values'> {
  return computed([...read('PushBack', sequence), element]);
}

export interface LazyPushBack<in out S = _1, in out X = _2> extends Form<[S, X], [Tuple, unknown]> {
  result: PushBack<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyPushBack<this['arg1'], this['arg2']>;
}

export const lazyPushBack: Builder<LazyPushBack> = /* @__PURE__ */ lazily(pushBack, _1, _2);
