import type { IndexDifference, IndexSum } from '../kernel/digits/integer.js';
import type { LiteralOrder } from '../kernel/digits/order.js';
import type { Checked, Failure } from '../kernel/failure/failure.js';
import type { Appended } from '../kernel/failure/limit.js';
import type { WithArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import { accessOf, type access, type Cell, type Peek, type SizeOf } from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import type { Keyed } from '../kernel/sequence/entry.js';
import type { ElementOf, elements, ReadWithoutOptional, Sequence } from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Walk } from '../kernel/sequence/walk.js';
import type { AsSequence, Positional, SomeView } from './view.js';

type JointSize<Left, Right> =
  Left extends number ?
    Right extends number ?
      number extends Left | Right ?
        number
      : IndexSum<Left, Right>
    : Right
  : Left;

type JointElement<A, B, I extends number, Boundary = SizeOf<A, 'JointView'>> =
  Boundary extends number ?
    LiteralOrder<I, Boundary> extends -1 ?
      Peek<A, I>
    : Peek<B, IndexDifference<I, Boundary>>
  : never;

interface JointTraits<A, B, In extends World> extends Positional {
  category: 'forward';
  size: JointSize<SizeOf<A, 'JointView'>, SizeOf<B, 'JointView'>>;
  element: JointElement<A, B, this['index']>;
  entries: JointViewOf<Keyed<A>, Keyed<B>, In>;
}

/**
 * What {@link JointView} gives.
 * @example
 * JointView<[1], [2]> // JointViewOf<[1], [2]>
 */
export interface JointViewOf<in out A, in out B, in out In extends World = 'types'> extends Collection {
  readonly [access]: JointTraits<A, B, In>;
  readonly [steps]: Appended<Walk<A>, Walk<B>, 'JointView', In>;
  [elements](): Checked<
    WithArrayBound<
      Appended<ReadWithoutOptional<A, 'JointView'>, ReadWithoutOptional<B, 'JointView'>, 'JointView', In>,
      A | B
    >
  >;
}

type JointViewed<A, B, In extends World> =
  A extends Failure ? A
  : B extends Failure ? B
  : JointViewOf<A, B, In>;

/**
 * A forward view of the elements of `A`, then those of `B`. Reading more than 9,999 as a type fails.
 * @example
 * ToTuple<JointView<[1, 2], ['a']>> // [1, 2, 'a']
 * toTuple(jointView([1, 2], ['a'])) // [1, 2, 'a']
 */
export type JointView<A, B, In extends World = 'types'> =
  Attempt<JointViewed<AsSequence<A, 'JointView'>, AsSequence<B, 'JointView'>, In>, A, B> extends infer Done ?
    Outcome<Done, SomeView<ElementOf<A | B>>>
  : never;

export function jointView<A extends Sequence, B extends Sequence>(
  first: A,
  second: B,
): JointView<A, B, 'values'> {
  const [left, right] = [accessOf('JointView', first), accessOf('JointView', second)];
  return collection('JointView', {
    category: 'forward',
    size: () => left.size() + right.size(),
    cell(index: number): Cell {
      const boundary = left.size();
      return index < boundary ? left.cell(index) : right.cell(index - boundary);
    },
    *cells(): Iterable<Cell> {
      yield* left.cells();
      yield* right.cells();
    },
  });
}
