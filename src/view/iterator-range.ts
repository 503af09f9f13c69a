import type { Slice } from '../algorithm/slicing/slice.js';
import { asIterator, type AsIterator } from '../iterator/iterator.js';
import { requireOneSequence, type InOneSequence } from '../iterator/origin.js';
import {
  accessOf,
  byIndex,
  type access,
  type Access,
  type CategoryOfSequence,
  type Cell,
  type Peek,
  type SizeOf,
} from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import type { Keyed } from '../kernel/sequence/entry.js';
import { refuse, type FailureOf, type Hidden } from '../kernel/failure/failure.js';
import type { WithArrayBound } from '../kernel/operation/bound.js';
import type { IndexDifference, IndexSum } from '../kernel/digits/integer.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import type { LiteralOrder } from '../kernel/digits/order.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { ElementOf, elements, ReadWithoutOptional } from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Walk } from '../kernel/sequence/walk.js';
import {
  byWalking,
  type CountOf,
  type IsKnown,
  type OneAt,
  type OneByOne,
  type Positional,
  type SomeView,
  type UnlessRead,
} from './view.js';

const backward = 'the last iterator is before the first';

/** Whether the range is known to lie within its sequence. */
type IsExactRange<S, From, To> =
  IsKnown<From> | IsKnown<To> | IsKnown<SizeOf<S, 'IteratorRange'>> extends true ? true : false;

interface RangeTraits<S, From extends number, To extends number> extends Positional {
  category: CategoryOfSequence<S>;
  size: IsExactRange<S, From, To> extends true ? IndexDifference<To, From>
  : CountOf<Slice<S, From, To>, IteratorRangeOf<S, From, To>>;
  element: IsExactRange<S, From, To> extends true ? Peek<S, IndexSum<From, this['index']>>
  : OneAt<Slice<S, From, To>, IteratorRangeOf<S, From, To>, this['index']>;
  entries: IteratorRangeOf<Keyed<S>, From, To>;
}

type RangeElements<S, From extends number, To extends number> =
  S extends Tuple ? Slice<S, From, To>
  : IsExactRange<S, From, To> extends true ? OneByOne<RangeTraits<S, From, To>, IndexDifference<To, From>>
  : UnlessRead<Slice<S, From, To>, IteratorRangeOf<S, From, To>>;

/**
 * What {@link IteratorRange} gives.
 * @example
 * IteratorRange<Begin<[1]>, End<[1]>> // IteratorRangeOf<[1], 0, 1>
 */
export interface IteratorRangeOf<
  in out S,
  in out From extends number,
  in out To extends number,
> extends Collection {
  readonly [access]: RangeTraits<S, From, To>;
  readonly [steps]: ReadWithoutOptional<Slice<Walk<S>, From, To>, 'IteratorRange'>;
  [elements](): WithArrayBound<RangeElements<S, From, To>, S>;
}

type RangeIfInOrder<S, From, To> =
  From extends number ?
    To extends number ?
      number extends From | To ? IteratorRangeOf<S, From, To>
      : LiteralOrder<From, To> extends 1 ? Hidden<FailureOf<'IteratorRange', typeof backward>>
      : IteratorRangeOf<S, From, To>
    : never
  : never;

type RangeViewed<A, B> =
  A extends IteratorAt ?
    B extends IteratorAt ?
      InOneSequence<
        A['sequence'],
        B['sequence'],
        'IteratorRange',
        RangeIfInOrder<A['sequence'], A['index'], B['index']>
      >
    : B
  : A;

type RangeElement<It> = It extends IteratorAt ? ElementOf<It['sequence']> : never;

/**
 * A view from the iterator `First` up to but not including `Last`. Fails between sequences that differ, and if
 * `Last` comes first.
 * @example
 * ToTuple<IteratorRange<Find<[1, 2, 3], 2>, End<[1, 2, 3]>>> // [2, 3]
 * toTuple(iteratorRange(find([1, 2, 3], 2), end([1, 2, 3]))) // [2, 3]
 */
export type IteratorRange<First, Last> =
  Attempt<
    RangeViewed<AsIterator<First, 'IteratorRange'>, AsIterator<Last, 'IteratorRange'>>,
    First,
    Last
  > extends infer Done ?
    Outcome<Done, SomeView<RangeElement<First>>>
  : never;

function between(source: Access, from: number, to: number): Access {
  if (source.category === 'random access') {
    const size = (): number => Math.max(0, Math.min(to, source.size()) - from);
    return byIndex(source.category, size, (index) => source.cell(from + index));
  }
  return byWalking(source.category, function* (): Iterable<Cell> {
    if (from === to) return;
    let index = 0;
    for (const cell of source.cells()) {
      if (index >= from) yield cell;
      if (++index === to) return;
    }
  });
}

export function iteratorRange<First extends IteratorAt, Last extends IteratorAt>(
  first: First,
  last: Last,
): IteratorRange<First, Last> {
  const [from, to] = [asIterator('IteratorRange', first), asIterator('IteratorRange', last)];
  requireOneSequence('IteratorRange', from.sequence, to.sequence);
  if (from.index > to.index) refuse('IteratorRange', backward);
  return collection('IteratorRange', between(accessOf('IteratorRange', from.sequence), from.index, to.index));
}
