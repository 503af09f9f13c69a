import type { IteratorAt } from '../kernel/iterator.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import type { ElementOf, Read, Sequence } from '../kernel/read.js';
import { computed, type Tuple, type Value, type World } from '../kernel/value.js';
import type { Walked } from '../kernel/walk.js';
import type { AsLambda, Called, Giving, Predicate } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { passed2, type Parameter, type Passed } from '../lambda/parameter.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import { matches, type Matches } from './match.js';
import { located, searched, type Located, type Nowhere, type Sought } from './search.js';

type EachFirst<S, Pred, Name extends string> =
  [S] extends [never] ? Read<S, Name>
  : S extends unknown ? Located<S, Sought<Walked<S, Name>, Pred, true, Name>>
  : never;

type FirstWhere<S, Pred, Name extends string, X = never> = Attempt<EachFirst<S, Pred, Name>, S, X>;

/**
 * The iterator at the first element that is `X`, or the end.
 * @example
 * Find<[5, 6, 6], 6> // IteratorAt<[5, 6, 6], 1>
 * find([5, 6, 6], 6).index // 1
 */
export type Find<S, X, In extends World = 'types'> =
  FirstWhere<S, Matches<X, In>, 'Find', X> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function find<S extends Sequence, X extends Value>(sequence: S, element: X): Find<S, X, 'values'> {
  return located('Find', sequence, searched('Find', sequence, matches(element), true));
}

export interface LazyFind<in out S = _1, in out X = _2> extends Form<[S, X], [Tuple, unknown]> {
  result: Find<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyFind<this['arg1'], this['arg2']>;
}

export const lazyFind: Builder<LazyFind> = /* @__PURE__ */ lazily(find, _1, _2);

/**
 * The iterator at the first element for which `Pred` holds, or the end.
 * @example
 * Deref<FindIf<[5, -6, -7], lazy.Less<_1, 0>>> // -6
 * deref(findIf([5, -6, -7], lazy.less(_1, 0))) // -6
 */
export type FindIf<S, Pred extends Lambda> =
  FirstWhere<S, Giving<Pred, boolean>, 'FindIf'> extends infer Done ? Outcome<Done, IteratorAt<S>> : never;

export function findIf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): FindIf<S, Called<Pred>> {
  return located('FindIf', sequence, searched('FindIf', sequence, predicate, true));
}

export interface LazyFindIf<in out S = _1, in out Pred = Passed<'arg2'>> extends Form<
  [S, Pred],
  [Tuple, unknown]
> {
  result: FindIf<this['operand1'], Parameter<Pred, this>>;
  rebuilt: LazyFindIf<this['arg1'], AsLambda<this['arg2']>>;
}

export const lazyFindIf: Builder<LazyFindIf> = /* @__PURE__ */ lazily(findIf, _1, passed2);

type AsIndex<Result> = Result extends Nowhere ? -1 : Result;

type IndexWhere<S, Pred, Name extends string, X = never> = Attempt<
  AsIndex<Sought<Walked<S, Name>, Pred, true, Name>>,
  S,
  X
>;

/**
 * The index of the first element that is `X`, or -1.
 * @example
 * IndexOf<['a', 'b'], 'b'> // 1
 * indexOf(['a', 'b'], 'c') // -1
 */
export type IndexOf<S, X, In extends World = 'types'> =
  IndexWhere<S, Matches<X, In>, 'IndexOf', X> extends infer Done ? Outcome<Done, number> : never;

export function indexOf<S extends Sequence, X extends Value>(
  sequence: S,
  element: X,
): IndexOf<S, X, 'values'> {
  return computed(searched('IndexOf', sequence, matches(element), true));
}

export interface LazyIndexOf<in out S = _1, in out X = _2> extends Form<[S, X], [Tuple, unknown]> {
  result: IndexOf<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyIndexOf<this['arg1'], this['arg2']>;
}

export const lazyIndexOf: Builder<LazyIndexOf> = /* @__PURE__ */ lazily(indexOf, _1, _2);

/**
 * The index of the first element for which `Pred` holds, or -1.
 * @example
 * IndexIf<[5, -6], lazy.Less<_1, 0>> // 1
 * indexIf([5, -6], lazy.less(_1, 0)) // 1
 */
export type IndexIf<S, Pred extends Lambda> =
  IndexWhere<S, Giving<Pred, boolean>, 'IndexIf'> extends infer Done ? Outcome<Done, number> : never;

export function indexIf<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): IndexIf<S, Called<Pred>> {
  return computed(searched('IndexIf', sequence, predicate, true));
}

export interface LazyIndexIf<in out S = _1, in out Pred = Passed<'arg2'>> extends Form<
  [S, Pred],
  [Tuple, unknown]
> {
  result: IndexIf<this['operand1'], Parameter<Pred, this>>;
  rebuilt: LazyIndexIf<this['arg1'], AsLambda<this['arg2']>>;
}

export const lazyIndexIf: Builder<LazyIndexIf> = /* @__PURE__ */ lazily(indexIf, _1, passed2);
