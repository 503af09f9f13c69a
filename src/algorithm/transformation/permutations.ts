import { allowedRows, type TooLong } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Filled } from '../../kernel/tuple/blank.js';
import type { Spliced } from '../../kernel/tuple/splice.js';
import type { Tuple } from '../../kernel/type/basic.js';

type WithoutPosition<T, Position> = Spliced<{ [At in keyof T]: At extends Position ? [] : [T[At]] }>;

type EachAfter<X, Rows> = { [At in keyof Rows]: Rows[At] extends Tuple ? [X, ...Rows[At]] : never };

/** The compiler remembers the orders of each subset, so it works out 128 at most. */
type Orders<T> = T extends [] ? [[]] : Spliced<OrdersByFirst<T>>;

type OrdersByFirst<T> = { [At in keyof T]: EachAfter<T[At], Orders<WithoutPosition<T, At>>> };

type AllOrders<T, In> =
  T extends Tuple ?
    number extends T['length'] ? [T[number][], ...T[number][][]]
    : '7' extends keyof T ? TooLong<'Permutations', In, Filled<T, T[number]>[]>
    : Orders<T>
  : T;

type PermutationsOf<S, In> =
  [S, In] extends [infer Given, infer Among] ? AllOrders<ReadWithoutOptional<Given, 'Permutations'>, Among>
  : never;

function orders(all: Tuple): Tuple[] {
  if (all.length === 0) return [[]];
  return all.flatMap((first, at) =>
    orders(all.filter((_, other) => other !== at)).map((rest) => [first, ...rest]),
  );
}

/**
 * Every order of the elements, sorted by their positions. The type fails on more than 7 elements, and the function on
 * more than 9.
 * @example
 * Permutations<[1, 2]> // [[1, 2], [2, 1]]
 * permutations([1, 2]) // [[1, 2], [2, 1]]
 */
export type Permutations<S, In extends World = 'types'> =
  Attempt<PermutationsOf<S, In>, S> extends infer Done ? Outcome<Done, ElementOf<S>[][]> : never;

export function permutations<S extends Sequence>(sequence: S): Permutations<S, 'values'> {
  const all = Array.from(read('Permutations', sequence));
  allowedRows(
    'Permutations',
    all.reduce<number>((count, _, at) => count * (at + 1), 1),
    all.length,
  );
  return computed(orders(all));
}
