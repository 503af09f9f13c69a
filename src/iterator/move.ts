import type { IndexSum } from '../kernel/digits/integer.js';
import type { Lesser, LiteralOrder } from '../kernel/digits/order.js';
import { refuse, type FailureOf, type FailureOr, type Hidden } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { CategoryOfSequence, SizeOf } from '../kernel/sequence/access.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import { integer, type Integer, type IsNegative } from '../kernel/sequence/position.js';
import type { Stepped, StepsOf } from '../kernel/sequence/step.js';
import type { Leading } from '../kernel/tuple/blank.js';
import type { Shape } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import { asIterator, type AsIterator } from './iterator.js';

const forwardOnly = 'a forward iterator cannot move backward';
const beforeFront = 'the iterator would move before the first element';
const pastEnd = 'the iterator would move past the end';

type MovedTo<S, To extends number, Size, Name extends string> =
  IsNegative<To> extends true ? Hidden<FailureOf<Name, typeof beforeFront>>
  : number extends Size ? IteratorAt<S, To>
  : Size extends number ?
    LiteralOrder<To, Size> extends 1 ?
      Hidden<FailureOf<Name, typeof pastEnd>>
    : IteratorAt<S, To>
  : S extends Stepped ? MovedAlongSteps<S, To, Shape<StepsOf<S>>, Name>
  : Size;

/** For a view that cannot be counted. Only a failure to find an element up to `To` stops the move. */
type MovedAlongSteps<S, To extends number, Steps, Name extends string> =
  Steps extends Tuple ?
    FailureOr<
      Gathered<Leading<Steps, Lesser<IndexSum<To, 1>, Steps['length']>>>,
      MovedTo<S, To, Steps['length'], Name>
    >
  : IteratorAt<S, To>;

type MovedFrom<S, From, N extends number, Name extends string> =
  [IsNegative<N>, CategoryOfSequence<S>] extends [true, 'forward'] ?
    Hidden<FailureOf<Name, typeof forwardOnly>>
  : number extends From | N ? IteratorAt<S>
  : From extends number ? MovedTo<S, IndexSum<From, N>, SizeOf<S, Name>, Name>
  : never;

type EachMove<It, N, Name extends string> =
  It extends IteratorAt ?
    N extends number ?
      MovedFrom<It['sequence'], It['index'], N, Name>
    : N
  : It;

/** What generic callers know of a moved iterator. */
type MovedBound<It> = It extends IteratorAt ? IteratorAt<It['sequence']> : never;

type MoveAttempt<It, N, Name extends string> = Attempt<
  EachMove<AsIterator<It, Name>, Integer<N, Name>, Name>,
  It,
  N
>;

function moved(name: string, iterator: unknown, by: unknown): never {
  const from = asIterator(name, iterator);
  const steps = integer(name, by);
  if (steps < 0 && from.category === 'forward') refuse(name, forwardOnly);
  return computed(from.moved(steps) ?? refuse(name, steps < 0 ? beforeFront : pastEnd));
}

/**
 * The iterator one element on. Fails at the end.
 * @example
 * Deref<Next<Begin<[1, 2]>>> // 2
 * deref(next(begin([1, 2]))) // 2
 */
export type Next<It> = MoveAttempt<It, 1, 'Next'> extends infer Done ? Outcome<Done, MovedBound<It>> : never;

export function next<It extends IteratorAt>(iterator: It): Next<It> {
  return moved('Next', iterator, 1);
}

/**
 * The iterator one element back. Fails at the first element, and on a forward iterator.
 * @example
 * Deref<Prior<End<[1, 2]>>> // 2
 * deref(prior(end([1, 2]))) // 2
 */
export type Prior<It> =
  MoveAttempt<It, -1, 'Prior'> extends infer Done ? Outcome<Done, MovedBound<It>> : never;

export function prior<It extends IteratorAt>(iterator: It): Prior<It> {
  return moved('Prior', iterator, -1);
}

/**
 * The iterator `N` elements on, or back if `N` is negative. Fails out of range, and backward on a forward iterator.
 * @example
 * Deref<Advance<Begin<[1, 2, 3]>, 2>> // 3
 * deref(advance(end([1, 2, 3]), -3)) // 1
 */
export type Advance<It, N> =
  MoveAttempt<It, N, 'Advance'> extends infer Done ? Outcome<Done, MovedBound<It>> : never;

export function advance<It extends IteratorAt, N extends number>(iterator: It, steps: N): Advance<It, N> {
  return moved('Advance', iterator, steps);
}
