import { accessOf, type access, type Cell, type Peek, type SizeOf } from '../kernel/access.js';
import { collection, type Collection } from '../kernel/collection.js';
import type { Keyed } from '../kernel/entry.js';
import type { Checked, Failure } from '../kernel/failure.js';
import type { Arrayed } from '../kernel/generic.js';
import type { IndexDifference, IndexSum } from '../kernel/integer.js';
import type { Appended } from '../kernel/limit.js';
import type { LiteralOrder } from '../kernel/order.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import type { ElementOf, elements, Sequence, Spread } from '../kernel/read.js';
import type { steps } from '../kernel/step.js';
import type { World } from '../kernel/value.js';
import type { Walk } from '../kernel/walk.js';
import type { AsSequence, Positional, SomeView } from './view.js';

type Total<Left, Right> =
  Left extends number ?
    Right extends number ?
      number extends Left | Right ?
        number
      : IndexSum<Left, Right>
    : Right
  : Left;

type InEither<A, B, I extends number, Boundary = SizeOf<A, 'JointView'>> =
  Boundary extends number ?
    LiteralOrder<I, Boundary> extends -1 ?
      Peek<A, I>
    : Peek<B, IndexDifference<I, Boundary>>
  : never;

interface JointTraits<A, B, In extends World> extends Positional {
  category: 'forward';
  size: Total<SizeOf<A, 'JointView'>, SizeOf<B, 'JointView'>>;
  element: InEither<A, B, this['index']>;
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
    Arrayed<Appended<Spread<A, 'JointView'>, Spread<B, 'JointView'>, 'JointView', In>, A | B>
  >;
}

type Viewed<A, B, In extends World> =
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
  Attempt<Viewed<AsSequence<A, 'JointView'>, AsSequence<B, 'JointView'>, In>, A, B> extends infer Done ?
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
