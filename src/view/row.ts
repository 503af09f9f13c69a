// One row of a `ZipView`, over a cell of each column.
import type { Cell } from '../kernel/sequence/access.js';
import { refuse, type Failure, type FailureOr } from '../kernel/failure/failure.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { Appended } from '../kernel/failure/limit.js';
import { read } from '../kernel/sequence/read.js';
import type { Collected } from '../kernel/sequence/step.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Walk } from '../kernel/sequence/walk.js';
import type { Zip } from '../algorithm/transformation/zip.js';

type ColumnSteps<C> = { [Key in keyof C]: Walk<C[Key]> };

/** The step of a row, from a step of each column. It is a bare failure if one of those is. */
type RowStep<Row> = Row extends Tuple ? FailureOr<Gathered<Row>, [Collected<Row>]> : never;

type ColumnEnded = Failure<'ended'>;

type StepsAt<W, I extends number> = {
  [Key in keyof W]: `${I}` extends keyof W[Key] ? W[Key][`${I}`] : ColumnEnded;
};

/** After the last row, a column may fail before a later one is found to have ended. */
type FailureAfterRows<
  W,
  Height extends number,
  Last = Exclude<Gathered<StepsAt<W, Height>>, ColumnEnded | Tuple>,
> =
  number extends Height ? []
  : [Last] extends [never] ? []
  : [Last];

type EachRowStep<Rows> = { [Key in keyof Rows]: RowStep<Rows[Key]> };

/** The steps of the rows over the columns `C`. */
export type RowSteps<C, Rows = Zip<ColumnSteps<C>>> =
  Rows extends Tuple ?
    Appended<EachRowStep<Rows>, FailureAfterRows<ColumnSteps<C>, Rows['length']>, 'ZipView', 'values'>
  : Rows;

/** The elements as they are now, in an array that passes a write on to its column. */
function writingThrough(cells: Cell[]): unknown[] {
  return new Proxy(
    cells.map((cell) => cell.get()),
    {
      set(row, key, value): boolean {
        if (key !== 'length' && Object.hasOwn(cells, key)) {
          const { set = refuse('Assign', 'the element cannot be changed') } = cells[Number(key)];
          set(value);
        }
        return Reflect.set(row, key, value);
      },
    },
  );
}

export function rowOf(cells: Cell[]): Cell {
  function set(row: unknown): void {
    const values = Array.from(read('Assign', row));
    if (values.length !== cells.length)
      refuse('Assign', `expected a row of length ${cells.length}, got ${values.length}`);
    cells.forEach((cell, column) => cell.set?.(values[column]));
  }
  return {
    get: () => writingThrough(cells),
    get set() {
      return cells.every((cell) => cell.set) ? set : undefined;
    },
  };
}
