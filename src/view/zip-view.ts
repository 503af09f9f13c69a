import type { Sequences } from '../algorithm/machinery/columns.js';
import { lazilyOverList, type EvaluatedList } from '../algorithm/machinery/list-operand.js';
import type { Zip } from '../algorithm/transformation/zip.js';
import type { Lesser } from '../kernel/digits/order.js';
import type { FirstFailureOr, Gathered } from '../kernel/failure/first-failure.js';
import type { WithArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import {
  accessOf,
  type access,
  type Access,
  type Category,
  type CategoryOfSequence,
  type Cell,
  type Peek,
  type SizeOf,
} from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import { read, type elements, type ReadWithoutOptional } from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Fn } from '../lambda/fn.js';
import type { Builder, Form } from '../lambda/form.js';
import type { Folded } from '../lambda/loop.js';
import type { TakesList } from '../lambda/mistakes.js';
import type { _1 } from '../lambda/placeholder.js';
import { rowOf, type RowSteps } from './row.js';
import type {
  AsSequence,
  CountOf,
  IsKnown,
  OneAt,
  OneByOne,
  Positional,
  SomeView,
  UnlessRead,
} from './view.js';

type WeakerCategory<A, B> =
  A extends 'forward' ? A
  : B extends 'random access' ? A
  : B;

interface WeakerWithColumn extends Fn {
  result: WeakerCategory<this['arg1'], CategoryOfSequence<this['arg2']>>;
}

type WeakestCategory<C extends Tuple> =
  number extends C['length'] ? CategoryOfSequence<C[number]> | 'random access'
  : Folded<C, 'random access', WeakerWithColumn>;

interface LesserSize extends Fn {
  result: Lesser<Extract<this['arg1'], number>, Extract<this['arg2'], number>>;
}

type ColumnSizes<C extends Tuple> = { [Key in keyof C]: SizeOf<C[Key], 'ZipView'> };

type EachSizeKnown<T extends Tuple> = { [Key in keyof T]: IsKnown<T[Key]> };

/** The number of rows, where the size of every column is known. */
type RowCount<T extends Tuple> =
  number extends T['length'] ? undefined
  : T extends [] ? 0
  : false extends EachSizeKnown<T>[number] ? undefined
  : Folded<T, T[0], LesserSize>;

type RowAt<C, I extends number> = { [Key in keyof C]: Peek<C[Key], I> };

interface ZipTraits<C extends Tuple> extends Positional {
  category: WeakestCategory<C>;
  size: RowCount<ColumnSizes<C>> extends undefined ?
    FirstFailureOr<ColumnSizes<C>, CountOf<Zip<C>, ZipViewOf<C>>>
  : RowCount<ColumnSizes<C>>;
  element: RowCount<ColumnSizes<C>> extends undefined ? OneAt<Zip<C>, ZipViewOf<C>, this['index']>
  : Gathered<RowAt<C, this['index']>>;
}

type ZipViewRows<C extends Tuple, Count = RowCount<ColumnSizes<C>>> =
  Count extends undefined ? UnlessRead<Zip<C>, ZipViewOf<C>>
  : C[number] extends Tuple ? Zip<C>
  : OneByOne<ZipTraits<C>, Count>;

/**
 * What {@link ZipView} gives.
 * @example
 * ZipView<[[1], [2]]> // ZipViewOf<[[1], [2]]>
 */
export interface ZipViewOf<in out C extends Tuple> extends Collection {
  readonly [access]: ZipTraits<C>;
  readonly [steps]: RowSteps<C>;
  [elements](): WithArrayBound<ZipViewRows<C>, Tuple[]>;
}

type EachColumn<T> = { [Key in keyof T]: AsSequence<T[Key], 'ZipView'> };

type ZipViewed<C> = C extends Tuple ? ZipViewOf<C> : C;

type ZipViewOfColumns<T> = T extends Tuple ? ZipViewed<Gathered<EachColumn<T>>> : T;

/**
 * A view of the sequences side by side, to the end of the shortest, with the weakest of their categories. A row is an
 * array of the elements as they were read. Writing to it, or assigning a whole row, changes the sequences.
 * @example
 * ToTuple<ZipView<[[1, 2, 3], ['a', 'b']]>> // [[1, 'a'], [2, 'b']]
 * toTuple(zipView([[1, 2, 3], ['a', 'b']])) // [[1, 'a'], [2, 'b']]
 */
export type ZipView<S> =
  Attempt<ZipViewOfColumns<ReadWithoutOptional<S, 'ZipView'>>, S> extends infer Done ?
    Outcome<Done, SomeView<unknown[]>>
  : never;

function* inStep(columns: Access[]): Iterable<Cell> {
  const walks = columns.map((column) => column.cells()[Symbol.iterator]());
  while (walks.length > 0) {
    const cells: Cell[] = [];
    for (const walk of walks) {
      const step = walk.next();
      if (step.done) return;
      cells.push(step.value);
    }
    yield rowOf(cells);
  }
}

const weakCategories: Category[] = ['forward', 'bidirectional'];

export function zipView<S extends Sequences>(sequences: S): ZipView<S> {
  const columns = Array.from(read('ZipView', sequences), (sequence) => accessOf('ZipView', sequence));
  return collection('ZipView', {
    category:
      weakCategories.find((weak) => columns.some(({ category }) => category === weak)) ?? 'random access',
    size: () => columns.reduce((least, column) => Math.min(least, column.size()), columns.length && Infinity),
    cell: (index) => rowOf(columns.map((column) => column.cell(index))),
    cells: () => inStep(columns),
  });
}

export interface LazyZipView<in out S = _1> extends Form<[S], [Tuple]>, TakesList {
  result: ZipView<EvaluatedList<S, this>>;
  rebuilt: LazyZipView<this['arg1']>;
}

export const lazyZipView: Builder<LazyZipView> = /* @__PURE__ */ lazilyOverList(zipView);
