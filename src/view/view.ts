// What the views share. A view holds its operands and nothing else, so every reading starts from them anew.
import type { Failure, FailureOr } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { Access, Accessible, Category, Cell, LengthOf, Peek } from '../kernel/sequence/access.js';
import type { Collection } from '../kernel/sequence/collection.js';
import { outOfRange } from '../kernel/sequence/position.js';
import type { elements, Read } from '../kernel/sequence/read.js';
import type { Collected, Reading, Stepped, StepsOf } from '../kernel/sequence/step.js';
import type { Blank, ToIndex } from '../kernel/tuple/blank.js';
import type { IsFixed } from '../kernel/tuple/shape.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { IsAny } from '../kernel/type/tests.js';

/** What generic callers know of a view. */
export interface SomeView<X> extends Collection {
  [elements](): X[];
}

/** The traits of a view that can compute one element alone. `(Traits & { index: 2 })['element']` is the third. */
export interface Positional {
  index: number;
  element: unknown;
}

type EachViewOperand<S, Name extends string> = S extends Tuple | Accessible ? S : FailureOr<Read<S, Name>, S>;

/** A sequence, or the failure of the operation `Name`. A view passes without being read. */
export type AsSequence<S, Name extends string> =
  [S] extends [never] ? Read<S, Name>
  : IsAny<S> extends true ? Untyped[]
  : EachViewOperand<S, Name>;

/** Whether a size is one known number, and no failure. */
export type IsKnown<Size> = [Size] extends [number] ? IsFixed<Size> : false;

type ElementAtEach<Frame, Traits extends Positional> = {
  [Key in keyof Frame]: (Traits & { index: ToIndex<Key> })['element'];
};

/** The elements of a view that shows only a part of its operands, whose other elements must not be computed. */
export type OneByOne<Traits extends Positional, Size> =
  Size extends number ? Gathered<ElementAtEach<Blank<Size>, Traits>> : never;

/**
 * The elements of a view that may stop before the end of its operands. `T` comes from reading those whole. If that
 * failed, the view may never reach the failure, so its steps decide: see kernel/sequence/step.ts.
 */
export type UnlessRead<T, View extends Stepped> = T extends Failure ? Collected<StepsOf<View>> : T;

/** The number of the elements of {@link UnlessRead}. */
export type CountOf<T, View extends Stepped> = LengthOf<T extends Failure ? Gathered<StepsOf<View>> : T>;

/** The element at `I` of {@link UnlessRead}. */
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
