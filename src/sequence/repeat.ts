import type { Blank, Filled } from '../kernel/blank.js';
import type { FiveDigits } from '../kernel/integer.js';
import { allowed, type TooLong } from '../kernel/limit.js';
import type { ArrayOf, Attempt, Outcome } from '../kernel/outcome.js';
import { amount, type Amount } from '../kernel/position.js';
import { computed, type Value, type World } from '../kernel/value.js';

type Repeated<X, N, In> =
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
  Attempt<Repeated<X, Amount<N, 'Repeat'>, In>, X, N> extends infer Done ? Outcome<Done, ArrayOf<[X]>>
  : never;

export function repeat<X extends Value, N extends number>(element: X, times: N): Repeat<X, N, 'values'> {
  return computed(new Array(allowed('Repeat', amount('Repeat', times))).fill(element));
}
