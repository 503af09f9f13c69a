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
import type { Failure, FailureOr } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { WithArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { integer, offset, type Integer, type Offset } from '../kernel/sequence/position.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import {
  read,
  type Custom,
  type ElementOf,
  type elements,
  type Sequence,
  type ReadWithoutOptional,
} from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Tuple } from '../kernel/type/basic.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { ElementAt } from '../sequence/element.js';
import type { AsSequence, IsKnown, Positional, SomeView } from './view.js';

/** The offset for an index where both it and the size are known, or else the index as it is. */
type NViewOffset<I, Size> =
  [Size] extends [Failure] ? Size
  : I extends number ?
    IsKnown<I> | IsKnown<Size> extends true ?
      Offset<I, Extract<Size, number>, 'NView'>
    : I
  : I;

type NViewElement<S, At> = At extends number ? ElementAt<S, At, 'NView'> : At;

type NViewElements<S, Indices> = {
  [Key in keyof Indices]: NViewElement<S, NViewOffset<Indices[Key], SizeOf<S, 'NView'>>>;
};

type NViewSteps<T> = { [Key in keyof T]: [T[Key]] };

interface NViewTraits<S, Indices extends Tuple> extends Positional {
  category: 'random access';
  size: Indices['length'];
  element: NViewElement<S, NViewOffset<Indices[this['index']], SizeOf<S, 'NView'>>>;
  entries: NViewOf<Keyed<S>, Indices>;
}

/**
 * What {@link NView} gives.
 * @example
 * NView<['a'], [0, 0]> // NViewOf<['a'], [0, 0]>
 */
export interface NViewOf<in out S, in out Indices extends Tuple> extends Collection {
  readonly [access]: NViewTraits<S, Indices>;
  readonly [steps]: NViewSteps<NViewElements<S, Indices>>;
  [elements](): WithArrayBound<Gathered<NViewElements<S, Indices>>, S>;
}

type IndexedCells = ReturnType<typeof indexed>;

/** A cell that is found when it is used, so that an index out of range fails no reader that passes over it. */
function deferred(find: () => Cell): Cell {
  return {
    get: () => find().get(),
    get set() {
      return find().set;
    },
    get entry() {
      return find().entry;
    },
  };
}

/** Only a random-access sequence tells its size without being read. */
type SizeAtHand<S> = CategoryOfSequence<S> extends 'random access' ? SizeOf<S, 'NView'> : number;

type UsableIndex<I, Size> = I extends unknown ? FailureOr<NViewOffset<I, Size>, I> : never;

type UsableIndices<T, Size> = {
  [Key in keyof T]: UsableIndex<Integer<PresumedAs<T[Key], number>, 'NView'>, Size>;
};

type NViewOfIndices<S, Indices> = Indices extends Tuple ? NViewOf<S, Indices> : Indices;

type NViewed<S, T> =
  S extends Failure ? S
  : T extends Tuple ? NViewOfIndices<S, Gathered<UsableIndices<T, SizeAtHand<S>>>>
  : T;

/**
 * A random-access view of the elements at the given indices, which may repeat, and count from the end if negative.
 * An index out of range fails: at once in a random-access sequence, and in any other when it is read.
 * @example
 * ToTuple<NView<['a', 'b', 'c'], [2, 0, -1]>> // ['c', 'a', 'c']
 * toTuple(nView(['a', 'b', 'c'], [2, 0, -1])) // ['c', 'a', 'c']
 */
export type NView<S, Indices> =
  Attempt<NViewed<AsSequence<S, 'NView'>, ReadWithoutOptional<Indices, 'NView'>>, S, Indices> extends (
    infer Done
  ) ?
    Outcome<Done, SomeView<ElementOf<S>>>
  : never;

export function nView<S extends Sequence, Indices extends Sequence & (readonly number[] | Custom)>(
  sequence: S,
  indices: Indices,
): NView<S, Indices> {
  const source = accessOf('NView', sequence);
  const chosen = Array.from(read('NView', indices), (given) => {
    const index = integer('NView', given);
    if (source.category === 'random access') offset('NView', index, source.size());
    return index;
  });
  const cellIn = (all: IndexedCells, index: number): Cell => all.cell(offset('NView', index, all.size()));
  return collection('NView', {
    category: 'random access',
    size: () => chosen.length,
    cell: (index) => deferred(() => cellIn(source, chosen[index])),
    *cells(): Iterable<Cell> {
      let all: IndexedCells | undefined;
      for (const index of chosen) yield deferred(() => cellIn((all ??= indexed('NView', sequence)), index));
    },
  });
}

export interface LazyNView<in out S = _1, in out Indices = _2> extends Form<[S, Indices], [Tuple, Tuple]> {
  result: NView<this['operand1'], this['operand2']>;
  rebuilt: LazyNView<this['arg1'], this['arg2']>;
}

export const lazyNView: Builder<LazyNView> = /* @__PURE__ */ lazily(nView, _1, _2);
