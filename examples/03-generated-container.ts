// A generated container
//
// Slot N of the container is a list of rows that are N wide. Nobody writes those types out: they are computed
// from a range, so one constant sets the size.
import 'typefold/strict';
import { backInserter, mirror, rangeC, transform } from 'typefold';
import type { BackInserter, Fn, RangeC, Repeat, Transform } from 'typefold';

const slots = 30;

interface ListOfRows extends Fn {
  result: Repeat<number, this['arg1']>[];
}
const listOfRows = mirror<ListOfRows>(() => []);

// Slot 0 is a dummy, and the rows of slot 1 are plain numbers. The inserter appends the others to those two.
const start: [null, number[]] = [null, []];

export type Container = Transform<RangeC<2, typeof slots>, ListOfRows, BackInserter<typeof start>>;
export const container = transform(rangeC(2, slots), listOfRows, backInserter(start));

container[1].push(7);
container[3].push([1, 2, 3]);
