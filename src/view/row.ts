// One row of a `ZipView`, over a cell of each column.
import type { Cell } from '../kernel/access.js';
import { fail } from '../kernel/failure.js';
import { read } from '../kernel/read.js';

/** The elements as they are now, in an array that passes a write on to its column. */
function writingThrough(cells: Cell[]): unknown[] {
  return new Proxy(
    cells.map((cell) => cell.get()),
    {
      set(row, key, value): boolean {
        if (key !== 'length' && Object.hasOwn(cells, key)) {
          const { set = fail('Assign', 'the element cannot be changed') } = cells[Number(key)];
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
      fail('Assign', `expected a row of length ${cells.length}, got ${values.length}`);
    cells.forEach((cell, column) => cell.set?.(values[column]));
  }
  return { get: () => writingThrough(cells), set: cells.every((cell) => cell.set) ? set : undefined };
}
