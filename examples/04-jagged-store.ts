// A jagged store
//
// Rows of 1 to 50 bytes. The rows of one width lie end to end in one typed array, so a row costs only its bytes.
import 'typefold/strict';
import { forEach, mirror, rangeC, repeat, transform, withIndex } from 'typefold';
import type { ElementOf, Fn, RangeC, Repeat } from 'typefold';

const slots = 51; // Slot 0 is a dummy, so that a width is its own index.

type Width = ElementOf<RangeC<0, typeof slots>>;
type Row<W> = Repeat<number, W, 'values'>;

class Rows<W extends number> {
  #bytes = new Uint8Array();
  #length = 0;

  constructor(readonly width: W) {}

  get length() {
    return this.#length;
  }

  get(index: number): Row<W> {
    return Object.assign(repeat<number, W>(0, this.width), this.#window(index));
  }

  set(index: number, row: Row<W>) {
    this.#window(index).set(row);
  }

  push(row: Row<W>) {
    if (this.#length * this.width === this.#bytes.length) {
      const larger = new Uint8Array(this.#bytes.length * 2 || this.width);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.set(this.#length++, row);
  }

  sort(compare: (a: Row<W>, b: Row<W>) => number) {
    const rows = Array.from({ length: this.#length }, (_, index) => this.get(index));
    rows.sort(compare).forEach((row, index) => this.set(index, row));
  }

  #window(index: number) {
    const exists = Number.isInteger(index) && index >= 0 && index < this.#length;
    if (!exists) throw new RangeError(`There is no row ${index} of width ${this.width}`);
    return this.#bytes.subarray(index * this.width, (index + 1) * this.width);
  }
}

interface RowsOf extends Fn {
  result: Rows<this['arg1'] & number>;
}
const rowsOf = mirror<RowsOf>((width: number) => new Rows(width));

export class JaggedStore {
  readonly slots = transform(rangeC(0, slots), rowsOf);

  get<W extends Width>(width: W, index: number): Row<W> {
    // Seen as a mapped type, the tuple keeps the link between a width and its rows.
    const byWidth: { [Each in Width]: Rows<Each> } = this.slots;
    return byWidth[width].get(index);
  }
}

const store = new JaggedStore();
store.slots[1].push([7]);
store.slots[3].push([9, 9, 9]);
store.slots[3].push([4, 5, 6]);
store.slots[3].set(0, [8, 8, 8]);
store.slots[3].sort((a, b) => a[0] - b[0]);

// A literal width gives an exact row.
export const triple = store.get(3, 0);

// A width that is known only at run time is checked, and then typed as one of the literals.
const typedIn = Number('3');
export const total = withIndex(slots, typedIn, (width) =>
  store.get(width, 1).reduce((sum, byte) => sum + byte, 0),
);

// One loop visits every slot, though each has a type of its own.
export const inUse: string[] = [];
forEach(store.slots, (rows) => {
  if (rows.length > 0) inUse.push(`${rows.length} of width ${rows.width}`);
});
