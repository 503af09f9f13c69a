import { allowed, type Appended } from '../kernel/limit.js';
import type { ArrayOf, Attempt, Outcome } from '../kernel/outcome.js';
import { read, type ElementOf, type Sequence, type Spread } from '../kernel/read.js';
import { computed, type Tuple, type World } from '../kernel/value.js';
import type { Args1 } from '../lambda/call.js';
import { callback, type AsLambda, type Called, type Giving, type Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { passed2, type Parameter, type Passed } from '../lambda/parameter.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import { chained, type Chained } from './parts.js';

/**
 * The elements of `A`, then those of `B`. The type fails past 9,999 elements.
 * @example
 * Concat<[1, 2], [3]> // [1, 2, 3]
 * concat([1, 2], [3]) // [1, 2, 3]
 */
export type Concat<A, B, In extends World = 'types'> =
  Attempt<Appended<Spread<A, 'Concat'>, Spread<B, 'Concat'>, 'Concat', In>, A, B> extends infer Done ?
    Outcome<Done, ArrayOf<A | B>>
  : never;

export function concat<A extends Sequence, B extends Sequence>(first: A, second: B): Concat<A, B, 'values'> {
  return computed(chained('Concat', [read('Concat', first), read('Concat', second)]));
}

export interface LazyConcat<in out A = _1, in out B = _2> extends Form<[A, B], [Tuple, Tuple]> {
  result: Concat<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyConcat<this['arg1'], this['arg2']>;
}

export const lazyConcat: Builder<LazyConcat> = /* @__PURE__ */ lazily(concat, _1, _2);

type Results<T, Op> = { [Key in keyof T]: Spread<(Op & Args1<T[Key]>)['result'], 'FlatMap'> };

type FlatMapped<T, Op, In> = T extends Tuple ? Chained<Results<T, Op>, 'FlatMap', In> : T;

/**
 * The sequences that `Op` gives for the elements, end to end. Fails if it gives anything else, and the type
 * fails past 9,999 elements.
 * @example
 * FlatMap<[1, 2], lazy.Repeat<_1, _1>> // [1, 2, 2]
 * flatMap([1, 2], lazy.repeat(_1, _1)) // [1, 2, 2]
 */
export type FlatMap<S, Op extends Lambda, In extends World = 'types'> =
  Attempt<FlatMapped<Spread<S, 'FlatMap'>, Giving<Op, Tuple>, In>, S> extends infer Done ?
    Outcome<Done, unknown[]>
  : never;

export function flatMap<S extends Sequence, Op extends Operation<[ElementOf<S>], Sequence>>(
  sequence: S,
  operation: Op,
): FlatMap<S, Called<Op>, 'values'> {
  const [all, step] = [read('FlatMap', sequence), callback('FlatMap', operation)];
  // Each part is copied, as the operation may hand back one array that it keeps changing.
  let size = 0;
  const parts = Array.from(all, (element) => {
    const part = read('FlatMap', step(element));
    size = allowed('FlatMap', size + part.length);
    return part.slice();
  });
  return computed(chained('FlatMap', parts));
}

export interface LazyFlatMap<in out S = _1, in out Op = Passed<'arg2'>> extends Form<
  [S, Op],
  [Tuple, unknown]
> {
  result: FlatMap<this['operand1'], Parameter<Op, this>, WorldOf<this>>;
  rebuilt: LazyFlatMap<this['arg1'], AsLambda<this['arg2']>>;
}

export const lazyFlatMap: Builder<LazyFlatMap> = /* @__PURE__ */ lazily(flatMap, _1, passed2);
