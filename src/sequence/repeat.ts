import type { FiveDigits } from '../kernel/digits/integer.js';
import { allowed, type TooLong } from '../kernel/failure/limit.js';
import type { ArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { amount, type Amount } from '../kernel/sequence/position.js';
import type { Blank, Filled } from '../kernel/tuple/blank.js';
import type { Value } from '../kernel/type/inference.js';

type RepeatedElement<X, N, In> =
  N extends number ?
    number extends N ? X[]
    : `${N}` extends FiveDigits ? TooLong<'Repeat', In, X[]>
    : Filled<Blank<N>, X>
  : N;

/**
 * `N` times the element `X`. Fails on a negative count, and the type fails past 9,999 elements.
 * @example
 * Repeat<'a', 3> // ['a', 'a', 'a']
 * repeat('a', 3) // ['a', 'a', 'a']
 */
export type Repeat<X, N, In extends World = 'types'> =
  Attempt<RepeatedElement<X, Amount<N, 'Repeat'>, In>, X, N> extends infer Done ?
    Outcome<Done, ArrayBound<[X]>>
  : never;

export function repeat<X extends Value, N extends number>(element: X, times: N): Repeat<X, N, 'values'> {
  return computed(new Array(allowed('Repeat', amount('Repeat', times))).fill(element));
}
