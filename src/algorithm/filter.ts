import type { ArrayOf, Attempt, Known } from '../kernel/outcome.js';
import type { ElementOf, Sequence, Spread } from '../kernel/read.js';
import type { Tuple } from '../kernel/value.js';
import type { AsLambda, Called, Giving, Predicate } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { passed2, type Parameter, type Passed } from '../lambda/parameter.js';
import { _1 } from '../lambda/placeholder.js';
import type { Output, Poured, PouredBound } from './inserter.js';
import { sifted, type Selected } from './select.js';

/**
 * The elements for which `Pred` holds. Fails if it gives anything but a boolean.
 * @example
 * Filter<[1, -2, 3], lazy.Greater<_1, 0>> // [1, 3]
 * filter([1, 'a', 3], (x) => typeof x === 'string') // ['a']
 */
export type Filter<S, Pred extends Lambda, Out = undefined> =
  Attempt<
    Poured<Selected<Spread<S, 'Filter'>, Giving<Pred, boolean>, true, 'Filter'>, Out, 'Filter'>,
    S,
    Out
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : PouredBound<ArrayOf<S>, Out>
  : never;

export function filter<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>]>,
  Out extends Output = undefined,
>(sequence: S, predicate: Pred, output?: Out): Filter<S, Called<Pred>, Out> {
  return sifted('Filter', sequence, predicate, true, output);
}

export interface LazyFilter<in out S = _1, in out Pred = Passed<'arg2'>, in out Out = undefined> extends Form<
  [S, Pred, Out],
  [Tuple, unknown, Output]
> {
  result: Filter<this['operand1'], Parameter<Pred, this>, this['operand3']>;
  rebuilt: LazyFilter<this['arg1'], AsLambda<this['arg2']>, this['arg3']>;
}

export const lazyFilter: Builder<LazyFilter> = /* @__PURE__ */ lazily(filter, _1, passed2, undefined);
