import { mergeSorted } from '../algorithm/machinery/merge-sort.js';
import type { Sort, TooLongToSort } from '../algorithm/transformation/sort.js';
import type { SideOf, Sides } from '../container/map.js';
import { refuse, type Failure, type FailureOf, type SuccessesIfAny } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { ArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Entry } from '../kernel/sequence/entry.js';
import type { ElementOf, Sequence } from '../kernel/sequence/read.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Call1 } from '../lambda/call.js';
import type { Called, Giving, Operation } from '../lambda/callback.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import type { Less } from '../number/comparison.js';
import type { Numeric } from '../number/operand.js';
import type { Compare } from '../text/compare.js';
import { keyedPairs, type KeyedPairs } from './machinery/pairs.js';

const expectedSortKey = 'a number or a string as the key';
const mixedKeys = 'a number and a string cannot be compared';

type SortKey = [Numeric | string][0];

type EachSortKey<X> = X extends SortKey | Failure ? X : Mismatch<'SortBy', typeof expectedSortKey, X>;

type AsSortKey<X> =
  [X] extends [never] ? Mismatch<'SortBy', typeof expectedSortKey, X>
  : IsAny<X> extends true ? SortKey
  : EachSortKey<X>;

interface SortKeyBy<in out Op> extends Fn {
  result: AsSortKey<Call1<Giving<Op, SortKey>, this['arg1']>>;
}

type KeyPrecedes<A, B> =
  A extends string ?
    B extends string ?
      Less<Compare<A, B, 'values'>, 0>
    : FailureOf<'SortBy', typeof mixedKeys>
  : B extends string ? FailureOf<'SortBy', typeof mixedKeys>
  : Less<A, B>;

interface ByKey extends Fn {
  result: SuccessesIfAny<KeyPrecedes<SideOf<this['arg1'], 0>, SideOf<this['arg2'], 0>>>;
}

type SortedPairs<Pairs, In> =
  ['2000', In] extends [keyof Pairs, 'types'] ? TooLongToSort<'SortBy'>
  : Sort<Pairs, ByKey, undefined, In & World>;

function asSortKey(name: string, key: unknown): SortKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'bigint' ?
      key
    : mismatch(name, expectedSortKey, key);
}

function byKey([a]: [SortKey, unknown], [b]: [SortKey, unknown]): boolean {
  return (typeof a === 'string') === (typeof b === 'string') ? a < b : refuse('SortBy', mixedKeys);
}

/**
 * The elements in the order of the keys that `Op` gives them: numbers, or strings as `<` orders them. Ties keep their
 * order. Fails on any other key, and on a mix of the two. The type takes at most 2,000 elements, as `Sort` does.
 * @example
 * SortBy<['ccc', 'a', 'bb'], lazy.text.Length> // ['a', 'bb', 'ccc']
 * sortBy([[2, 'b'], [1, 'a']], lazy.back) // [[1, 'a'], [2, 'b']]
 */
export type SortBy<S, Op extends Lambda, In extends World = 'types'> =
  Attempt<Sides<SortedPairs<KeyedPairs<S, SortKeyBy<Op>, 'SortBy'>, In>, 1>, S> extends infer Done ?
    Outcome<Done, ArrayBound<S>>
  : never;

export function sortBy<S extends Sequence, Op extends Operation<[ElementOf<S>], SortKey>>(
  sequence: S,
  operation: Op,
): SortBy<S, Called<Op>, 'values'> {
  const sorted = mergeSorted(
    keyedPairs('SortBy', sequence, operation, asSortKey),
    computed(byKey),
  ) as Entry[];
  return computed(sorted.map(([, element]) => element));
}
