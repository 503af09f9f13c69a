import type { Reverse } from '../algorithm/transformation/reverse.js';
import type { IndexDifference } from '../kernel/digits/integer.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import {
  accessOf,
  indexed,
  type access,
  type CategoryOfSequence,
  type Cell,
  type SizeOf,
} from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import type { Keyed } from '../kernel/sequence/entry.js';
import type { ElementOf, elements, Sequence } from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Places, Walk } from '../kernel/sequence/walk.js';
import type { Closed, Flipped } from '../kernel/tuple/shape.js';
import type { ElementAt } from '../sequence/element.js';
import type { AsSequence, Positional, SomeView } from './view.js';

type ReverseCategory<Stated> = Stated extends 'forward' ? 'bidirectional' : Stated;

interface ReverseTraits<S> extends Positional {
  category: ReverseCategory<CategoryOfSequence<S>>;
  size: SizeOf<S, 'ReverseView'>;
  element: ElementAt<S, IndexDifference<-1, this['index']>, 'ReverseView'>;
  entries: ReverseViewOf<Keyed<S>>;
}

/**
 * What {@link ReverseView} gives.
 * @example
 * ReverseView<[1, 2]> // ReverseViewOf<[1, 2]>
 */
export interface ReverseViewOf<in out S> extends Collection {
  readonly [access]: ReverseTraits<S>;
  readonly [steps]: Closed<Flipped<Places<Walk<S>>>>;
  [elements](): Reverse<S>;
}

type ReverseViewed<S> = S extends Failure ? S : ReverseViewOf<S>;

/**
 * A view from back to front. That of a forward sequence is bidirectional, and each step of an iterator walks it.
 * @example
 * ToTuple<ReverseView<[1, 2, 3]>> // [3, 2, 1]
 * toTuple(reverseView([1, 2, 3])) // [3, 2, 1]
 */
export type ReverseView<S> =
  Attempt<ReverseViewed<AsSequence<S, 'ReverseView'>>, S> extends infer Done ?
    Outcome<Done, SomeView<ElementOf<S>>>
  : never;

export function reverseView<S extends Sequence>(sequence: S): ReverseView<S> {
  const source = accessOf('ReverseView', sequence);
  return collection('ReverseView', {
    category: source.category === 'forward' ? 'bidirectional' : source.category,
    size: () => source.size(),
    cell: (index) => source.cell(source.size() - 1 - index),
    *cells(): Iterable<Cell> {
      const all = indexed('ReverseView', sequence);
      // The reader may shorten the sequence on the way.
      for (let end = all.size(); end > 0; end = Math.min(end - 1, all.size())) yield all.cell(end - 1);
    },
  });
}
