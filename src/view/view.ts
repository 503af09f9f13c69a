// What the views share. A view holds its operands and nothing else, so every reading starts from them anew.
import type { Access, Accessible, Category, Cell, LengthOf, Peek } from '../kernel/access.js';
import type { Blank, ToIndex } from '../kernel/blank.js';
import type { Collection } from '../kernel/collection.js';
import type { Failure, FailureOr } from '../kernel/failure.js';
import type { Gathered } from '../kernel/first-failure.js';
import { outOfRange } from '../kernel/position.js';
import type { elements, Elements } from '../kernel/read.js';
import type { IsFixed } from '../kernel/shape.js';
import type { Collected, Reading, Stepped, StepsOf } from '../kernel/step.js';
import type { IsAny, Tuple, Untyped } from '../kernel/value.js';

/** What generic callers know of a view. */
export interface SomeView<X> extends Collection {
  [elements](): X[];
}

/** The traits of a view that can compute one element alone. */
export interface Positional {
  index: number;
  element: unknown;
}

type EachSequence<S, Name extends string> =
  S extends Tuple | Accessible ? S : FailureOr<Elements<S, Name>, S>;

/** A sequence, or the failure of the operation `Name`. A view passes without being read. */
export type AsSequence<S, Name extends string> =
  [S] extends [never] ? Elements<S, Name>
  : IsAny<S> extends true ? Untyped[]
  : EachSequence<S, Name>;

/** Whether a size is one known number, and no failure. */
export type IsKnown<Size> = [Size] extends [number] ? IsFixed<Size> : false;

type AtEach<Frame, Traits extends Positional> = {
  [Key in keyof Frame]: (Traits & { index: ToIndex<Key> })['element'];
};

/** The elements of a view that shows only a part of its operands, whose other elements must not be computed. */
export type OneByOne<Traits extends Positional, Size> =
  Size extends number ? Gathered<AtEach<Blank<Size>, Traits>> : never;

/** The steps of a view that stops before the end of its operands, for when reading those whole gave `T`. */
export type UnlessRead<T, View extends Stepped> = T extends Failure ? Collected<StepsOf<View>> : T;

/** Likewise, how many they are. */
export type CountOf<T, View extends Stepped> = LengthOf<T extends Failure ? Gathered<StepsOf<View>> : T>;

/** Likewise, one of them. */
export type OneAt<T, View extends Stepped, I extends number> =
  T extends Failure ? Reading<Peek<StepsOf<View>, I>> : Peek<T, I>;

/** The access of a view that finds a cell only by walking to it. */
export function byWalking(category: Category, cells: () => Iterable<Cell>): Access {
  return {
    category,
    cells,
    size: () => Array.from(cells()).length,
    cell(index: number): Cell {
      let passed = 0;
      for (const cell of cells()) if (passed++ === index) return cell;
      return outOfRange('At', index, passed);
    },
  };
}

/** A cell that a view had to read on its way. If its element is computed, the next reading reuses that work. */
export function alreadyRead(cell: Cell, element: unknown): Cell {
  if (cell.set) return cell;
  const unused = [element];
  return { entry: cell.entry, get: () => (unused.length > 0 ? unused.pop() : cell.get()) };
}
