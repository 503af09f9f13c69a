import type { LengthOf } from '../kernel/access.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { read, type ElementOf, type Sequence, type Spread } from '../kernel/read.js';
import { computed, type Tuple, type Value, type World } from '../kernel/value.js';
import { callback, type AsLambda, type Called, type Giving, type Predicate } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { passed2, type Parameter, type Passed } from '../lambda/parameter.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import { matches, type Matches } from './match.js';
import { selected, type Selected } from './select.js';

type Counted<S, Pred, Name extends string, X = never> = Attempt<
  LengthOf<Selected<Spread<S, Name>, Pred, true, Name>>,
  S,
  X
>;

function counted(name: string, sequence: unknown, predicate: unknown): never {
  return computed(selected(name, read(name, sequence), callback(name, predicate), true).length);
}

/**
 * How many elements are `X`.
 * @example
 * Count<[1, 2, 1], 1> // 2
 * count([1, 2, 1], 1) // 2
 */
export type Count<S, X, In extends World = 'types'> =
  Counted<S, Matches<X, In>, 'Count', X> extends infer Done ? Outcome<Done, number> : never;

export function count<S extends Sequence, X extends Value>(sequence: S, element: X): Count<S, X, 'values'> {
  return counted('Count', sequence, matches(element));
}

export interface LazyCount<in out S = _1, in out X = _2> extends Form<[S, X], [Tuple, unknown]> {
  result: Count<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyCount<this['arg1'], this['arg2']>;
}

export const lazyCount: Builder<LazyCount> = /* @__PURE__ */ lazily(count, _1, _2);

/**
 * For how many elements `Pred` holds.
 * @example
 * CountIf<[1, -2, -3], lazy.Less<_1, 0>> // 2
 * countIf([1, -2, -3], lazy.less(_1, 0)) // 2
 */
export type CountIf<S, Pred extends Lambda> =
  Counted<S, Giving<Pred, boolean>, 'CountIf'> extends infer Done ? Outcome<Done, number> : never;

export function countIf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): CountIf<S, Called<Pred>> {
  return counted('CountIf', sequence, predicate);
}

export interface LazyCountIf<in out S = _1, in out Pred = Passed<'arg2'>> extends Form<
  [S, Pred],
  [Tuple, unknown]
> {
  result: CountIf<this['operand1'], Parameter<Pred, this>>;
  rebuilt: LazyCountIf<this['arg1'], AsLambda<this['arg2']>>;
}

export const lazyCountIf: Builder<LazyCountIf> = /* @__PURE__ */ lazily(countIf, _1, passed2);
