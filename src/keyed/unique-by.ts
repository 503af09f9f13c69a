import type { FirstOccurrences } from '../algorithm/machinery/first-occurrences.js';
import type { ThenAnyOfRest, UniqueKept } from '../algorithm/transformation/unique.js';
import type { SideOf, Sides } from '../container/map.js';
import { ValueMap } from '../kernel/equality/value-map.js';
import type { ArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import type { Open, Shape } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Called, Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { keyedPairs, type KeyedPairs } from './machinery/pairs.js';

type FirstOfEachKey<Pairs extends Tuple, In> =
  [Sides<Pairs, 0>, Sides<Pairs, 1>] extends [infer Keys extends Tuple, infer All extends Tuple] ?
    UniqueKept<All, FirstOccurrences<Keys, 'UniqueBy', In>>
  : never;

type UniquePairs<T, In> =
  T extends Tuple ? FirstOfEachKey<T, In>
  : T extends Open ?
    ThenAnyOfRest<FirstOfEachKey<T['head'], In>, Open<[], SideOf<T['rest'] | T['tail'][number], 1>, []>>
  : T;

type UniqueByKey<S, Op, In> =
  [S, Op, In] extends [infer Given, infer KeyOf, infer Among] ?
    UniquePairs<Shape<KeyedPairs<Given, KeyOf, 'UniqueBy'>>, Among>
  : never;

/**
 * The first element for each key that `Op` gives. Keys are compared as `Unique` compares elements, within its limits.
 * @example
 * UniqueBy<[1, -1, 2], lazy.Abs> // [1, 2]
 * uniqueBy([1, -1, 2], lazy.abs) // [1, 2]
 */
export type UniqueBy<S, Op extends Lambda, In extends World = 'types'> =
  Attempt<UniqueByKey<S, Op, In>, S> extends infer Done ? Outcome<Done, ArrayBound<S>> : never;

export function uniqueBy<S extends Sequence, Op extends Operation<[ElementOf<S>]>>(
  sequence: S,
  operation: Op,
): UniqueBy<S, Called<Op>, 'values'> {
  const seen = new ValueMap();
  const pairs = keyedPairs('UniqueBy', sequence, operation, (_, key) => key);
  return computed(pairs.filter(([key]) => seen.set(key, true)).map(([, element]) => element));
}
