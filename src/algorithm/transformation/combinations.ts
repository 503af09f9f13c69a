import type { FiveDigits, IndexDifference, IndexSum } from '../../kernel/digits/integer.js';
import type { LiteralOrder } from '../../kernel/digits/order.js';
import type { FailureOf, Hidden } from '../../kernel/failure/failure.js';
import { allowedRows, type TooLong } from '../../kernel/failure/limit.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed, type World } from '../../kernel/operation/world.js';
import { amount, type Amount, type IsNegative } from '../../kernel/sequence/position.js';
import { read, type ElementOf, type ReadWithoutOptional, type Sequence } from '../../kernel/sequence/read.js';
import type { Spliced } from '../../kernel/tuple/splice.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Divides } from '../../number/divides.js';
import type { Times } from '../../number/times.js';
import type { RangeC } from '../../sequence/range.js';
import type { Repeat } from '../../sequence/repeat.js';

// A combination grows by one element a round. It is a draft until then: its elements, and the first index still free.

type Draft = [chosen: Tuple, free: number];

type DraftsWith<T extends Tuple, Chosen extends Tuple, Indices> = {
  [At in keyof Indices]: [[...Chosen, T[Indices[At] & number]], IndexSum<Indices[At] & number, 1>];
};

/** An index from `End` on would leave too few elements for the rounds to come. */
type NextDrafts<T extends Tuple, Drafts, End extends number> = {
  [At in keyof Drafts]: Drafts[At] extends Draft ? DraftsWith<T, Drafts[At][0], RangeC<Drafts[At][1], End>>
  : never;
};

type FinishedDrafts<Drafts> = { [At in keyof Drafts]: Drafts[At] extends Draft ? Drafts[At][0] : never };

type Choosing<T extends Tuple, End extends number, Drafts = [[[], 0]]> =
  LiteralOrder<End, T['length']> extends 1 ? FinishedDrafts<Drafts>
  : Choosing<T, IndexSum<End, 1>, Spliced<NextDrafts<T, Drafts, End>>>;

/** The number of ways to choose `K` of `Spare + K`, or the first count on the way that has five digits. */
type Ways<Spare extends number, K extends number, Step extends number = 0, Count extends number = 1> =
  Step extends K ? Count
  : `${Count}` extends FiveDigits ? Count
  : Ways<
      Spare,
      K,
      IndexSum<Step, 1>,
      Divides<Times<Count, IndexSum<Spare, IndexSum<Step, 1>>>, IndexSum<Step, 1>>
    >;

type ChosenWithinLimit<
  T extends Tuple,
  K extends number,
  In,
  Spare extends number = IndexDifference<T['length'], K>,
> =
  IsNegative<Spare> extends true ? []
  : Spare extends 0 ? [T]
  : `${Ways<Spare, K>}` extends FiveDigits ? TooLong<'Combinations', In, SomeCombinations<T, K>>
  : LiteralOrder<Times<Ways<Spare, K>, K>, 30_000> extends 1 ?
    In extends 'values' ?
      SomeCombinations<T, K>
    : Hidden<FailureOf<'Combinations', 'the combinations of a type hold at most 30,000 elements'>>
  : Choosing<T, IndexSum<Spare, 1>>;

type SomeCombinations<T extends Tuple, K> = T extends readonly [] ? [][] : Repeat<T[number], K, 'values'>[];

type EachCombined<T, K, In> =
  T extends Tuple ?
    K extends 0 ? [[]]
    : K extends number ?
      number extends K | T['length'] ?
        SomeCombinations<T, K>
      : ChosenWithinLimit<T, K, In>
    : K
  : T;

type CombinationsOf<S, K, In> =
  [S, K, In] extends [infer Given, infer Count, infer Among] ?
    EachCombined<ReadWithoutOptional<Given, 'Combinations'>, Amount<Count, 'Combinations'>, Among>
  : never;

/**
 * Every choice of `K` elements, sorted by their positions, or none if there are fewer. Fails on a negative count. The type
 * fails past 9,999 choices or 30,000 elements in all, and the function where any result would be too large.
 * @example
 * Combinations<[1, 2, 3], 2> // [[1, 2], [1, 3], [2, 3]]
 * combinations([1, 2, 3], 2) // [[1, 2], [1, 3], [2, 3]]
 */
export type Combinations<S, K, In extends World = 'types'> =
  Attempt<CombinationsOf<S, K, In>, S, K> extends infer Done ? Outcome<Done, ElementOf<S>[][]> : never;

export function combinations<S extends Sequence, K extends number>(
  sequence: S,
  count: K,
): Combinations<S, K, 'values'> {
  const all = read('Combinations', sequence);
  const size = amount('Combinations', count);
  const spare = all.length - size;
  if (spare < 0) return computed([]);
  let ways = 1;
  for (let step = 1; step <= size; step++)
    ways = allowedRows('Combinations', (ways * (spare + step)) / step, size);

  const indices = Array.from({ length: size }, (_, at) => at);
  return computed(
    Array.from({ length: ways }, () => {
      const chosen = indices.map((index) => all[index]);
      // The last index that can still move goes one on, and those after it follow closely.
      const moving = indices.findLastIndex((index, at) => index < spare + at);
      for (let at = moving; at >= 0 && at < size; at++)
        indices[at] = (at === moving ? indices[at] : indices[at - 1]) + 1;
      return chosen;
    }),
  );
}
