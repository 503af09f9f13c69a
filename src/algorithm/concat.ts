import { allowed, type Appended } from '../kernel/limit.js';
import type { ArrayOf, Attempt, Outcome } from '../kernel/outcome.js';
import { read, type ElementOf, type Sequence, type Spread } from '../kernel/read.js';
import { computed, type Tuple, type World } from '../kernel/value.js';
import type { Args1 } from '../lambda/call.js';
import { callback, type Called, type Giving, type Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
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
